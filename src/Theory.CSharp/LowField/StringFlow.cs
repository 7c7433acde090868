using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;

namespace SpinIceTheory;

/// <summary>
/// The renormalization group for dilute strings (Eqs. 3.14 to 3.20), derived in <c>derivations/rg.md</c>. Here
/// h = b/T ≥ 0, and the cutoff τ ≥ 1 and all lengths are in units of the bare cutoff.
/// </summary>
public static class StringFlow
{
    /// <summary>The slope of ln ξ² against h at high field.</summary>
    internal const double Exponent = 2 * StringKernel.Exponent / Dimension;

    /// <summary>2 − κ, the rate at which a lone dipole's fugacity grows.</summary>
    private const double Dimension = 2 - Heights.Kappa;

    private static readonly Parameter Cutoff = CutoffUpTo(double.PositiveInfinity);
    private static readonly Parameter Length = LengthUpTo(1e9);
    private static readonly Parameter IntegratedCutoff = CutoffUpTo(1e4);
    private static readonly Parameter IntegratedLength = LengthUpTo(16);
    private static readonly Quantity DipoleFugacity = new("y", "fugacity of dipoles of length l");

    internal static Curve Curve { get; } = new(
        "rg",
        "The fugacities of string segments under the RG flow",
        "Eq. 3.17",
        [Inputs.ReducedField, Cutoff, Length],
        [DipoleFugacity],
        values => [Fugacity(values[0], values[1], (int)values[2])]);

    internal static Curve IntegratedCurve { get; } = new(
        "rg-flow",
        "The same fugacities, by integrating the flow numerically",
        "Eq. 3.14, Eq. 3.15, Eq. 3.16",
        [Inputs.ReducedField, IntegratedCutoff, IntegratedLength],
        [DipoleFugacity],
        values => [IntegratedFugacity(values[0], values[1], (int)values[2])]);

    internal static Curve LengthsCurve { get; } = new(
        "correlation-lengths",
        "The in-plane correlation length of strings, by mean field and by RG",
        "Eq. 3.11, Eq. 3.18, Eq. 3.19",
        [Inputs.ReducedField],
        [
            new("xi_mf", "mean-field length", "cutoffs"),
            new("xi_rg", "RG length", "cutoffs"),
            new("xi_rg_printed", "RG length as misprinted", "cutoffs"),
        ],
        values =>
        [
            StringKernel.CorrelationLength(values[0]),
            CorrelationLength(values[0]),
            PrintedCorrelationLength(values[0]),
        ]);

    internal static Curve SegmentCurve { get; } = new(
        "segment-length",
        "The length of string that a tube of diameter tau holds",
        "Eq. 3.20",
        [Inputs.ReducedField, Cutoff],
        [new("l_tau", "segment length; infinite from tau = xi_rg on", "layers")],
        values => [SegmentLength(values[0], values[1])]);

    /// <summary>The fugacity y_l of dipoles that span l ≥ 1 layers, a pure number (Eq. 3.17).</summary>
    public static double Fugacity(double h, double tau, int l)
    {
        double logFirst = LogBareFugacity(h) + Dimension * Math.Log(Cutoff.Require(tau));
        return Math.Exp(Length.Require(l) == 1 ? logFirst : logFirst + (l - 1) * LogRatio(h, tau));
    }

    /// <summary>The in-plane correlation length ξ_RG, in cutoffs (Eq. 3.18, and Eq. 3.19 corrected).</summary>
    public static double CorrelationLength(double h) =>
        Math.Exp(Elementary.LogOnePlusExp(Math.Log(Dimension) - LogBareFugacity(h)) / Dimension);

    /// <summary>The l, in layers, at which y_l/y₁ = 1/e (Eq. 3.20); infinite for τ ≥ ξ_RG.</summary>
    public static double SegmentLength(double h, double tau) =>
        LogRatio(h, Cutoff.Require(tau)) is < 0 and double logRatio ? 1 - 1 / logRatio : double.PositiveInfinity;

    /// <summary>ξ_RG as Eq. 3.19 prints it, without the 2π of y₀.</summary>
    internal static double PrintedCorrelationLength(double h) =>
        Math.Exp(Elementary.LogOnePlusExp(Math.Log(Dimension) + StringKernel.Exponent * h) / Dimension);

    /// <summary>y_l from Eqs. 3.14 and 3.15 by the classical Runge-Kutta rule, with no use of their solution.</summary>
    internal static double IntegratedFugacity(double h, double tau, int l)
    {
        // The flow is homogeneous: y_l is y₀^l times its value for y₀ = 1, which stays within the range of a double.
        double time = Math.Log(IntegratedCutoff.Require(tau));
        Vector<double> start = CreateVector.Dense((int)IntegratedLength.Require(l), i => i == 0 ? 1.0 : 0);
        int steps = (int)(100 * l * (1 + time));
        Vector<double> end = RungeKutta.FourthOrder(start, 0, time, steps, (_, y) => Rates(y))[^1];
        return Math.Exp(l * LogBareFugacity(h) + Math.Log(end[l - 1]));
    }

    private static Vector<double> Rates(Vector<double> y) => y.MapIndexed(
        (i, fugacity) => Dimension * fugacity + Enumerable.Range(0, i).Sum(m => y[m] * y[i - 1 - m]), Zeros.Include);

    /// <summary>ln y₀, with y₀ = 2π exp(−E_s/T).</summary>
    private static double LogBareFugacity(double h) =>
        Math.Log(Constants.Pi2) - StringKernel.Exponent * Inputs.ReducedField.Require(h);

    /// <summary>ln(y_(l+1)/y_l), the bracket of Eq. 3.17.</summary>
    private static double LogRatio(double h, double tau) =>
        LogBareFugacity(h) - Math.Log(Dimension) + Elementary.LogExpMinusOne(Dimension * Math.Log(tau));

    private static Parameter CutoffUpTo(double most) => new("tau", "cutoff length", "cutoffs") { Min = 1, Max = most };

    private static Parameter LengthUpTo(double most) =>
        new("l", "dipole length", "layers") { Min = 1, Max = most, IsInteger = true };
}
