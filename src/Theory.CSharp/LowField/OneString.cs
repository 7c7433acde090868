namespace SpinIceTheory;

/// <summary>The last string in a box of 16 L³ spins (Eq. 3.21), derived in <c>derivations/one-string.md</c>.</summary>
internal static class OneString
{
    public static Curve Curve { get; } = new(
        "one-string",
        "The last string in a finite box",
        "Eq. 3.21",
        [Inputs.CubicCells, new("h", Inputs.ReducedField.Meaning) { Min = 0, Default = 0 }],
        [
            new("m", "magnetization with exactly one string", "μ per spin"),
            new("exponent", "−d ln(1/3 − m)/dh beyond that point"),
            new("weight", "Boltzmann factor of the string"),
        ],
        values => [Magnetization((int)values[0]), Exponent((int)values[0]), Weight((int)values[0], values[1])]);

    public static double Magnetization(int size) => 1.0 / 3 - 1 / (6.0 * size * size);

    public static double Exponent(int size) => StringKernel.Exponent * size;

    public static double Weight(int size, double h) => Math.Exp(-Exponent(size) * h);
}
