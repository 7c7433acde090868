namespace SpinIceTheory;

/// <summary>
/// The Bethe approximation to the monomer-dimer model between the two plateaux (Eqs. 4.2 and 4.3), derived in
/// <c>derivations/bethe.md</c>. Every function takes the pure number z &gt; 0; a dimer weighs z².
/// </summary>
public static class Bethe
{
    internal static Curve Curve { get; } = new(
        "bethe",
        "Between the plateaux, in the Bethe approximation",
        "Eq. 4.2, Eq. 4.3",
        [Inputs.Fugacity],
        [Quantity.Magnetization, Quantity.Entropy],
        values => [Magnetization(values[0]), Entropy(values[0])]);

    /// <summary>z = exp(−(b − 6J)/3T), for a temperature T, a field b = μB/k_B and an exchange J in kelvin.</summary>
    public static double Fugacity(double temperature, double field, double exchange = 1) =>
        Math.Exp(-Detuning(temperature, field, exchange) / 3);

    /// <summary>The magnetization, in μ per spin (Eq. 4.2).</summary>
    public static double Magnetization(double z) => BetheCavity.At(z).Magnetization;

    /// <summary>The entropy, in k_B per spin (Eq. 4.3).</summary>
    public static double Entropy(double z) => BetheCavity.At(z).Entropy;

    /// <summary>The slope T ∂m/∂b, a pure number.</summary>
    public static double Susceptibility(double z) => BetheCavity.At(z).Susceptibility;

    /// <summary>ln Z per cell of four spins, counted from the saturated state.</summary>
    internal static double LogPartitionFunction(double z) => BetheCavity.At(z).LogPartitionFunction;

    /// <summary>The fraction of honeycomb sites that no dimer covers.</summary>
    internal static double MonomerDensity(double z) => BetheCavity.At(z).MonomerDensity;

    /// <summary>The x of Eqs. 4.2 and 4.3.</summary>
    internal static double CavityField(double z) => BetheCavity.At(z).X;

    /// <summary>(b − 6J)/T.</summary>
    internal static double Detuning(double temperature, double field, double exchange) =>
        Math.FusedMultiplyAdd(-6, Inputs.Exchange.Require(exchange), Inputs.Field.Require(field))
        / Inputs.Temperature.Require(temperature);
}
