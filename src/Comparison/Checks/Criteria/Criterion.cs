namespace SpinIceTheory.Comparison;

/// <summary>A rule that a set of points must meet.</summary>
/// <param name="subject">What is compared, and in which regime.</param>
/// <param name="width">The one number that the rule depends on: a resolution, a tolerance or a band.</param>
internal abstract class Criterion(string subject, double width)
{
    /// <summary>True makes the width a fraction of the prediction.</summary>
    public bool IsRelative { get; init; }

    public abstract CheckKind Kind { get; }

    public string Statement => $"{subject}: {Demand(IsRelative ? Text.Of($"{width:0.####%}") : Text.Number(width))}.";

    public Trial On(params IEnumerable<CheckPoint> points) => new(this, [.. points]);

    /// <summary>A true theory fails with a probability of at most <paramref name="falseAlarmRate"/>.</summary>
    public Judgement Judge(IReadOnlyList<CheckPoint> points, double falseAlarmRate)
    {
        if (points.FirstOrDefault(point => !double.IsFinite(point.Theory)) is { } undefined)
        {
            return new(Outcome.Failed, $"The theory has no value for {undefined.Place}.");
        }

        CheckPoint[] sound = [.. points.Where(IsSound)];
        Judgement? verdict = sound.Length > 0 ? JudgeSound(sound, falseAlarmRate) : null;
        if (verdict is not null && (sound.Length == points.Count || StandsOnPart(verdict)))
        {
            return verdict;
        }

        return new(Outcome.Inconclusive, points.FirstOrDefault(point => !IsSound(point)) is { } unsound
            ? $"The run is too short to give {unsound.Place} a trustworthy error."
            : "No point lies in the regime.");
    }

    protected abstract string Demand(string width);

    protected abstract Judgement JudgeSound(IReadOnlyList<CheckPoint> points, double falseAlarmRate);

    /// <summary>Whether a verdict holds although some points had to be left out.</summary>
    protected virtual bool StandsOnPart(Judgement verdict) => verdict.Outcome == Outcome.Failed;

    protected double WidthAt(CheckPoint point) => IsRelative ? width * Math.Abs(point.Theory) : width;

    protected static string Describe(CheckPoint point) =>
        Text.Of($"{point.Place} is {point.Estimate.Show()} against {point.Theory:G7}");

    /// <summary>Judges "within the width", leaving undecided what chance could have put on either side.</summary>
    protected Judgement JudgeWithinWidth(IReadOnlyList<CheckPoint> points, double ratePerPoint)
    {
        double Margin(CheckPoint point) => Significance.Margin(point.Estimate, ratePerPoint);

        CheckPoint[] worstFirst = [.. points.OrderByDescending(point => point.Distance - WidthAt(point))];
        if (worstFirst.FirstOrDefault(point => point.Distance > WidthAt(point) + Margin(point)) is { } beyond)
        {
            return new(Outcome.Failed, $"{Describe(beyond)}, more than {Text.Number(WidthAt(beyond))} off.");
        }

        if (worstFirst.FirstOrDefault(point => Math.Max(point.Distance, Margin(point)) > WidthAt(point)) is { } vague)
        {
            return new(
                Outcome.Inconclusive,
                $"{Describe(vague)}: too uncertain to tell if it is within {Text.Number(WidthAt(vague))}.");
        }

        return new(Outcome.Passed, $"{Describe(worstFirst[0])}, within {Text.Number(WidthAt(worstFirst[0]))}.");
    }

    // An error of zero says only that nothing changed during the run, so it cannot measure a deviation.
    private static bool IsSound(CheckPoint point) => point.Estimate.IsReliable
        && double.IsFinite(point.Measured) && double.IsFinite(point.Error) && (point.Error > 0 || point.Distance == 0);
}
