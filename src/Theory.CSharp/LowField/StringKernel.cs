using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>
/// The mean-field response of the layered gas of strings (Eq. 3.9, corrected), derived in
/// <c>derivations/mean-field.md</c>. The layer k counts from the probe, in either direction.
/// </summary>
public static class StringKernel
{
    /// <summary>E_s/b, the cost of a string per layer, and so the slope of ln ξ_MF² against h.</summary>
    internal const double Exponent = 8.0 / 3;

    private static readonly Parameter Distance = new("r", "distance in the plane", "ξ") { Min = 0 };

    private static readonly Parameter WaveNumber =
        new("s", "wave number in the plane", "1/ξ") { Min = 0, ExcludesMin = true };

    private static readonly Parameter Layer =
        new("k", "layers from the probe") { Min = -1e9, Max = 1e9, IsInteger = true };

    internal static Curve Curve { get; } = new(
        "kernel",
        "The mean-field response of the strings to a probe, corrected",
        "Eq. 3.9",
        [Distance, Layer],
        [new("G", "ξ² times the kernel in space")],
        values => [InSpace(values[0], (int)values[1])]);

    internal static Curve PrintedCurve { get; } = new(
        "kernel-printed",
        "The same response as misprinted",
        "Eq. 3.9",
        [Distance, Layer],
        [new("G", "ξ² times the printed kernel in space")],
        values => [PrintedInSpace(values[0], (int)values[1])]);

    internal static Curve FourierCurve { get; } = new(
        "kernel-fourier",
        "The same response at one wave number",
        "Eq. 3.9",
        [WaveNumber, Layer],
        [
            new("G", "the kernel"),
            new("G_printed", "the kernel as misprinted"),
            new("correlation", "density correlation of layers k apart, 2s²G"),
        ],
        values =>
        {
            (double s, int k) = (values[0], (int)values[1]);
            return [Fourier(s, k), PrintedFourier(s, k), DensityCorrelation(s, k)];
        });

    internal static Curve DensityCurve { get; } = new(
        "string-density",
        "The mean-field density of strings",
        "Eq. 3.10",
        [Inputs.ReducedField],
        [new("n", "⟨N⟩/A", "per cutoff²")],
        values => [StringDensity(values[0])]);

    /// <summary>
    /// ξ² times the density that a repulsive probe drives away, at r ≥ 0 in units of ξ. The integral of Eq. 3.9 is
    /// I_k(r/√2) K_k(r/√2)/4π, which is infinite at the probe itself.
    /// </summary>
    public static double InSpace(double r, int k) =>
        BesselProduct.Evaluate((int)Math.Abs(Layer.Require(k)), Distance.Require(r) / Constants.Sqrt2) / (4 * Math.PI);

    /// <summary>The pure number G_k = λ^(−|k|)/2R at the wave number s &gt; 0, in units of 1/ξ.</summary>
    public static double Fourier(double s, int k) => Decay(s, k) / 2 / s / double.Hypot(s, Constants.Sqrt2);

    /// <summary>The correlation 2s²G_k of the densities in layers k apart, per string, at s &gt; 0 in 1/ξ.</summary>
    public static double DensityCorrelation(double s, int k) => Decay(s, k) * (s / double.Hypot(s, Constants.Sqrt2));

    /// <summary>The in-plane length ξ_MF at h = b/T ≥ 0, in cutoffs (Eq. 3.11).</summary>
    public static double CorrelationLength(double h) =>
        Math.Exp(Exponent * Inputs.ReducedField.Require(h) / 2 + Math.Log(ScreeningLength(1, Heights.Kappa)));

    /// <summary>ξ for a given number of strings per unit area.</summary>
    internal static double ScreeningLength(double density, double kappa) =>
        1 / Math.Sqrt(4 * Math.PI * kappa * density);

    /// <summary>⟨N⟩/A = y.</summary>
    internal static double StringDensity(double h) => Math.Exp(-Exponent * h);

    /// <summary>The integrand of Eq. 3.9 as printed, which is the true one times 4/(3 − λ⁻²).</summary>
    internal static double PrintedFourier(double s, int k) => Fourier(s, k) * (4 / (3 - Decay(s, 2)));

    /// <summary>Eq. 3.9 as printed. That factor is a geometric series in λ⁻², and each λ⁻¹ is one more layer.</summary>
    internal static double PrintedInSpace(double r, int k)
    {
        const int termsToLastDigit = 36;
        int layer = (int)Math.Abs(Layer.Require(k));
        double x = Distance.Require(r) / Constants.Sqrt2;
        return Enumerable.Range(0, termsToLastDigit).Sum(j => BesselProduct.Evaluate(layer + 2 * j, x) / Math.Pow(3, j))
            / (3 * Math.PI);
    }

    /// <summary>λ^(−|k|), with λ = 1 + s² + R = exp(2 asinh(s/√2)).</summary>
    private static double Decay(double s, int k) =>
        Math.Exp(-2 * Math.Abs(Layer.Require(k)) * Math.Asinh(WaveNumber.Require(s) / Constants.Sqrt2));
}
