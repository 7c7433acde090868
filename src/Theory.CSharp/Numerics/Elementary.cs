using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>Elementary functions in forms that neither overflow nor cancel.</summary>
internal static class Elementary
{
    /// <summary>eˣ − 1. Near zero, double.ExpM1 cancels and Math.NET 5.0's Expm1 keeps only eight digits.</summary>
    public static double ExpMinusOne(double x) =>
        Math.Abs(x) < 1 ? 2 * Math.Exp(x / 2) * Math.Sinh(x / 2) : Math.Exp(x) - 1;

    /// <summary>ln(1 + eˣ).</summary>
    public static double LogOnePlusExp(double x) => Math.Max(x, 0) + SpecialFunctions.Log1p(Math.Exp(-Math.Abs(x)));

    /// <summary>ln(eˣ − 1), for x ≥ 0.</summary>
    public static double LogExpMinusOne(double x) => x + Math.Log(-ExpMinusOne(-x));

    /// <summary>−p ln p, which is 0 at p = 0.</summary>
    public static double EntropyTerm(double p) => p > 0 ? -p * Math.Log(p) : 0;

    /// <summary>The entropy of a choice between two, of which one has the probability p &lt; 1.</summary>
    public static double BinaryEntropy(double p) => EntropyTerm(p) - (1 - p) * SpecialFunctions.Log1p(-p);
}
