using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>Each check by simulation with its criterion, its outcome and its figures.</summary>
internal static class CheckSections
{
    public const string Id = "simulation";
    public const string DataFile = "checks.json";

    public static string Anchor(string check) => $"check-{check}";

    public static Html Badge(CheckResult result) => Html.Badge(result.Outcome.Word(), result.Outcome switch
    {
        Outcome.Passed => Tone.Good,
        Outcome.Inconclusive => Tone.Doubtful,
        _ => Tone.Bad,
    });

    /// <param name="checks">In the paper's order.</param>
    /// <param name="figures">Takes their figures.</param>
    /// <param name="runOptions">The effort and the seed, as typed.</param>
    public static Section All(IReadOnlyList<CheckResult> checks, FigureFolder figures, string runOptions)
    {
        string falseAlarms = NumberText.Rounded(100 * checks.Sum(result => result.Check.FalseAlarmRate), 2);
        Html introduction = Html.Of($"""
            <p>The samplers know nothing of the formulas that they test, and each criterion is fixed in advance. An
            <em>exact</em> check asks for agreement within errors; an <em>approximate</em> one, within a stated
            tolerance in a stated regime; an <em>asymptotic</em> one, for a drift toward the prediction that ends in a
            stated band. A check whose errors are too large to tell is inconclusive and does not pass. If the theory
            is right, the chance that any check fails is at most {falseAlarms}%. Error bars are one standard error.
            Every point is in <a href="{DataFile}">{DataFile}</a>.</p>
            """);
        return new(
            Id, "Theory against simulation", introduction, checks.Select(check => One(check, figures, runOptions)));
    }

    private static Section One(CheckResult result, FigureFolder figures, string runOptions)
    {
        string Command(Figure figure, int index) =>
            $"spinice compare {result.Name} {runOptions}" + (index == 0 ? "" : $" --figure {figure.Name}");

        return new(Anchor(result.Name), result.Figures is [Figure first, ..] ? first.Title : result.Name, Html.Of($"""
            <p>{Prose.Plain(result.Check.Summary)} {Prose.Plain(result.Finding)}</p>
            <dl><dt>Check</dt><dd><code>{result.Name}</code>, {result.Kind.Word()}</dd>
            <dt>Criterion</dt><dd>{Prose.Plain(result.Criterion)}</dd>
            <dt>Outcome</dt><dd>{Badge(result)} {Prose.Plain(result.Reason)}</dd></dl>
            {result.Figures.Select((figure, index) => figures.Add(figure, Command(figure, index)))}
            """));
    }
}
