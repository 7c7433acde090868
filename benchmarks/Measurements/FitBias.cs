using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using SpinIceTheory.Comparison;
using SpinIceTheory.Sampling;
using Measured = SpinIceTheory.Comparison.Reading;

namespace SpinIceTheory.Benchmarks;

/// <summary>Fits one simulation many times, each with fresh noise. The mean miss is the Husimi theory's bias.</summary>
internal static class FitBias
{
    private const int Trials = 400, Fields = 40;
    private const double Demagnetization = 0.15, Noise = 0.002, TeslaStep = 0.05;

    private static readonly Material Start = Material.Dy2Ti2O7;
    private static readonly Material Truth = new("simulated", 1.05, 9.87, Start.MolarMass, Start.LatticeConstant);
    private static readonly double[][] Experiments = [[0.5, 0.8, 1.2, 1.8, 3], [1.8, 3], [0.5]];

    public static Benchmark Benchmark { get; } = new("fit", "known parameters recovered from simulations", Measure);

    private static IEnumerable<Reading> Measure(Bench bench)
    {
        Measured[] exact = Simulate();
        var random = new Random(1);
        var options = new FitOptions
        {
            Free = FitParameters.Exchange | FitParameters.Moment | FitParameters.Demagnetization,
        };
        return Experiments.SelectMany(temperatures =>
        {
            FitResult[] fits = [.. Enumerable.Range(0, Trials).Select(_ => HusimiFit.Run(
                exact.Where(one => temperatures.Contains(one.Temperature))
                    .Select(one => one with { Magnetization = one.Magnetization + Normal.Sample(random, 0, Noise) }),
                Start,
                options))];
            string at = $"at {string.Join(", ", temperatures)} K";
            return Describe($"J {at}", "K", fits.Select(fit => fit.Exchange), Truth.Exchange)
                .Concat(Describe($"moment {at}", "μ_B", fits.Select(fit => fit.Moment), Truth.Moment))
                .Concat(Describe($"demag {at}", "", fits.Select(fit => fit.Demagnetization), Demagnetization));
        });
    }

    private static Reading[] Describe(string what, string unit, IEnumerable<FittedValue> found, double truth) =>
    [
        new($"{what}: bias", found.Average(one => one.Value) - truth, unit),
        new("  scatter", found.Select(one => one.Value).StandardDeviation(), unit),
        new("  mean printed error", found.Average(one => one.Error!.Value), unit),
    ];

    private static Measured[] Simulate()
    {
        (double Kelvin, double Tesla)[] grid =
            [.. Experiments[0].SelectMany(kelvin => Enumerable.Range(1, Fields).Select(i => (kelvin, i * TeslaStep)))];
        SampleRequest[] requests = [.. grid.Select(point => new SampleRequest(
            Sampler.Find("pyrochlore"),
            ("L", 4), ("T", point.Kelvin), ("b", Truth.ToKelvin(point.Tesla)), ("J", Truth.Exchange))
        {
            Sweeps = 150_000,
        })];
        return [.. grid.Zip(Simulation.Run(requests), (point, run) =>
        {
            double m = run["m"].Value;
            double applied = point.Tesla + (Demagnetization * 4e-7 * Math.PI * Truth.ToAmperesPerMetre(m));
            return new Measured(point.Kelvin, applied, m, m * Truth.Moment / Start.Moment);
        })];
    }
}
