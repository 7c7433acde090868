namespace SpinIceTheory;

/// <summary>
/// The Bethe approximation with Nagle's corrections for the closed loops of the honeycomb lattice, through y²⁰,
/// where y = x². Every function takes the pure number z &gt; 0; a dimer weighs z².
/// </summary>
public static class NagleSeries
{
    private const int Order = 20;

    private static readonly Lazy<double[]> Terms = new(() => Coefficients(Order));

    internal static Curve Curve { get; } = new(
        "series",
        "Between the plateaux, from Nagle's series through y²⁰",
        "Sec. IV",
        [Inputs.Fugacity],
        [Quantity.Magnetization, Quantity.Entropy],
        values => [Magnetization(values[0]), Entropy(values[0])]);

    /// <summary>The magnetization, in μ per spin.</summary>
    public static double Magnetization(double z) => Solve(z).Magnetization;

    /// <summary>The entropy, in k_B per spin.</summary>
    public static double Entropy(double z) => Solve(z).Entropy;

    /// <summary>The coefficients of y⁰ … y^order in ln Z − F per cell, where F is the Bethe value.</summary>
    internal static double[] Coefficients(int order) => LoopEnumeration.LogCoefficients(order);

    /// <summary>The sum of the series. Its error fields are left at zero.</summary>
    internal static MonomerDimerState Solve(double z)
    {
        var cavity = BetheCavity.At(z);
        double correction = 0;
        double slope = 0; // d correction / d ln z
        for (int n = 1; n <= Order; n++)
        {
            double term = Terms.Value[n] * Math.Pow(cavity.Y, n);
            correction += term;
            slope += 2 * n * term * cavity.Response;
        }

        return new MonomerDimerState
        {
            LogPartitionFunction = cavity.LogPartitionFunction + correction,
            MonomerDensity = cavity.MonomerDensity - slope / 2,
            Entropy = cavity.Entropy + (correction - slope * Math.Log(z)) / 4,
        };
    }
}
