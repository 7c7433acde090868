namespace SpinIceTheory.Benchmarks;

internal static class SingleFlips
{
    private const double Spins = 16_000;

    public static Benchmark Benchmark { get; } =
        new("flips", "A single flip of 16,000 pyrochlore spins, against a kagome update of baseline.c", Measure);

    // Start-up, equilibration and measurement are all charged to the measured attempts.
    private static IEnumerable<Reading> Measure(Bench bench)
    {
        double baseline = 1e9 * bench.Baseline("kagome 16 1 500000").Seconds / (1.1 * 500_000 * 3 * 16 * 16);
        Execution run = bench.Sample("pyrochlore L=10 T=1 b=3 --sweeps 3000000");
        double flip = 1e9 * run.Seconds / (run.Column("sweeps") * Spins);
        yield return new("baseline.c, one update", baseline, "ns");
        yield return new("spinice, one attempt", flip, "ns");
        yield return new("share of the baseline's time", flip / baseline, "") { AtMost = 0.1 };
    }
}
