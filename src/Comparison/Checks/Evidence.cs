namespace SpinIceTheory.Comparison;

/// <summary>What a check found, before it is judged.</summary>
/// <param name="Finding">What was measured, in plain text. It must stay true whatever the outcome.</param>
/// <param name="Trials">The points, each set with the criterion that it must meet.</param>
/// <param name="Figures">The first is named after the check.</param>
internal sealed record Evidence(string Finding, IReadOnlyList<Trial> Trials, IReadOnlyList<Figure> Figures)
{
    /// <summary>Points outside the stated regime: reported, but not judged.</summary>
    public IReadOnlyList<CheckPoint> Shown { get; init; } = [];

    /// <summary>The worst verdict of the trials, which share the false-alarm rate equally.</summary>
    public Judgement Judge(double falseAlarmRate)
    {
        Judgement[] verdicts = [.. Trials.Select(
            trial => trial.Criterion.Judge(trial.Points, falseAlarmRate / Trials.Count))];
        return verdicts.MaxBy(verdict => verdict.Outcome) ?? new(Outcome.Inconclusive, "Nothing was compared.");
    }

    /// <summary>The same data, with the wrong formula in place of the theory.</summary>
    public Evidence ForRival() => this with
    {
        Trials = [.. Trials.Select(
            trial => trial.Criterion.On(trial.Points.Select(point => point with { Theory = point.Rival })))],
    };
}

internal sealed record Trial(Criterion Criterion, IReadOnlyList<CheckPoint> Points);

internal sealed record Judgement(Outcome Outcome, string Reason);
