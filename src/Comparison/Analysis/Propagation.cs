using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Errors of sums of independent estimates. Estimates that share a run need the jackknife instead.</summary>
internal static class Propagation
{
    /// <summary>A number that was not simulated, with an error that is known exactly.</summary>
    public static Estimate Constant(double value, double error = 0) => new(value, error);

    /// <summary>The weighted sum, with Satterthwaite's degrees of freedom.</summary>
    public static Estimate Linear(IReadOnlyList<double> weights, IReadOnlyList<Estimate> terms)
    {
        double value = 0, variance = 0, uncertainty = 0;
        bool isReliable = true;
        foreach ((double weight, Estimate term) in weights.Zip(terms).Where(pair => pair.First != 0))
        {
            double share = Math.Pow(weight * term.Error, 2);
            value += weight * term.Value;
            variance += share;
            uncertainty += share > 0 ? share * share / term.DegreesOfFreedom : 0;
            isReliable &= term.IsReliable;
        }

        double freedom = uncertainty > 0 ? variance * variance / uncertainty : double.PositiveInfinity;
        return new(value, Math.Sqrt(variance), freedom) { IsReliable = isReliable };
    }

    /// <summary>The estimate of <c>factor × estimate + offset</c>.</summary>
    public static Estimate Scaled(this Estimate estimate, double factor, double offset = 0) =>
        estimate with { Value = (factor * estimate.Value) + offset, Error = Math.Abs(factor) * estimate.Error };
}
