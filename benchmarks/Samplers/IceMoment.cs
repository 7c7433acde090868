namespace SpinIceTheory.Benchmarks;

internal static class IceMoment
{
    public static Benchmark Benchmark { get; } = new(
        "ice",
        "m of 16,000 spins at h = 0.5, against baseline.c",
        bench => Race.ToError(bench, "loop 10 0.5 20000", "ice L=10 h=0.5", error: 5e-6, atLeast: 3));
}
