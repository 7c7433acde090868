using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The last string in a box (Eq. 3.21): the moment that it takes away, and its Boltzmann factor.</summary>
internal sealed class OneStringCheck : Check
{
    // Fields count in steps of 3/8L from the one at which the last string is there half of the time.
    private const int FirstStep = -4, LastStep = 4, OddsFrom = -1, OddsTo = 2;

    // In units of J: a pair of monomers then weighs exp(−80).
    private const double Cold = 0.05;

    private static readonly Criterion Moment =
        new Exact("The moment that a string takes away, against 1/6L²", 0.04) { IsRelative = true };

    private static readonly Criterion Odds =
        new Exact("The exponent of the odds of one string to none, against 8L/3", 0.04) { IsRelative = true };

    private static readonly Criterion Tail =
        new Asymptotic("The exponent of 1/3 − m as h rises, against 8L/3", 0.2) { IsRelative = true };

    public override string Name => "one-string";

    public override string Summary =>
        "One string lowers m to 1/3 − 1/6L², and beyond that point 1/3 − m falls with the exponent 8L/3.";

    public override IReadOnlyList<string> Equations => ["3.21", "exponent 8L/3", "string energy"];

    internal override IReadOnlyList<Criterion> Criteria => [Moment, Odds, Tail];

    internal override string Rival => "a string that changes the moment by 4L/3, and not twice that";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        effort.Pick<int[]>([2, 3, 4], [2, 3, 4, 6], [2, 3, 4, 6, 8, 10])
            .SelectMany(size => Requests(size, effort.Pick(1e-4, 1.2e-4, 1e-3) * size * size * size));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        SampleResult[][] boxes = [.. runs.GroupBy(run => run.Size()).Select(box => box.ToArray())];
        CheckPoint[] moments = [.. boxes.Select(MomentOfString)], odds = [.. boxes.Select(ExponentOfOdds)];
        CheckPoint[][] tails = [.. boxes.Select(ExponentsOfDeficit)];
        return new(
            Text.Of($"At L = {odds[^1]["L"]}, one string gives m = {moments[^1].Estimate.Scaled(-1, 1.0 / 3).Show()} ")
                + Text.Of($"against {1.0 / 3 - moments[^1].Theory:G6}, and its exponent is ")
                + Text.Of($"{odds[^1].Estimate.Show()} against {odds[^1].Theory:G4}."),
            [Moment.On(moments), Odds.On(odds), .. tails.Select(tail => Tail.On(tail))],
            [DrawTails(boxes), DrawBySize(moments, odds)]);
    }

    private static IEnumerable<SampleRequest> Requests(int size, double seconds)
    {
        double Field(int step) => Math.Round(Box.LastStringField(size) + (step * Box.StringStep(size)), 4);

        // The rarer the string, the longer the run.
        return Enumerable.Range(FirstStep, LastStep - FirstStep + 1)
            .Select(step => Run.Ice(size, Field(step), seconds * (2 + Math.Exp(0.75 * step)), IceSampler.WithHistogram))
            .Append(Run.Pyrochlore(size, Cold, Cold * Field(0), 15 * seconds));
    }

    private static SampleResult At(SampleResult[] box, int step) => box[step - FirstStep];

    private static CheckPoint Point(string quantity, SampleResult[] box, double theory, Estimate estimate) =>
        new(quantity, [("L", box[0].Size())], theory, estimate) { Rival = theory / 2 };

    /// <summary>
    /// The loop algorithm counts strings by their winding, and itself uses Eq. 3.21 to give m. So m comes from
    /// <c>pyrochlore</c> at the same h, which adds up the spins.
    /// </summary>
    private static CheckPoint MomentOfString(SampleResult[] box)
    {
        int size = box[0].Size();
        Estimate moment = Jackknife.Of([At(box, 0), box[^1]], means => ((1.0 / 3) - box[^1].Observe("m", means[1]))
            / Enumerable.Range(1, 4 * size * size).Sum(n => n * IceSampler.Probability(means[0], n)));
        return Point("1/3 − m of one string", box, (1.0 / 3) - OneString.Magnetization(size), moment);
    }

    private static CheckPoint ExponentOfOdds(SampleResult[] box)
    {
        static double Odds(double[] means) => IceSampler.Probability(means, 1) / IceSampler.Probability(means, 0);

        SampleResult low = At(box, OddsFrom), high = At(box, OddsTo);
        double step = high.At("h") - low.At("h");
        Estimate exponent = Jackknife.Of([low, high], means => Math.Log(Odds(means[0]) / Odds(means[1])) / step);
        return Point("exponent of the odds", box, OneString.Exponent(low.Size()), exponent);
    }

    private static CheckPoint[] ExponentsOfDeficit(SampleResult[] box)
    {
        double theory = OneString.Exponent(box[0].Size());
        return [.. new[] { -2, 0, 2 }.Select(step =>
            FieldScan.Exponent(At(box, step), At(box, step + 2), theory) with { Rival = theory / 2 })];
    }

    private Figure DrawTails(SampleResult[][] boxes)
    {
        Trace Tail(SampleResult[] box)
        {
            int size = box[0].Size();
            double unit = (1.0 / 3) - OneString.Magnetization(size), h0 = At(box, 0).At("h");
            double[] means = At(box, 0).Means;
            double odds = IceSampler.Probability(means, 1) / IceSampler.Probability(means, 0);
            double Strings(double h) => 1 / (1 + (OneString.Weight(size, h0 - h) / odds));

            IEnumerable<CheckPoint> points =
                box[..^1].Select(run => run.Point("strings", Strings(run.At("h")), run.Deficit().Scaled(1 / unit)));
            return new(Box.Label(size), points, "h")
            {
                Curve = Strings,
                TheoryLabel = box == boxes[0] ? "one string or none" : null,
            };
        }

        var strings = new Axis("6L²(1/3 − m) (strings)", IsLog: true);
        Panel[] panels = Plot.Panels(Axes.ReducedField, strings, boxes.Select(Tail), Residuals.Percent)
            .With(new Guide("Eq. 3.21", 1));
        return new(
            Name,
            "The last string in a finite box",
            "The lines allow one string or none, at odds $Ce^{-8Lh/3}$, with $C$ measured at the middle point. They "
                + "take over below the level of Eq. 3.21; above it a second string enters.",
            [panels[0], panels[1] with { Y = panels[1].Y with { Min = -15, Max = 30 } }]);
    }

    private Figure DrawBySize(CheckPoint[] moments, CheckPoint[] odds)
    {
        Panel[] Panels(Axis y, CheckPoint[] points, string label, string theory, Func<double, double> curve) =>
            Plot.Panels(
                Axes.Size, y, [new(label, points, "L") { TheoryLabel = theory, Curve = curve }], Residuals.Percent);

        return new(
            $"{Name}-by-size",
            "The moment and the exponent of one string",
            "Above, $1/3 - m$ summed over the spins, divided by the number of strings counted by their winding. "
                + "Below, the slope against $h$ of the logarithm of the odds of one string to none.",
            [
                .. Panels(new("1/3 − m (μ per spin)", IsLog: true), moments, "moment", "1/6L²", x => 1 / (6 * x * x)),
                .. Panels(new("exponent"), odds, "exponent", "8L/3", x => x * StringKernel.Exponent),
            ]);
    }
}
