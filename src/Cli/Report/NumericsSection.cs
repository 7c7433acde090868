namespace SpinIceTheory.Cli.Report;

/// <summary>The checks that what is plotted is what was proved.</summary>
internal static class NumericsSection
{
    public const string Id = "numerics";

    public static string Anchor(string check) => $"numerics-{check}";

    public static Section Of(IReadOnlyList<NumericalResult> results) => new(Id, "Numerical checks", Html.Of($"""
        <p>Each closed form in C# is compared with its proved expression, evaluated at high precision. A quantity with
        no closed form is compared with a second method.</p>
        {Html.Table(["Check", "Outcome", "Finding"], results.Select(Row))}
        """));

    private static Html[] Row(NumericalResult result) =>
    [
        Html.Of($"""<span id="{Anchor(result.Name)}">{result.Name}</span>"""),
        Html.Badge(result.Held ? "holds" : "fails", result.Held),
        Html.Of($"{result.Finding}"),
    ];
}
