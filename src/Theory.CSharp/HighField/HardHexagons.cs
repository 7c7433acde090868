using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>The hard-hexagon gas, per site of the triangular lattice.</summary>
internal readonly record struct HardHexagonState(double LogPartitionFunction, double Density, double Entropy);

/// <summary>
/// Baxter's exact solution (J. Phys. A 13, L61), the entropy spike of the triangular antiferromagnet in Sec. VII.
/// The activity and ln Z are both infinite products in a nome x: negative in the fluid, positive in the solid.
/// </summary>
internal static class HardHexagons
{
    /// <summary>At these |x| the activity equals its critical value to the last digit.</summary>
    private const double LastFluidNome = 0.96, LastSolidNome = 0.85;

    private static readonly double CriticalActivity = (11 + 5 * Math.Sqrt(5)) / 2;

    private static readonly Parameter Activity =
        new("activity", "weight of one hexagon") { Min = 0, ExcludesMin = true, Default = 1 };

    public static Curve Curve { get; } = new(
        "hard-hexagons",
        "Baxter's exact solution of the hard-hexagon gas",
        "Sec. VII",
        [Activity],
        [new("lnZ", "ln Z per site"), new("density", "hexagons per site"), new("S", "entropy", "k_B per site")],
        values =>
        {
            var (logPartitionFunction, density, entropy) = Solve(values[0]);
            return [logPartitionFunction, density, entropy];
        });

    public static HardHexagonState Solve(double activity) =>
        Activity.Require(activity) <= CriticalActivity ? Fluid(Math.Log(activity)) : Solid(Math.Log(activity));

    private static HardHexagonState Fluid(double logActivity)
    {
        // activity = −x (H/G)⁵
        double x = -Math.Exp(Roots.OfIncreasing(
            log => log + 5 * (LogH(-Math.Exp(log)) - LogG(-Math.Exp(log))) - logActivity,
            -800,
            Math.Log(LastFluidNome)));
        double logZ = 3 * LogH(x) - 2 * LogG(x) + 2 * LogProduct(x, 5, 5)
            + LogProduct(x, 6, 2, 3, 3, 4) - LogProduct(x, 6, 1, 5, 6, 6);
        double density = -x * Math.Exp(LogG(x) + LogH(Math.Pow(x, 6)) + LogProduct(x, 6, 3) - LogProduct(x, 2, 1));
        return new(logZ, density, logZ - density * logActivity);
    }

    private static HardHexagonState Solid(double logActivity)
    {
        // activity = (G/H)⁵/x
        double x = Math.Exp(Roots.OfIncreasing(
            log => log + 5 * (LogH(Math.Exp(log)) - LogG(Math.Exp(log))) + logActivity, -800, Math.Log(LastSolidNome)));

        // Both are counted from the close-packed crystal, which keeps the small entropy of the solid exact.
        double extraLogZ = 4 * LogG(x) / 3 - LogH(x) / 3 + 2 * LogProduct(x, 5, 5)
            + LogProduct(x, 3, 1, 2) - LogProduct(x, 3, 3, 3);
        double shared = LogH(x) + LogProduct(x, 1, 1) - 2 * LogProduct(x, 3, 3);
        double minority = x * x * Math.Exp(shared + LogH(Math.Pow(x, 9)) + LogProduct(x, 9, 9));
        double vacancies = -Elementary.ExpMinusOne(shared + LogG(x) + LogProduct(x, 1, 1)) / 3 - minority;
        return new(logActivity / 3 + extraLogZ, 1.0 / 3 - vacancies, extraLogZ + vacancies * logActivity);
    }

    /// <summary>The logarithms of the two Rogers-Ramanujan functions.</summary>
    private static double LogG(double x) => -LogProduct(x, 5, 1, 4);

    private static double LogH(double x) => -LogProduct(x, 5, 2, 3);

    /// <summary>ln Π (1 − x^(first + n·period)) over n ≥ 0 and over each of the first powers.</summary>
    private static double LogProduct(double x, int period, params ReadOnlySpan<int> firstPowers)
    {
        double sum = 0;
        foreach (int first in firstPowers)
        {
            for (int power = first; Math.Pow(Math.Abs(x), power - first) > 1e-18; power += period)
            {
                sum += SpecialFunctions.Log1p(-Math.Pow(x, power));
            }
        }

        return sum;
    }
}
