namespace SpinIceTheory.Benchmarks;

internal static class KagomeMoment
{
    public static Benchmark Benchmark { get; } = new(
        "kagome",
        "m of 768 spins at z = 1, against baseline.c",
        // The first error is reached so soon that most of the time goes on starting the process.
        bench => ((double[])[1e-6, 2e-7]).SelectMany(
            error => Race.ToError(bench, "kagome 16 1 100000", "kagome L=16 z=1", error, atLeast: 50)));
}
