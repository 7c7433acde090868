using SpinIceTheory.Sampling;

namespace SpinIceTheory.Benchmarks;

/// <summary>How the time of an update and the memory of <c>kagome</c> grow with the lattice.</summary>
internal static class KagomeScaling
{
    // Each has ten times the spins of the last, from 432 to 4.3 million.
    private static readonly int[] Sizes = [12, 38, 120, 380, 1200];

    public static Benchmark Benchmark { get; } = new(
        "kagome-scaling",
        "time per update and memory of kagome, up to 4 million spins",
        bench =>
        [
            .. Growth(bench, "single flips", z: 1),
            .. Growth(bench, "worms", z: 10),
            new("memory for 4.3 million spins", bench.Sample("kagome L=1200 z=1 --sweeps 1").PeakBytes / 1e9, "GB")
            {
                AtMost = 1,
            },
        ]);

    private static IEnumerable<Reading> Growth(Bench bench, string update, double z)
    {
        double[] times = [.. Sizes.Select(size => Nanoseconds(bench, size, z))];
        return
        [
            .. Sizes.Zip(times, (size, time) => new Reading($"{update}, {3 * size * size} spins", time, "ns a spin")),
            new($"{update}, worst cost of ten times the spins", times.Zip(times[1..], (a, b) => b / a).Max(), "times")
            {
                AtMost = 2,
            },
        ];
    }

    /// <summary>The time of a measured sweep after equilibration, for one spin of one replica.</summary>
    private static double Nanoseconds(Bench bench, int size, double z)
    {
        Model model = new SampleRequest(KagomeSampler.Sampler, ("L", size), ("z", z)).Model;
        IChain chain = model.Start(new Rng(1));
        var recorder = new Recorder(model, rows: 1, blocks: 1);
        void Sweep(long count)
        {
            for (long sweep = 0; sweep < count; sweep++)
            {
                chain.Sweep(recorder, CancellationToken.None);
            }
        }

        Sweep(model.Equilibration);
        recorder.Enter(0);
        long sweeps = (long)Math.Ceiling(1e8 / model.SweepNanoseconds);
        return 1e9 * bench.Time(() => Sweep(sweeps)) / (3.0 * size * size * model.Replicas * sweeps);
    }
}
