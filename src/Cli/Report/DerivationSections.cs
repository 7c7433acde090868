using System.Text.RegularExpressions;

namespace SpinIceTheory.Cli.Report;

/// <summary>Derivations on a page: their prose, and each statement typeset with its verdict.</summary>
internal static partial class DerivationSections
{
    public const string Id = "derivations";

    public static Tally Proved(IReadOnlyList<Verification> files) =>
        Tally.Of(Id, "claims proved", Expecting(files, Verdict.Proved), claim => claim.Passed);

    public static Tally Refuted(IReadOnlyList<Verification> files) =>
        Tally.Of(Id, "errata refuted", Expecting(files, Verdict.Refuted), claim => claim.Passed);

    public static Section All(IReadOnlyList<Verification> files) => new(
        Id,
        "Derivations",
        Html.Of($"""
            <p>A claim is {Badge(Verdict.Proved, true)} when exact algebra shows that both sides are defined and that
            the relation holds wherever the assumptions do. It is {Badge(Verdict.Refuted, false)} when rigorous
            evaluation at a printed point shows that it fails there, which is what an erratum must be. Numerical
            agreement never counts as proof.</p>
            """),
        Enumerable.Range(0, files.Count).Select(index => One(files, index)));

    public static IEnumerable<(string Anchor, string Text)> Failures(IReadOnlyList<Verification> files) =>
        files.SelectMany((file, index) => (IEnumerable<(string, string)>)
        [
            .. file.Errors.Select(error => (FileAnchor(index), $"{error.File}:{error.Line}: {error.Message}")),
            .. file.Claims.Where(claim => !claim.Passed).Select(claim => (
                LineAnchor(index, claim.Line),
                $"{file.Derivation.Name}:{claim.Line}: {claim.Name} is {claim.Verdict.Word()}. {claim.Detail}")),
            .. file.IsIdle(files) ? new[] { (FileAnchor(index), $"{file.Derivation.Name} has no claims.") } : [],
        ]);

    public static string Anchor(IReadOnlyList<Verification> files, string? fileName, string claimName) =>
        files.Index().Where(file => file.Item.Derivation.Name == fileName)
            .SelectMany(file => file.Item.Claims.Where(claim => claim.Name == claimName)
                .Select(claim => LineAnchor(file.Index, claim.Line)))
            .FirstOrDefault(Id);

    private static IEnumerable<ClaimResult> Expecting(IReadOnlyList<Verification> files, Verdict verdict) =>
        files.SelectMany(file => file.Claims).Where(claim => claim.Expected == verdict);

    public static string FileAnchor(int file) => $"derivation-{file + 1}";

    private static string LineAnchor(int file, int line) => $"{FileAnchor(file)}-line-{line}";

    private static Section One(IReadOnlyList<Verification> files, int index)
    {
        string? AnchorOf(string link) =>
            files.Index().Where(file => file.Item.Derivation.Name == link).Select(file => FileAnchor(file.Index))
                .FirstOrDefault();

        Verification file = files[index];
        Match title = Title().Match(file.Blocks is [ProseBlock first, ..] ? first.Markdown : "");
        IEnumerable<Html> blocks = file.Blocks.Select((block, place) => block is ProseBlock prose
            ? Prose.Block(prose.Markdown[(place == 0 ? title.Length : 0)..], headingShift: 2, AnchorOf)
            : Step((StatementBlock)block, index));
        return new Section(
            FileAnchor(index),
            title.Success ? Prose.Line(title.Groups[1].Value) : Html.Of($"{file.Derivation.Name}"),
            Html.Of($"""<p class="aside"><code>{file.Derivation.Name}</code></p>{blocks}"""),
            []);
    }

    private static Html Step(StatementBlock statement, int file)
    {
        string anchor = LineAnchor(file, statement.Line);
        if (statement is { Kind: StatementKind.Use, Error: null })
        {
            return Html.Of($"""<p class="aside" id="{anchor}"><code>{statement.Source}</code></p>""");
        }

        (Html about, string tone) = statement switch
        {
            ClaimResult claim => (
                Html.Of($"""
                    {Badge(claim.Verdict, claim.Passed)}
                    <strong>{claim.Kind.Word()} {claim.Name}</strong><span>{claim.Label}</span>
                    """),
                ToneOf(claim.Verdict, claim.Passed).Word()),
            { Error: not null } => (Html.Badge("error", held: false), Tone.Bad.Word()),
            _ => (Html.Empty, ""),
        };
        string detail = statement.IsDerived ? "" : statement.Detail;
        return Html.Of($"""
            <div class="step {tone}" id="{anchor}">
            <span class="aside line">line {statement.Line}</span><div class="about">{about}</div>
            {(statement.Latex == "" ? Html.Empty : Html.Math(statement.Latex, isDisplayed: true))}
            <pre>{statement.Source}</pre>{(detail == "" ? Html.Empty : Html.Of($"<p>{detail}</p>"))}</div>
            """);
    }

    private static Html Badge(Verdict verdict, bool passed) => Html.Badge(verdict.Word(), ToneOf(verdict, passed));

    private static Tone ToneOf(Verdict verdict, bool passed) =>
        passed ? Tone.Good : verdict == Verdict.Undecided ? Tone.Doubtful : Tone.Bad;

    [GeneratedRegex(@"\A\s*# +(\S.*)")]
    private static partial Regex Title();
}
