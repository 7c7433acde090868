using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>m(h) of the ice states, from zero field to the plateau.</summary>
internal sealed class LowFieldCheck : Check
{
    private const int SmallestBulk = 4;

    private static readonly Criterion Tree = new Approximate("m for L ≥ 4, against the Husimi tree", 0.01);
    private static readonly Criterion Counted = new Exact("m for L = 1 and 2, against the counted states", 0.003);
    private static readonly Criterion Plateau = new Asymptotic("m of the largest box as h rises, against 1/3", 0.002);

    public override string Name => "low-field";

    public override string Summary =>
        "The magnetization of the ice states rises from zero to the plateau at 1/3, in boxes of several sizes.";

    public override IReadOnlyList<string> Equations => ["plateaux", "Husimi tree"];

    internal override IReadOnlyList<Criterion> Criteria => [Tree, Counted, Plateau];

    internal override string Rival => "free spins, which know no ice rule";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => FieldScan.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = [.. runs.Select(run => run.Point("m", Predict(run.Size(), run.At("h"))) with
        {
            Rival = (Math.Tanh(run.At("h")) + Math.Tanh(run.At("h") / 3)) / 4,
        })];
        CheckPoint[] counted = [.. points.Where(point => point["L"] <= CountedStates.LargestSize)];
        CheckPoint[] bulk = [.. points.Where(point => point["L"] >= SmallestBulk)];
        CheckPoint[] largest = [.. points.Where(point => point["L"] == runs[^1].Size())];
        CheckPoint worst = largest.MaxBy(point => Math.Abs(point.Deviation))!, last = largest[^1];
        return new(
            Text.Of($"At L = {last["L"]}, m reaches {last.Estimate.Show()} by h = {last["h"]}, and is furthest from ")
                + Text.Of($"the Husimi tree at h = {worst["h"]}, by {worst.Residual.Show()}."),
            [
                Tree.On(bulk),
                Counted.On(counted),
                Plateau.On(largest.Select(point => point with { Theory = 1.0 / 3 })),
            ],
            [Draw(points)])
        {
            Shown = [.. points.Except(counted).Except(bulk)],
        };
    }

    private static double Predict(int size, double h) =>
        size <= CountedStates.LargestSize ? CountedStates.Magnetization(size, h) : Husimi.IceMagnetization(h);

    private Figure Draw(CheckPoint[] points)
    {
        int largest = (int)points[^1]["L"];
        IEnumerable<Trace> traces = points.GroupBy(point => (int)point["L"])
            .Select(box => new Trace(Box.Label(box.Key), box, "h")
            {
                Curve = h => Predict(box.Key, h),
                DrawsTheory = box.Key <= CountedStates.LargestSize || box.Key == largest,
                TheoryLabel = box.Key == largest ? "Husimi tree" : Text.Of($"exact, {Box.Spins(box.Key)} spins"),
            });
        return new(
            Name,
            "Magnetization at low field",
            "The loop algorithm on $16L^3$ spins. The two smallest boxes are set against their counted states, and "
                + "the others against the Husimi tree, whose error the lower panel shows.",
            Plot.Panels(Axes.ReducedField, Axes.Magnetization, traces).With(new Guide("plateau, 1/3", 1.0 / 3)));
    }
}
