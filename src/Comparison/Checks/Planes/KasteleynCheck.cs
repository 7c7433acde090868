using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// The temperature at which a tilted field freezes the dimers (Sec. VIII). The share of the dimers in the two other
/// directions vanishes as a square root, so two runs locate it by a straight line through their squares.
/// </summary>
internal sealed class KasteleynCheck : Check
{
    // In kelvin and radians.
    private const double Field = 3, Tilt = 0.05;

    private static readonly double Predicted = TiltedField.KasteleynTemperature(Field, Tilt);

    private static readonly Asymptotic Approach =
        new("T_K, extrapolated from ever closer on ever larger lattices", 0.02) { IsRelative = true };

    public override string Name => "kasteleyn";

    public override string Summary => "The Kasteleyn temperature T_K = 2√2 b sin θ/ln 2 of a tilted field.";

    public override IReadOnlyList<string> Equations => ["tilted field"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "T_K without its factor 1/ln 2";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        effort.Pick<int[]>([6, 12, 24, 48], [6, 12, 24, 48, 96], [6, 12, 24, 48, 96, 192])
            .Select(size => TiltedFieldCheck.Request(effort, 0.03, size, Field * Coldness(size), Tilt, azimuth: 0));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = [.. runs.Zip(runs.Skip(1), Extrapolate)];
        return new(
            Text.Of($"At b = {Field} K and θ = {Tilt} rad, L = {points[^1]["L"]} gives ")
            + Text.Of($"T_K = {points[^1].Estimate.Show()} K against {Predicted:0.00000} K."),
            [Approach.On(points)],
            [
                new Figure(
                    Name,
                    "The Kasteleyn temperature",
                    "Each point extrapolates $(1 - \\rho_1)^2$ to zero, linearly in $1/T$, from the sizes $L/2$ and "
                    + "$L$. The distance from the transition falls as $1/L$.",
                    Plot.Panels(
                        new Axis("L (cells)", IsLog: true),
                        new Axis("T_K (K)"),
                        [new Trace("simulation", points, "L") { TheoryLabel = "2√2 b sin θ/ln 2" }],
                        Residuals.Percent)),
            ]);
    }

    /// <summary>The 1/T at which a lattice is run: nearer the transition when larger, yet with many strings.</summary>
    private static double Coldness(double size) => (1 - (4.8 / size)) / Predicted;

    private static CheckPoint Extrapolate(SampleResult warm, SampleResult cold)
    {
        (double from, double to) = (Coldness(warm.At("L")), Coldness(cold.At("L")));
        Estimate temperature = Jackknife.Of([warm, cold], means =>
        {
            double first = Math.Pow(1 - warm.Observe("rho1", means[0]), 2);
            double second = Math.Pow(1 - cold.Observe("rho1", means[1]), 2);
            return 1 / (from + ((to - from) * first / (first - second)));
        });
        return new("T_K", [("L", cold.At("L"))], Predicted, temperature) { Rival = Predicted * Math.Log(2) };
    }
}
