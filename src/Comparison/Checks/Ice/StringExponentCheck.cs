using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The local exponent −d ln(1/3 − m)/dh, on an even grid of fields, for several sizes.</summary>
internal sealed class StringExponentCheck : Check
{
    private const double StepsPerUnit = 10, DenseField = 0.5;

    // The finding quotes the mean over this many steps, which is more precise than the last alone.
    private const int LastSteps = 3;

    private static readonly Criterion Dilute = new Asymptotic(
        "The exponent of the largest box as h rises, while it holds at least 5 and L/4 strings, against 32/9", 0.25);

    private static readonly Criterion Dense =
        new Approximate("Its exponent up to h = 0.5, where strings are dense, against 8/3", 0.25) { IsRelative = true };

    public override string Name => "string-exponent";

    public override string Summary =>
        "As strings thin out, their local exponent passes the mean-field 8/3 and approaches the RG value 32/9.";

    public override IReadOnlyList<string> Equations =>
        ["3.11", "3.19", "exponent 8/3", "exponent 32/9", "string density", "string energy"];

    internal override IReadOnlyList<Criterion> Criteria => [Dilute, Dense];

    internal override string Rival => "the mean-field exponent 8/3 for dilute strings";

    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        int[] small = effort.Pick<int[]>([4, 6], [4, 6, 8], [6, 10]);
        (int Size, double Seconds)[] large =
            effort.Pick<(int, double)[]>([(12, 0.2)], [(12, 0.25), (20, 0.7)], [(20, 10), (28, 12), (40, 20)]);
        return small.SelectMany(size => FieldScan.Requests(effort, size).Where(run => IsOnGrid(run["h"])))
            .Concat(large.SelectMany(box => BulkScan(box.Size, box.Seconds)));
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[][] boxes = [.. runs.GroupBy(run => run.Size()).Select(box => box
            .Zip(box.Skip(1), (low, high) => FieldScan.Exponent(low, high, StringFlow.Exponent)).ToArray())];
        CheckPoint[] largest = boxes[^1];
        CheckPoint passing = largest.MinBy(point => Math.Abs(point.Measured - StringKernel.Exponent))!;
        SampleResult from = runs[^(LastSteps + 1)], to = runs[^1];
        CheckPoint ending = FieldScan.Exponent(from, to, StringFlow.Exponent);
        return new(
            Text.Of($"At L = {to.Size()} the exponent is nearest to 8/3 at h = {passing["h"]}, and averages ")
                + Text.Of($"{ending.Estimate.Show()} over h = {from.At("h")} to {to.At("h")}, the last three steps, ")
                + $"which differs from 32/9 by {ending.Residual.Show()}.",
            [
                Dilute.On(largest.Select(point => point with { Rival = StringKernel.Exponent })),
                Dense.On(largest.Where(point => point["h"] < DenseField)
                    .Select(point => point with { Theory = StringKernel.Exponent, Rival = StringKernel.Exponent })),
            ],
            [DrawExponents(boxes), DrawDensities(runs)])
        {
            Shown = [.. boxes[..^1].SelectMany(box => box)],
        };
    }

    private static bool IsOnGrid(double h) => Math.Round(h * StepsPerUnit) / StepsPerUnit == h;

    /// <summary>The time grows as the strings thin out, which gives each step about the same error.</summary>
    private static IEnumerable<SampleRequest> BulkScan(int size, double lastSeconds)
    {
        int steps = (int)(StepsPerUnit * Box.BulkField(size));
        return Enumerable.Range(0, steps + 1).Select(step =>
            Run.Ice(size, step / StepsPerUnit, lastSeconds * Math.Exp(3 * (step - steps) / StepsPerUnit)));
    }

    private Figure DrawExponents(CheckPoint[][] boxes)
    {
        Panel[] panels = Plot.Panels(
                Axes.ReducedField,
                new Axis("−d ln(1/3 − m)/dh", Min: 2, Max: 4.5),
                boxes.Select(box => new Trace(Box.Label((int)box[0]["L"]), box, "h") { DrawsTheory = false }))
            .With(new Guide("mean field, 8/3", StringKernel.Exponent), new Guide("RG, 32/9", StringFlow.Exponent));
        return new(
            Name,
            "The local exponent of the string density",
            "Each point is the slope between neighbouring fields; no window is fitted. A box leaves the common curve "
                + "when it runs out of strings, and heads for $8L/3$ off the scale. The lower panel enlarges the end.",
            [panels[0], panels[1] with { Y = new Axis("exponent − 32/9", Min: -0.25, Max: 0.15) }]);
    }

    private Figure DrawDensities(IReadOnlyList<SampleResult> runs)
    {
        Series Slope(string label, double exponent, SampleResult through) => Plot.Line(
            label, h => through.Deficit().Value * Math.Exp(exponent * (through.At("h") - h)), 0, runs[^1].At("h")) with
        {
            Style = SeriesStyle.Dashed,
        };

        IEnumerable<Series> boxes = runs.GroupBy(run => run.Size()).Select(box => new Series(
            Box.Label(box.Key),
            SeriesStyle.Points,
            [.. box.Select(run => new Datum(run.At("h"), run.Deficit().Value, run.Deficit().Error))]));
        Series[] slopes =
        [
            Slope("slope 8/3", StringKernel.Exponent, runs.Last(run => run.At("h") == 0)),
            Slope("slope 32/9", StringFlow.Exponent, runs[^1]),
        ];
        return new(
            $"{Name}-density",
            "The crossover between exponents",
            "The distance from the plateau, which is proportional to the density of strings. The two slopes are drawn "
                + "through the first and the last point of the largest box.",
            [new Panel(Axes.ReducedField, new Axis("1/3 − m (μ per spin)", IsLog: true), [.. boxes, .. slopes])]);
    }
}
