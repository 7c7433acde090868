namespace SpinIceTheory.Cli.Report;

/// <summary>The page of <c>spinice verify --out FILE.html</c>.</summary>
internal static class DerivationPage
{
    public static void Write(string path, IReadOnlyList<Verification> files)
    {
        Tally[] tallies = [DerivationSections.Proved(files), DerivationSections.Refuted(files)];
        Html verdict = VerdictBlock.Of(
            "Every claim has the verdict expected of it.",
            tallies.Where(tally => tally.Total > 0),
            DerivationSections.Failures(files));
        new Page(
            files is [Verification only] ? $"Verification of {only.Derivation.Name}" : "Verification of derivations",
            Html.Of($"<p>Checked by SpinIceTheory {App.Version}.</p>"),
            verdict,
            [DerivationSections.All(files)]).Write(path);
    }
}
