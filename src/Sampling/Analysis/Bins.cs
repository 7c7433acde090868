namespace SpinIceTheory.Sampling;

/// <summary>The measurements of a run, pooled into bins that are independent of one another.</summary>
internal sealed class Bins
{
    // The step of a numerical derivative, in standard deviations of one record.
    private const double Step = 1e-6;

    private readonly List<double[]> bins = [];
    private readonly double[] total;
    private readonly double[] products;
    private readonly int series;

    /// <summary>Joins blocks of time until each has <paramref name="length"/> sweeps, or is a whole stream.</summary>
    public Bins(Model model, IEnumerable<(long Sweeps, Recorder Recorder)> units, double length)
    {
        (series, RareEvents) = (model.Series, model.RareEvents);
        total = new double[1 + model.Series + model.Tallies];
        products = new double[series * (series + 1) / 2];
        foreach ((long sweeps, Recorder recorder) in units)
        {
            int joined = 1;
            while (joined < recorder.Blocks && (double)sweeps * joined / recorder.Blocks < length)
            {
                joined *= 2;
            }

            Collect(recorder, joined);
        }

        Means = [.. total.Skip(1).Select(sum => sum / total[0])];
    }

    /// <summary>The mean over all records of each series, then of each tally.</summary>
    public double[] Means { get; }

    public IReadOnlyList<RareEvent> RareEvents { get; }

    public int Count => bins.Count;

    /// <summary>The number of records in all bins.</summary>
    public double Records => total[0];

    /// <summary>Writes the means of all other bins, and returns their share of the records.</summary>
    public double LeaveOut(int index, double[] means)
    {
        double[] bin = bins[index];
        double records = total[0] - bin[0];
        for (int i = 0; i < means.Length; i++)
        {
            means[i] = (total[1 + i] - bin[1 + i]) / records;
        }

        return records / total[0];
    }

    /// <summary>Writes the means of a run that had seen up to this many more of an event.</summary>
    public void Suppose(RareEvent rare, double count, double[] means)
    {
        Means.CopyTo(means, 0);
        double[] added = rare.Sums(Means);
        for (int i = 0; i < added.Length; i++)
        {
            means[i] += Math.Min(count / Records, rare.MostPerRecord) * added[i];
        }
    }

    /// <summary>The variance of a function of the series, linearised about the means, from record to record.</summary>
    public double RecordVariance(Func<double[], double> function)
    {
        double[] slopes = [.. Enumerable.Range(0, series).Select(i => Slope(function, i))];
        double variance = 0;
        for (int i = 0; i < series; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                variance += (i == j ? 1 : 2) * slopes[i] * slopes[j] * Covariance(i, j);
            }
        }

        return variance;
    }

    private double Covariance(int i, int j) => (products[(i * (i + 1) / 2) + j] / Records) - (Means[i] * Means[j]);

    private double Slope(Func<double[], double> function, int i)
    {
        double step = Step * Math.Sqrt(Covariance(i, i));
        double[] above = [.. Means], below = [.. Means];
        above[i] += step;
        below[i] -= step;
        return step > 0 ? (function(above) - function(below)) / (2 * step) : 0;
    }

    private void Collect(Recorder recorder, int joined)
    {
        Add(products, recorder.Products);
        for (int row = 0; row < recorder.Rows; row++)
        {
            for (int first = 0; first < recorder.Blocks; first += joined)
            {
                double[] bin = new double[total.Length];
                for (int block = first; block < first + joined; block++)
                {
                    Add(bin, recorder.Bin(row, block));
                }

                bins.Add(bin);
                Add(total, bin);
            }
        }
    }

    private static void Add(double[] sums, ReadOnlySpan<double> terms)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += terms[i];
        }
    }
}
