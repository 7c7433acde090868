namespace SpinIceTheory.Comparison;

/// <summary>The outcome of one check, with the numbers behind it.</summary>
public sealed class CheckResult
{
    private readonly Judgement judgement;

    internal CheckResult(Check check, Evidence evidence)
    {
        Check = check;
        Evidence = evidence;
        Points =
        [
            .. evidence.Trials.SelectMany(trial => trial.Points)
                .DistinctBy(point => (point.Place, point.Theory, point.Measured)),
            .. evidence.Shown.Select(point => point with { IsJudged = false }),
        ];
        judgement = evidence.Judge(check.FalseAlarmRate);
        if (Passed && check.Rival is not null && RivalOutcome != Outcome.Failed)
        {
            judgement = new(Outcome.Inconclusive, $"The errors are too large to reject {check.Rival}.");
        }
    }

    /// <summary>The check that was run.</summary>
    public Check Check { get; }

    /// <inheritdoc cref="Check.Name"/>
    public string Name => Check.Name;

    /// <inheritdoc cref="Check.Kind"/>
    public CheckKind Kind => Check.Kind;

    /// <inheritdoc cref="Check.Criterion"/>
    public string Criterion => Check.Criterion;

    /// <summary>How it ended.</summary>
    public Outcome Outcome => judgement.Outcome;

    /// <summary>True only for <see cref="Outcome.Passed"/>: an inconclusive check does not pass.</summary>
    public bool Passed => Outcome == Outcome.Passed;

    /// <summary>Why it ended so, in plain text.</summary>
    public string Reason => judgement.Reason;

    /// <summary>What was measured, in plain text.</summary>
    public string Finding => Evidence.Finding;

    /// <summary>The judged points, then those that are only shown.</summary>
    public IReadOnlyList<CheckPoint> Points { get; }

    internal Evidence Evidence { get; }

    internal IReadOnlyList<Figure> Figures => Evidence.Figures;

    /// <summary>How the check's wrong formula fares on the same data.</summary>
    internal Outcome RivalOutcome => Evidence.ForRival().Judge(Check.FalseAlarmRate).Outcome;
}
