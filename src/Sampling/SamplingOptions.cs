using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>How to run simulations. Only <see cref="Seed"/> changes the numbers.</summary>
public sealed partial record SamplingOptions
{
    /// <summary>The seed used when none is given.</summary>
    public const ulong DefaultSeed = 1;

    /// <summary>The same seed and request give the same numbers, in any batch.</summary>
    public ulong Seed { get; init; } = DefaultSeed;

    /// <summary>The most threads to use; by default one for each core.</summary>
    public int Threads
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentException(Invariant($"{value} threads is out of range: give a whole number >= 1."));
    } = Environment.ProcessorCount;

    /// <summary>Hears how far the run has come, about ten times a second, on the calling thread.</summary>
    public IProgress<SamplingProgress>? Progress { get; init; }

    /// <summary>Where finished work and checkpoints are kept, if anywhere.</summary>
    internal IUnitStore? Store { get; init; }

    /// <summary>The memory that the chains running at one time may take together.</summary>
    internal double MemoryBytes { get; init; } = SpareMemory();

    // The collector learns what other processes hold only when it runs. On a full machine, small runs are still tried.
    private static double SpareMemory()
    {
        const double SmallRun = 256e6;
        if (GC.CollectionCount(0) == 0)
        {
            GC.Collect(0);
        }

        GCMemoryInfo memory = GC.GetGCMemoryInfo();
        double total = memory.TotalAvailableMemoryBytes;
        return 0.75 * Math.Min(total, Math.Max(SmallRun, total - memory.MemoryLoadBytes));
    }
}
