namespace SpinIceTheory;

/// <summary>The entropies that survive at T = 0, in k_B per spin; see <c>derivations/zero-field.md</c>.</summary>
internal static class IceEntropy
{
    public static Curve Curve { get; } = new(
        "residual-entropy",
        "The entropies that survive at T = 0",
        "Sec. III A, Sec. IV",
        [],
        [
            new("S_pauling", "Pauling's estimate at zero field", "k_B per spin"),
            new("S_plateau", "exact, on the plateau", "k_B per spin"),
            new("S_peak", "exact, at the critical field", "k_B per spin"),
        ],
        _ => [Pauling, Plateau, MonomerDimer.Solve(1).Entropy]);

    public static double Pauling => Math.Log(1.5) / 2;

    /// <summary>Cl₂(π/3)/4π, that of dimers on the honeycomb lattice.</summary>
    public static double Plateau => TiltedField.Entropy([1.0 / 3, 1.0 / 3, 1.0 / 3]);
}
