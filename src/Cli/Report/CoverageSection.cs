using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>Every numbered equation and quoted number of the paper, with its witnesses.</summary>
internal static class CoverageSection
{
    public const string Id = "coverage";

    public static Section Of(Findings findings) => new(Id, "Coverage of the paper", Html.Of($"""
        <p>Every numbered equation and quoted number, with the witnesses that bear on it. A closed form needs a
        simulation, and a proof or a numerical check; an intermediate step needs a proof. Definitions, physical
        assumptions and values quoted from experiment need none. Where the print is wrong, the witnesses speak for the
        corrected form.</p>
        <div class="dense">{Html.Table(
            ["Place", "Statement", "Proof", "Numerics", "Simulation"],
            findings.Coverage.Select(row => Row(row, findings)))}</div>
        """));

    private static Html[] Row(CoverageRow row, Findings findings)
    {
        Html Links(IEnumerable<Witness> witnesses) => Html.Commas(witnesses.Select(witness => Html.Of(
            $"{Html.Link(findings.AnchorOf(witness), witness.Name)}{(witness.Held ? Html.Empty : Failed)}")));

        string through = row.SimulatedThrough is { } equation ? $" (through Eq. {equation})" : "";
        return
        [
            Html.Of($"{row.Item.Where}"),
            Html.Of($"{Prose.Line(row.Item.Statement)} {Kind(row.Item.Kind)} {Mark(row)}"),
            Links(row.Proofs),
            Links(row.Numerics),
            Html.Of($"{Links(row.Simulations)}{through}"),
        ];
    }

    private static Html Failed => Html.Of($" {Html.Badge("failed", held: false)}");

    private static Html Kind(ItemKind kind) => kind is ItemKind.Definition or ItemKind.Assumption or ItemKind.Quoted
        ? Html.Of($"""<span class="badge">{kind.Word()}</span>""")
        : Html.Empty;

    private static Html Mark(CoverageRow row) => row switch
    {
        { IsCovered: false } => Html.Badge("lacks a witness", held: false),
        { IsMisprinted: true } => Html.Badge("misprinted", Tone.Doubtful),
        _ => Html.Empty,
    };
}
