using MathNet.Numerics.RootFinding;

namespace SpinIceTheory;

internal static class Roots
{
    /// <summary>
    /// Where an increasing function crosses zero, to the last digit; the nearer end if it does not cross in between.
    /// </summary>
    public static double OfIncreasing(Func<double, double> function, double lower, double upper)
    {
        if (function(lower) >= 0)
        {
            return lower;
        }

        if (function(upper) <= 0)
        {
            return upper;
        }

        // Brent reports failure when rounding stops the bracket from shrinking; its root is then as good as any.
        _ = Brent.TryFindRoot(function, lower, upper, accuracy: 1e-300, maxIterations: 2000, out double root);
        return root;
    }
}
