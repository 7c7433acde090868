using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// The crossing at which strings and monomers cancel (Eq. 5.1). Both grow exponentially rare as T falls, and a box
/// must hold both, so no simulation comes close to the limit: the band is wide, and the drift is the result.
/// </summary>
internal sealed class LowCrossingCheck : Check
{
    /// <summary>What Eq. 5.1 solves to as printed, in units of J.</summary>
    private const double Printed = -3.0 * 6 / 25;

    // The lattice crosses at a slightly lower field than the tree, so the runs are centred there.
    private const double Shift = 0.04;

    private static readonly Criterion Limit = new Asymptotic(
        "The field at which neighbouring isotherms cross, in units of J, as T falls, against 3B_c/31", 0.6);

    private static readonly Criterion Tree =
        new Approximate("The same field, against the Husimi tree at the same temperatures", 0.1);

    public override string Name => "low-crossing";

    public override string Summary =>
        "The isotherms also cross on the plateau, at a field that drifts toward 3B_c/31 as T falls.";

    public override IReadOnlyList<string> Equations => ["5.1", "low crossing"];

    internal override IReadOnlyList<Criterion> Criteria => [Limit, Tree];

    internal override string Rival => "the −3B_c/25 that Eq. 5.1 gives as printed";

    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        // The colder the pair, the larger the box that it needs.
        (double Warm, double Cold, int Size, double Seconds)[] pairs = effort.Pick<(double, double, int, double)[]>(
            [(1, 0.8, 3, 0.005), (0.8, 0.6, 3, 0.005), (0.5, 0.4, 6, 0.02)],
            [(1, 0.8, 4, 0.01), (0.8, 0.7, 4, 0.02), (0.6, 0.5, 6, 0.04), (0.5, 0.4, 8, 0.06), (0.4, 0.35, 8, 0.1)],
            [
                (1, 0.8, 10, 1), (0.8, 0.7, 10, 1), (0.7, 0.6, 10, 1), (0.6, 0.5, 10, 1), (0.5, 0.4, 12, 2),
                (0.4, 0.35, 16, 3), (0.35, 0.3, 20, 5), (0.3, 0.25, 28, 10),
            ]);
        return pairs.SelectMany(pair => Isotherms.Requests(
            pair.Size, pair.Warm, pair.Cold, OnTree(pair.Warm, pair.Cold) - Shift, 0.4 * pair.Cold, pair.Seconds));
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        Isotherms[] pairs = Isotherms.Of(runs);
        CheckPoint[] points = [.. pairs.Select(pair => pair.Field(OnTree(pair.Warm, pair.Cold)))];
        double limit = Crossings.LowField(1);
        return new(
            Text.Of($"The crossing drifts from b/J = {points[0].Estimate.Show()} at T/J = {points[0]["T"]} to ")
                + Text.Of($"{points[^1].Estimate.Show()} at T/J = {points[^1]["T"]}, too warm to tell the limit ")
                + Text.Of($"3B_c/31 = {limit:G3}J from the B_c/9 of the Husimi tree."),
            [Limit.On(points.Select(point => point with { Theory = limit, Rival = Printed })), Tree.On(points)],
            [Draw(points)]);
    }

    private static double OnTree(double warm, double cold) => Isotherms.OnTree(warm, cold, 0.5, 4);

    private Figure Draw(CheckPoint[] points)
    {
        Trace trace = new("simulation", points, "T") { DrawsTheory = false };
        Series tree = Plot.Line("Husimi tree", t => OnTree(1.01 * t, 0.99 * t), 0.1, points[0]["T"]);
        Panel[] panels = Plot.Panels(Axes.Temperature with { Min = 0 }, Axes.Field with { Min = 0 }, [trace])
            .With(tree with { Group = trace.Label })
            .With(new Guide("3B_c/31", Crossings.LowField(1)));
        return new(
            Name,
            "Drift of the low-field crossing",
            "Where neighbouring isotherms cross, against their mean temperature. The line is the tree's crossing for "
                + "isotherms that nearly coincide; the lower panel compares the same pairs of temperatures.",
            [panels[0], panels[1] with { Y = new Axis("simulation − tree") }]);
    }
}
