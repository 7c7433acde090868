namespace SpinIceTheory.Comparison;

/// <summary>The three independent ways in which a formula is tested.</summary>
internal enum WitnessKind
{
    Proof,
    Numerics,
    Simulation,
}

/// <summary>One test that was run, and what it bears on.</summary>
/// <param name="Kind">Whether it is a claim, a numerical check or a check by simulation.</param>
/// <param name="Name">Its own name. That of a claim is unique only within its file.</param>
/// <param name="Labels">The keys of the <see cref="PaperItem"/>s that it bears on.</param>
/// <param name="Held">A claim was proved, an erratum refuted, or a check passed.</param>
/// <param name="Detail">Its verdict or finding, in plain text.</param>
internal sealed record Witness(WitnessKind Kind, string Name, IReadOnlyList<string> Labels, bool Held, string Detail)
{
    /// <summary>The derivation of a claim, such as <c>bethe.md</c>.</summary>
    public string? File { get; init; }

    /// <summary>It is an erratum, which holds by being refuted.</summary>
    public bool IsErratum { get; init; }

    /// <summary>The curve that a numerical check tests.</summary>
    public string? Curve { get; init; }

    /// <summary>Everything that one run has tested.</summary>
    public static IReadOnlyList<Witness> Gather(
        IEnumerable<Verification> proofs, IEnumerable<NumericalResult> numerics, IEnumerable<CheckResult> checks) =>
        [.. proofs.SelectMany(proof => proof.Claims).Select(Of), .. numerics.Select(Of), .. checks.Select(Of)];

    public static Witness Of(ClaimResult claim)
    {
        string verdict = claim.Verdict.ToString().ToLowerInvariant();
        string detail = claim.Detail.Length == 0 ? verdict : $"{verdict}: {claim.Detail}";
        return new(WitnessKind.Proof, claim.Name, Keys(claim.Label), claim.Passed, detail)
        {
            File = claim.File,
            IsErratum = claim.Expected == Verdict.Refuted,
        };
    }

    public static Witness Of(NumericalResult result) =>
        new(WitnessKind.Numerics, result.Name, Keys(result.Check.Labels), result.Held, result.Finding)
        {
            Curve = result.Check.Curve,
        };

    public static Witness Of(CheckResult result) =>
        new(WitnessKind.Simulation, result.Name, Keys(result.Check), result.Passed, result.Reason);

    public static IReadOnlyList<string> Keys(Check check) => [.. check.Equations.SelectMany(Keys)];

    /// <summary>"Eq. 4.2, entropy peak" has the keys "4.2" and "entropy peak".</summary>
    public static IReadOnlyList<string> Keys(string labels) =>
    [
        .. labels.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(label => label.StartsWith("Eq. ", StringComparison.Ordinal) ? label["Eq. ".Length..] : label),
    ];
}
