namespace SpinIceTheory.Comparison;

/// <summary>One statement of the paper with the witnesses that bear on it.</summary>
internal sealed class CoverageRow
{
    private CoverageRow(PaperItem item, IReadOnlyList<Witness> witnesses)
    {
        Witness[] Of(WitnessKind kind, string? key) =>
            [.. witnesses.Where(witness => witness.Kind == kind && witness.Labels.Contains(key))];

        Item = item;
        Proofs = Of(WitnessKind.Proof, item.Key);
        Numerics = Of(WitnessKind.Numerics, item.Key);
        Witness[] direct = Of(WitnessKind.Simulation, item.Key);
        SimulatedThrough = direct.Length == 0 ? item.SimulatedThrough : null;
        Simulations = direct.Length == 0 ? Of(WitnessKind.Simulation, SimulatedThrough) : direct;
        Curves =
        [
            .. Curve.All
                .Where(curve => Witness.Keys(curve.Source).Contains(item.Key)
                    || Numerics.Any(witness => witness.Curve == curve.Name))
                .Select(curve => curve.Name),
        ];
    }

    public PaperItem Item { get; }

    /// <summary>Claims and errata.</summary>
    public IReadOnlyList<Witness> Proofs { get; }

    public IReadOnlyList<Witness> Numerics { get; }

    public IReadOnlyList<Witness> Simulations { get; }

    /// <summary>The equation, such as <c>3.19</c>, whose checks stand in for a direct one; otherwise null.</summary>
    public string? SimulatedThrough { get; }

    /// <summary>The names of the curves that compute it.</summary>
    public IReadOnlyList<string> Curves { get; }

    /// <summary>An erratum on it was refuted, so its other witnesses speak for the corrected form.</summary>
    public bool IsMisprinted => Proofs.Any(proof => proof is { IsErratum: true, Held: true });

    /// <summary>It has every witness that its kind needs, whether or not they held.</summary>
    public bool IsCovered => Item.Kind switch
    {
        ItemKind.Result => Simulations.Count > 0 && Proofs.Count + Numerics.Count > 0,
        ItemKind.Step => Proofs.Count > 0,
        ItemKind.Simulated => Simulations.Count > 0,
        _ => true,
    };

    /// <summary>It is covered, and none of its witnesses failed.</summary>
    public bool Held => IsCovered && Proofs.Concat(Numerics).Concat(Simulations).All(witness => witness.Held);

    /// <summary>The coverage table: one row for each statement of the paper, in its order.</summary>
    public static IReadOnlyList<CoverageRow> Table(IReadOnlyList<Witness> witnesses) =>
        [.. Paper.Items.Select(item => new CoverageRow(item, witnesses))];
}
