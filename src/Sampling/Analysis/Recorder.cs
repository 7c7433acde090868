using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Sums the measurements of one chain into a fixed table of bins, by stream and by block of time, so that memory
/// does not grow with the length of a run.
/// </summary>
internal sealed class Recorder
{
    // Each bin is its number of records, then the sums of the series, then those of the tallies.
    private readonly double[] bins;
    private readonly double[] products;
    private readonly int[] rowOfStream;
    private readonly int series, width;
    private int block;

    /// <summary>Streams share a row when there are fewer <paramref name="rows"/> than streams.</summary>
    public Recorder(Model model, int rows, int blocks)
    {
        (Rows, Blocks) = (rows, blocks);
        series = model.Series;
        width = 1 + model.Series + model.Tallies;
        bins = new double[checked(rows * blocks * width)];
        products = new double[series * (series + 1) / 2];
        rowOfStream = [.. Enumerable.Range(0, model.Streams).Select(stream => stream % rows)];
    }

    public int Rows { get; }

    public int Blocks { get; }

    /// <summary>False during equilibration, when whatever is recorded is dropped.</summary>
    public bool IsMeasuring { get; private set; }

    /// <summary>The sums of x_i x_j over all records, for j ≤ i in order.</summary>
    public ReadOnlySpan<double> Products => products;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Record(int stream, params ReadOnlySpan<double> values)
    {
        Span<double> bin = Bin(rowOfStream[stream], block);
        bin[0]++;
        for (int i = 0, pair = 0; i < values.Length; i++)
        {
            bin[1 + i] += values[i];
            for (int j = 0; j <= i; j++)
            {
                products[pair++] += values[i] * values[j];
            }
        }
    }

    /// <summary>The cells that a stream adds to during the current sweep.</summary>
    public Span<double> Tallies(int stream) => Bin(rowOfStream[stream], block)[(1 + series)..];

    /// <summary>The number of records in a bin, followed by its sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Bin(int row, int block) => bins.AsSpan(((row * Blocks) + block) * width, width);

    /// <summary>Sends what follows to a block of time. Measurement starts afresh at the first call.</summary>
    public void Enter(int block)
    {
        if (!IsMeasuring)
        {
            Array.Clear(bins);
            Array.Clear(products);
            IsMeasuring = true;
        }

        this.block = block;
    }

    public void Transfer(Archive archive)
    {
        bool isMeasuring = IsMeasuring;
        archive.Value(ref isMeasuring);
        archive.Value(ref block);
        archive.Values<double>(bins);
        archive.Values<double>(products);
        IsMeasuring = isMeasuring;
    }
}
