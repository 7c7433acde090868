using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// Joins the histograms of <c>kagome</c> at several z into the number g(n) of states with n dimers, and weighs those
/// with a molecular field (Sec. VI). Energies are in units of α: t is T/α, and a field is (b − 6J)/α.
/// </summary>
internal sealed class Reweighting
{
    // The runs together must visit a number of dimers this often for it to be used.
    private const double Rarest = 1e-3;

    private readonly double[] fugacities;
    private readonly int cells, fewest;

    public Reweighting(IReadOnlyList<SampleResult> runs)
    {
        fugacities = [.. runs.Select(run => run.At("z"))];
        cells = runs[0].Size() * runs[0].Size();
        int[] visited = [.. Enumerable.Range(0, cells + 1)
            .Where(n => runs.Sum(run => KagomeSampler.Probability(run.Means, n)) > Rarest)];
        (fewest, Count) = (visited[0], visited[^1] - visited[0] + 1);
    }

    /// <summary>The numbers of dimers that are covered. An index counts from the fewest.</summary>
    public int Count { get; }

    public double Magnetization(int index) => 0.5 - ((fewest + index) / (6.0 * cells));

    /// <summary>ln g + const. In every run, and so in their sum, P(n + 1)/z = z P(n) g(n + 1)/g(n).</summary>
    public double[] LogCounts(double[][] means)
    {
        double[] lowered = new double[Count], raised = new double[Count], logs = new double[Count];
        for (int run = 0; run < means.Length; run++)
        {
            (double z, double inverse) = (fugacities[run], 1 / fugacities[run]);
            for (int i = 0; i < Count; i++)
            {
                double probability = KagomeSampler.Probability(means[run], fewest + i);
                lowered[i] += probability * inverse;
                raised[i] += probability * z;
            }
        }

        for (int i = 1; i < Count; i++)
        {
            logs[i] = logs[i - 1] + Math.Log(lowered[i] / raised[i - 1]);
        }

        return logs;
    }

    /// <summary>
    /// The t and the field at which the reweighted histogram is level through this index and a stride to either side.
    /// Below that t it has a dip there.
    /// </summary>
    public (double T, double Field) Flattening(double[] logCounts, int index, int stride)
    {
        (double before, double after) = (logCounts[index - stride], logCounts[index + stride]);
        double t = stride * stride / (9.0 * cells * ((2 * logCounts[index]) - before - after));
        return (t, (t * 1.5 * (after - before) / (2 * stride)) - Magnetization(index));
    }

    /// <summary>The probability of each index, with the energy −(field × m + m²/2) per spin.</summary>
    public double[] Histogram(double[] logCounts, double t, double field)
    {
        double[] weights = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            weights[i] = logCounts[i] + (4 * cells / t * Magnetization(i) * (field + (Magnetization(i) / 2)));
        }

        double largest = weights.Max(), total = 0;
        foreach (ref double weight in weights.AsSpan())
        {
            total += weight = Math.Exp(weight - largest);
        }

        return Array.ConvertAll(weights, weight => weight / total);
    }

    /// <summary>
    /// The mean m on either side of an index at this field, and the field that Newton's method gives next for equal
    /// weights on both sides.
    /// </summary>
    public (double Low, double High, double Field) Balance(double[] logCounts, double t, double field, int divide)
    {
        double[] histogram = Histogram(logCounts, t, field);
        (double Weight, double Mean) Side(int from, int to)
        {
            double weight = 0, moment = 0;
            for (int i = from; i < to; i++)
            {
                weight += histogram[i];
                moment += histogram[i] * Magnetization(i);
            }

            return (weight, moment / weight);
        }

        var (high, low) = (Side(0, divide), Side(divide, Count));
        double shift = t * Math.Log(low.Weight / high.Weight) / (4 * cells * (high.Mean - low.Mean));
        return (low.Mean, high.Mean, field + shift);
    }
}
