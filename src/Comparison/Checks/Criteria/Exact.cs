using MathNet.Numerics;

namespace SpinIceTheory.Comparison;

/// <summary>
/// Agreement within errors. The largest deviation finds a fault at one point, and χ² a small one shared by many.
/// </summary>
/// <param name="subject">What is compared.</param>
/// <param name="resolution">The largest error at which agreement still means something.</param>
internal sealed class Exact(string subject, double resolution) : Criterion(subject, resolution)
{
    /// <summary>Points that share runs are not independent, so χ² does not apply to them.</summary>
    public bool IsCorrelated { get; init; }

    public override CheckKind Kind => CheckKind.Exact;

    protected override string Demand(string width) =>
        $"agrees within errors, by the largest deviation{(IsCorrelated ? "" : " and by χ²")}, "
        + $"with no error above {width}";

    protected override Judgement JudgeSound(IReadOnlyList<CheckPoint> points, double falseAlarmRate)
    {
        bool usesChiSquared = !IsCorrelated && points.Count > 1;
        double ratePerTest = usesChiSquared ? falseAlarmRate / 2 : falseAlarmRate;

        CheckPoint worst = points.MinBy(Chance)!;
        string largest = Text.Of($"{Describe(worst)}, {InErrors(worst):0.0}σ off");
        if (Chance(worst) < ratePerTest / points.Count)
        {
            return new(Outcome.Failed, $"{largest}.");
        }

        double chiSquared = points.Sum(point => Math.Pow(Significance.NormalScore(Chance(point)), 2));
        string overall = usesChiSquared ? Text.Of($"χ² = {chiSquared:0.0} for {points.Count} points. ") : "";
        if (usesChiSquared && SpecialFunctions.GammaUpperRegularized(points.Count / 2.0, chiSquared / 2) < ratePerTest)
        {
            return new(Outcome.Failed, $"{overall}The deviations are too large together.");
        }

        return points.FirstOrDefault(point => point.Error > WidthAt(point)) is { } vague
            ? new(Outcome.Inconclusive, $"{Describe(vague)}: the error is above {Text.Number(WidthAt(vague))}.")
            : new(Outcome.Passed, $"{overall}At worst, {largest}.");
    }

    private static double InErrors(CheckPoint point) => point.Distance == 0 ? 0 : point.Distance / point.Error;

    private static double Chance(CheckPoint point) =>
        Significance.Tail(InErrors(point), point.Estimate.DegreesOfFreedom);
}
