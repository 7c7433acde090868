namespace SpinIceTheory.Comparison;

/// <summary>Approach to a prediction that holds only in a limit. The points come in order toward that limit.</summary>
internal sealed class Asymptotic(string subject, double band) : Criterion(subject, band)
{
    public override CheckKind Kind => CheckKind.Asymptotic;

    protected override string Demand(string width) => $"moves toward the prediction and ends within {width} of it";

    // Without its last points, a sequence may not have reached the band yet.
    protected override bool StandsOnPart(Judgement verdict) => false;

    protected override Judgement JudgeSound(IReadOnlyList<CheckPoint> points, double falseAlarmRate)
    {
        double ratePerPoint = falseAlarmRate / points.Count;
        double Margin(CheckPoint point) => Significance.Margin(point.Estimate, ratePerPoint);

        foreach ((CheckPoint before, CheckPoint after) in points.Zip(points.Skip(1)))
        {
            if (Offset(after, -Margin(after)) > Math.Max(1, Offset(before, Margin(before))))
            {
                return new(Outcome.Failed, $"It moves away: {Describe(before)}, then {Describe(after)}.");
            }
        }

        (CheckPoint first, CheckPoint last) = (points[0], points[^1]);
        Judgement ending = JudgeWithinWidth([last], ratePerPoint);
        double noise = double.Hypot(Margin(first) / WidthAt(first), Margin(last) / WidthAt(last));
        return ending.Outcome != Outcome.Passed || Offset(first) - Offset(last) > noise
            ? ending
            : new(Outcome.Inconclusive, $"No approach is resolved: {Describe(first)}, and {Describe(last)}.");
    }

    /// <summary>The distance from the prediction, moved by a margin, in units of the band.</summary>
    private double Offset(CheckPoint point, double margin = 0) => (point.Distance + margin) / WidthAt(point);
}
