namespace SpinIceTheory.Benchmarks;

internal static class TwoThreads
{
    private static readonly string[] Jobs =
    [
        "ice L=10 h=0.5 --sweeps 500000",
        "pyrochlore L=10 T=1 b=3 --sweeps 6000000",
        "pyrochlore L=10 T=0.3 b=1 --sweeps 100000",
    ];

    public static Benchmark Benchmark { get; } = new(
        "threads",
        "The speed of two threads over one, by wall time",
        bench => Jobs.Select(job =>
            new Reading(job, bench.Sample(job).Wall / bench.Sample(job, threads: 2).Wall, "times") { AtLeast = 1.8 }));
}
