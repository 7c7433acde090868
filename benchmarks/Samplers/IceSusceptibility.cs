namespace SpinIceTheory.Benchmarks;

internal static class IceSusceptibility
{
    private const double PapersError = 0.0003;

    public static Benchmark Benchmark { get; } =
        new("chi", "chi of 16,000 spins in zero field to the paper's error, on two threads", Measure);

    private static IEnumerable<Reading> Measure(Bench bench)
    {
        Execution run = bench.Sample("ice L=10 h=0 --sweeps 4000000", threads: 2);
        yield return new("chi less 2/3", run.Column("chi") - (2.0 / 3), "");
        yield return new("its error", run.Column("chi_err"), "") { AtMost = PapersError };
        yield return new("wall time", run.Wall, "s") { AtMost = 60 };
        yield return new("processor time", run.Cpu, "s");
    }
}
