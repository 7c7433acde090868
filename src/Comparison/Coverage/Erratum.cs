namespace SpinIceTheory.Comparison;

/// <summary>A misprint in the paper. Only <see cref="Confirm"/> says whether it is one.</summary>
/// <param name="Where">Such as <c>Eq. 3.9</c>.</param>
/// <param name="Subject">What is wrong, in a few words of plain text.</param>
/// <param name="Printed">The printed form, in LaTeX with no dollar signs.</param>
/// <param name="Corrected">The derived form, likewise.</param>
/// <param name="Effect">What it changes in the paper, as text with LaTeX between dollar signs.</param>
/// <param name="File">The derivation that holds the two statements below.</param>
/// <param name="Refutation">The name of the erratum that must be refuted.</param>
/// <param name="Proof">The name of the claim that must be proved.</param>
internal sealed record Erratum(
    string Where,
    string Subject,
    string Printed,
    string Corrected,
    string Effect,
    string File,
    string Refutation,
    string Proof)
{
    /// <summary>The name of a numerical check that must hold as well.</summary>
    public string? Numerics { get; init; }

    public ErratumResult Confirm(IReadOnlyList<Witness> witnesses)
    {
        Witness Find(WitnessKind kind, string name, string? file, bool isErratum) =>
            witnesses.FirstOrDefault(
                found => (found.Kind, found.Name, found.File, found.IsErratum) == (kind, name, file, isErratum))
            ?? new(kind, name, [], Held: false, "not run") { File = file, IsErratum = isErratum };

        List<Witness> found =
            [Find(WitnessKind.Proof, Refutation, File, true), Find(WitnessKind.Proof, Proof, File, false)];
        if (Numerics is not null)
        {
            found.Add(Find(WitnessKind.Numerics, Numerics, null, false));
        }

        return new(this, found);
    }
}

/// <summary>An erratum with its witnesses: the refutation, the proof, and any numerical check, in that order.</summary>
internal sealed record ErratumResult(Erratum Erratum, IReadOnlyList<Witness> Witnesses)
{
    public bool Confirmed => Witnesses.All(witness => witness.Held);
}
