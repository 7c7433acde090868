namespace SpinIceTheory.Benchmarks;

/// <summary>Every benchmark, in the order of docs/performance.md.</summary>
internal static class BenchmarkList
{
    public static IReadOnlyList<Benchmark> All { get; } =
    [
        Identities.AgainstSymPy,
        Identities.Scaling,
        IceMoment.Benchmark,
        IceSusceptibility.Benchmark,
        SingleFlips.Benchmark,
        TwoThreads.Benchmark,
        LargeLattices.Benchmark,
        KagomeMoment.Benchmark,
        KagomeScaling.Benchmark,
        Import.Benchmark,
        FitBias.Benchmark,
        HusimiPoints.Benchmark,
        WaitingTimes.Benchmark,
    ];
}
