using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// Cooling toward the critical field from both sides (Sec. VII). The entropy depends on (b − 6J)/T alone, so each
/// simulated entropy gives a whole isentrope: a straight line through b = 6J, T = 0.
/// </summary>
internal sealed class IsentropeCheck : Check
{
    private const double Exchange = 1, Critical = 6 * Exchange;

    // At the peak an isentrope is vertical, so that the least error in S moves it far.
    private const double NearestDetuning = 1, LargestZ = 2.5, LargestShown = 8;

    private static readonly Approximate Agreement = new(
        Text.Of($"The slope T/|b − 6J| of an isentrope, for |b − 6J| ≥ {NearestDetuning} T and z ≤ {LargestZ}"), 0.01)
    {
        IsRelative = true,
    };

    public override string Name => "isentropes";

    public override string Summary => "Isentropes near the critical field, from above and from below.";

    public override IReadOnlyList<string> Equations => ["4.3", "isentropes"];

    internal override IReadOnlyList<Criterion> Criteria => [Agreement];

    internal override string Rival => "isentropes that are alike on both sides, as a paramagnet's are";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        var ladder = new KagomeLadder(runs);
        CheckPoint[] points =
        [
            .. from rung in Enumerable.Range(0, runs.Count)
               let z = runs[rung].At("z")
               where Math.Abs(3 * Math.Log(z)) >= NearestDetuning && z <= LargestShown
               select Slope(z, ladder.Entropy(rung)),
        ];
        ILookup<bool, CheckPoint> judged = points.ToLookup(point => point["z"] <= LargestZ);
        static double Largest(IEnumerable<CheckPoint> among) =>
            among.Max(point => Math.Abs(point.Deviation / point.Theory));

        Trace Side(string label, bool isAbove) =>
            new(label, points.Where(point => point["z"] < 1 == isAbove), "S")
            {
                Curve = entropy => Temperature(entropy, isAbove ? 1 : -1),
                TheoryLabel = $"{label}, Eq. 4.3",
            };

        return new(
            Text.Of($"Eq. 4.3 gives the temperature along an isentrope to {Largest(judged[true]):0.00%} in the ")
            + Text.Of($"regime, and to {Largest(judged[false]):0.0%} nearer the plateau."),
            [Agreement.On(judged[true])],
            [
                new Figure(
                    Name,
                    "The slopes of isentropes at the critical field",
                    "An adiabatic sweep toward $b = 6J$ cools in proportion to $|b - 6J|$, whether the field falls "
                    + "from above or rises from below.",
                    Plot.Panels(
                        Axes.Entropy,
                        new Axis("T/|b − 6J|"),
                        [Side("above B_c", isAbove: true), Side("below B_c", isAbove: false)],
                        Residuals.Percent)),
                Lines(points),
            ])
        {
            Shown = [.. judged[false]],
        };
    }

    private static double Temperature(double entropy, double offset) =>
        Magnetocalorics.BetheIsentrope(entropy, Critical + offset, Exchange);

    // The simulation fixes the slope and measures S, so the error of S is carried across to the slope.
    private static CheckPoint Slope(double z, Estimate entropy)
    {
        double detuning = -3 * Math.Log(z);
        Estimate predicted = entropy.Through(value => Temperature(value, Math.Sign(detuning)));
        Estimate measured = predicted with { Value = 1 / Math.Abs(detuning) };
        return new("slope", [("z", z), ("S", entropy.Value)], predicted.Value, measured)
        {
            Rival = Temperature(entropy.Value, 1),
        };
    }

    private static Figure Lines(CheckPoint[] slopes)
    {
        static Trace Line(CheckPoint slope) => new(
            Text.Of($"S = {slope["S"]:0.000}"),
            from distance in (double[])[0, 0.25, 0.5, 0.75, 1]
            select new CheckPoint(
                "T",
                [("b", Critical + (slope["z"] < 1 ? distance : -distance))],
                distance * slope.Theory,
                slope.Estimate.Scaled(distance)),
            "b");

        return Plot.Comparison(
            "isentropes-lines",
            "Cooling toward the critical field",
            "Isentropes at $J = 1$ K: points from the simulated entropy, lines from Eq. 4.3. Each is labelled "
            + "by its entropy in $k_B$ per spin.",
            new Axis("b = μB/k_B (K)"),
            new Axis("T (K)"),
            slopes.Where((_, i) => i % 3 == 0).Select(Line));
    }
}
