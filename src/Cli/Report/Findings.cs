using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>What one run of all three witnesses found out about the paper.</summary>
internal sealed class Findings
{
    public Findings(
        IReadOnlyList<Verification> proofs, IReadOnlyList<NumericalResult> numerics, IReadOnlyList<CheckResult> checks)
    {
        (Proofs, Numerics, Checks) = (proofs, numerics, checks);
        IReadOnlyList<Witness> witnesses = Witness.Gather(proofs, numerics, checks);
        Misprints = Errata.Confirm(witnesses);
        Coverage = CoverageRow.Table(witnesses);
        Tallies =
        [
            DerivationSections.Proved(proofs),
            Tally.Of(ErrataSection.Id, "misprints confirmed", Misprints, misprint => misprint.Confirmed),
            Tally.Of(NumericsSection.Id, "numerical checks hold", numerics, result => result.Held),
            Tally.Of(CheckSections.Id, "checks by simulation pass", checks, check => check.Passed),
        ];
    }

    public IReadOnlyList<Verification> Proofs { get; }

    public IReadOnlyList<NumericalResult> Numerics { get; }

    public IReadOnlyList<CheckResult> Checks { get; }

    public IReadOnlyList<ErratumResult> Misprints { get; }

    public IReadOnlyList<CoverageRow> Coverage { get; }

    public IReadOnlyList<Tally> Tallies { get; }

    /// <summary>Everything that did not hold, with its place on the page and the reason in plain text.</summary>
    public IEnumerable<(string Anchor, string Text)> Failures =>
    [
        .. DerivationSections.Failures(Proofs),
        .. Misprints.Index().Where(each => !each.Item.Confirmed).Select(each =>
            (ErrataSection.Anchor(each.Index), $"The misprint in {each.Item.Erratum.Where} is not confirmed.")),
        .. Numerics.Where(result => !result.Held)
            .Select(result => (NumericsSection.Anchor(result.Name), $"{result.Name}: {result.Finding}")),
        .. Checks.Where(check => !check.Passed)
            .Select(check =>
                (CheckSections.Anchor(check.Name), $"{check.Name}: {check.Outcome.Word()}. {check.Reason}")),
        .. Coverage.Where(row => !row.IsCovered)
            .Select(row => (CoverageSection.Id, $"{row.Item.Where} ({row.Item.Key}) lacks a witness.")),
    ];

    /// <summary>The place on the page where a witness gives its evidence.</summary>
    public string AnchorOf(Witness witness) => witness.Kind switch
    {
        WitnessKind.Proof => DerivationSections.Anchor(Proofs, witness.File, witness.Name),
        WitnessKind.Numerics => NumericsSection.Anchor(witness.Name),
        _ => CheckSections.Anchor(witness.Name),
    };
}
