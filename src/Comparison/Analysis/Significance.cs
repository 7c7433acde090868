using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// How unlikely a deviation is. An error that was itself estimated from few blocks is often too small, so deviations
/// follow Student's t: with 16 blocks, 4σ comes up 18 times as often as the normal law says.
/// </summary>
internal static class Significance
{
    // Beyond this Student's t is the normal law for any purpose here, and its incomplete beta function loses digits.
    private const double ManyDegrees = 1e6;

    /// <summary>The probability of a deviation of at least this many standard errors, to either side.</summary>
    public static double Tail(double inErrors, double degreesOfFreedom) =>
        2 * StudentT.CDF(0, 1, Math.Min(degreesOfFreedom, ManyDegrees), -inErrors);

    /// <summary>The deviation of a standard normal variable that has this two-sided probability.</summary>
    public static double NormalScore(double tail) => -Normal.InvCDF(0, 1, tail / 2);

    /// <summary>The deviation that chance exceeds with the given probability.</summary>
    public static double Margin(Estimate estimate, double probability) => estimate.Error * Math.Exp(Bisection.FindRoot(
        logErrors => Tail(Math.Exp(logErrors), estimate.DegreesOfFreedom) - probability, -10, 40, accuracy: 1e-6));
}
