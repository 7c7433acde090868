using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>The layered gas of string defects, with their number fixed (Eq. 3.5) or free (Eq. 3.10).</summary>
internal static class LayeredSampler
{
    // A sweep costs the square of this.
    private const int MostCharges = 1024;

    private static readonly Parameter Size = Torus.SizeParameter("grid points a side", min: 2, max: 256);

    private static readonly Parameter Kappa =
        new("kappa", "strength of V = −κ ln r") { Min = 0, Max = 1, Default = 0.5 };

    public static Sampler FixedNumber { get; } = new(
        "layers",
        "The layered gas of string defects, with N charges in each layer",
        "Eq. 3.5",
        [
            Size,
            new Parameter("N", "positive charges in a layer") { Min = 1, Max = MostCharges, IsInteger = true },
            Kappa,
            Layers(most: 64, usual: 8),
        ],
        [
            .. Enumerable.Range(0, LayeredGas.Distances).Select(k =>
                new Quantity($"C{k}", $"density correlation of layers {k} apart at q = 2π/L, per charge")),
        ],
        values => new LayeredGas((int)values[0], (int)values[3], values[2], (int)values[1], Fugacity: 0).ToModel(
            means => Correlation(means, 1, 0), means => Correlation(means, 1, 1), means => Correlation(means, 1, 2)));

    // A string enters all layers at once, which succeeds exponentially rarely in a tall stack.
    public static Sampler FreeNumber { get; } = new(
        "strings",
        "The layered gas of string defects, at a fugacity",
        "Eq. 3.10",
        [
            Size,
            new Parameter("y", "fugacity of a charge on a grid point") { Min = 0, ExcludesMin = true },
            Kappa,
            Layers(most: 8, usual: 4),
        ],
        [new Quantity("N", "number of strings")],
        values => new LayeredGas((int)values[0], (int)values[3], values[2], FirstGuess(values), values[1])
            .ToModel(means => means[0]));

    /// <summary>⟨ρ(q) ρ*(q)⟩/N between layers this far apart, for one to four waves across the grid.</summary>
    public static double Correlation(double[] means, int waves, int apart) =>
        means[((waves - 1) * LayeredGas.Distances) + apart];

    private static Parameter Layers(int most, int usual) =>
        new("layers", "layers in the periodic stack") { Min = 2, Max = most, IsInteger = true, Default = usual };

    private static int FirstGuess(double[] values)
    {
        double free = Math.Ceiling(values[1] * values[0] * values[0]);
        return free <= MostCharges
            ? (int)free
            : throw new ArgumentException(
                Invariant($"y L² = {free} is out of range: lower y or L until it is at most {MostCharges}."));
    }
}
