using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>Each misprint as printed beside corrected, with the evidence.</summary>
internal static class ErrataSection
{
    public const string Id = "errata";

    public static string Anchor(int index) => $"erratum-{index + 1}";

    public static Section Of(Findings findings) => new(Id, "Errata", Html.Of($"""
        <p>A misprint is confirmed when the printed form is refuted and the corrected one is proved from the model.
        Every curve and check uses the corrected form.</p>
        {findings.Misprints.Select((misprint, index) => One(misprint, index, findings))}
        """));

    private static Html One(ErratumResult result, int index, Findings findings)
    {
        Erratum erratum = result.Erratum;
        Html Evidence(Witness witness) => Html.Of(
            $"""<p class="aside">{Html.Link(findings.AnchorOf(witness), witness.Name)}: {witness.Detail}</p>""");
        Html Side(string title, string tone, string latex, IEnumerable<Witness> witnesses) => Html.Of($"""
            <div class="step {tone}"><div class="about"><strong>{title}</strong></div>
            {Html.Math(latex, isDisplayed: true)}
            {witnesses.Select(Evidence)}</div>
            """);

        return Html.Of($"""
            <h3 id="{Anchor(index)}">{erratum.Where}: {erratum.Subject}
            {Html.Badge(result.Confirmed ? "confirmed" : "not confirmed", result.Confirmed)}</h3>
            <div class="sides">{Side("Printed", "bad", erratum.Printed, result.Witnesses.Take(1))}
            {Side("Corrected", "good", erratum.Corrected, result.Witnesses.Skip(1))}</div>
            <p><strong>Effect on the paper.</strong> {Prose.Line(erratum.Effect)}</p>
            """);
    }
}
