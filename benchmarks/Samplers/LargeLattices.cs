using SpinIceTheory.Sampling;

namespace SpinIceTheory.Benchmarks;

internal static class LargeLattices
{
    private const double SecondsForEach = 0.5;

    // Each has about ten times the spins of the one before, up to 4 million.
    private static readonly int[] Sizes = [6, 13, 29, 63];

    private static readonly (string Rule, string Sampler, (string, double)[] Values)[] Points =
    [
        ("loops, h = 0.5", "ice", [("h", 0.5)]),
        ("loops, h = 2", "ice", [("h", 2)]),
        ("single flips", "pyrochlore", [("T", 1), ("b", 6)]),
        ("worms", "pyrochlore", [("T", 0.3), ("b", 1)]),
    ];

    public static Benchmark Benchmark { get; } =
        new("sizes", "The time of an update as the spins grow tenfold, and the memory of 4 million", Measure);

    private static IEnumerable<Reading> Measure(Bench bench)
    {
        foreach ((string rule, string sampler, (string, double)[] values) in Points)
        {
            double[] times = [.. Sizes.Select(size =>
                TimeUpdate(bench, new SampleRequest(Sampler.Find(sampler), [("L", size), .. values])))];
            for (int i = 0; i < Sizes.Length; i++)
            {
                yield return new($"{rule}, L = {Sizes[i]}", times[i], "ns");
            }

            double worst = times.Zip(times.Skip(1), (smaller, larger) => larger / smaller).Max();
            yield return new($"{rule}, the largest rise for ten times the spins", worst, "times") { AtMost = 2 };
        }

        foreach (string job in (string[])["ice L=63 h=2", "pyrochlore L=63 T=1 b=6"])
        {
            double peak = bench.Sample($"{job} --sweeps 1").PeakBytes / 1e6;
            yield return new($"{job}, peak memory of the process", peak, "MB") { AtMost = 1000 };
        }
    }

    // The chain is timed alone: a whole run of a large lattice is mostly equilibration.
    private static double TimeUpdate(Bench bench, SampleRequest request)
    {
        Model model = request.Model;
        IChain chain = model.Start(new Rng(1));
        var recorder = new Recorder(model, rows: 1, blocks: 1);
        recorder.Enter(0);
        int sweeps = (int)Math.Ceiling(SecondsForEach * 1e9 / model.SweepNanoseconds);
        double seconds = bench.Time(() =>
        {
            for (int sweep = 0; sweep < sweeps; sweep++)
            {
                chain.Sweep(recorder, CancellationToken.None);
            }
        });
        return 1e9 * seconds / (16 * Math.Pow(request["L"], 3) * sweeps * model.Replicas);
    }
}
