using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>I_k(x) K_k(x), which stays of order 1/√(k² + x²) where its factors overflow and underflow.</summary>
internal static class BesselProduct
{
    /// <summary>From this √(k² + x²) on, two terms of Debye's expansion (DLMF 10.41) are exact to rounding.</summary>
    private const double Asymptotic = 1e4;

    /// <summary>The product, for k ≥ 0 and x ≥ 0.</summary>
    public static double Evaluate(int k, double x)
    {
        double radius = double.Hypot(k, x);
        if (radius >= Asymptotic)
        {
            double t2 = Math.Pow(k / radius, 2);
            return (1 + (1 - t2) * (1 - 5 * t2) / 8 / radius / radius) / 2 / radius;
        }

        if (x < 1e-100)
        {
            return k > 0 ? 0.5 / k : Constants.Ln2 - Math.Log(x) - Constants.EulerMascheroni;
        }

        // By the Wronskian, 1/(I_k K_k) = x K_(k+1)/K_k + x I_(k+1)/I_k. Each ratio recurs in its stable direction.
        // Math.NET 5.0's scaled K₀ is wrong for x ≤ 2, where the plain functions serve.
        double ratioOfK = x <= 2
            ? x * SpecialFunctions.BesselK1(x) / SpecialFunctions.BesselK0(x)
            : x * SpecialFunctions.BesselK1e(x) / SpecialFunctions.BesselK0e(x);
        for (int n = 1; n <= k; n++)
        {
            ratioOfK = 2 * n + x * x / ratioOfK;
        }

        double ratioOfI = 0;
        for (int n = k + 30 + (int)(7 * Math.Sqrt(x)); n > k; n--)
        {
            ratioOfI = x * x / (2 * n + ratioOfI);
        }

        return 1 / (ratioOfK + ratioOfI);
    }
}
