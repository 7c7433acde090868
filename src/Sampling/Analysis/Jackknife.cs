namespace SpinIceTheory.Sampling;

/// <summary>The error of any smooth function of means, from how it moves when one bin is left out.</summary>
internal static class Jackknife
{
    // A relative error this small comes from rounding the sums of a constant.
    private const double RoundingNoise = 1e-13;

    /// <summary>Estimates a function whose argument i is the means of result i. Results may repeat.</summary>
    public static Estimate Of(IReadOnlyList<SampleResult> results, Func<double[][], double> function)
    {
        Estimate estimate = Of([.. results.Select(result => result.Bins)], function);
        return estimate with
        {
            Tau = results.Max(result => result.Estimates.Max(observed => observed.Tau)),
            IsReliable = estimate.IsReliable && results.All(result => result.IsLongEnough),
        };
    }

    /// <summary>The value and its error, with no autocorrelation time.</summary>
    public static Estimate Of(Bins[] runs, Func<double[][], double> function)
    {
        double value = function([.. runs.Select(run => run.Means)]);
        double variance = 0, uncertainty = 0;
        foreach (Bins run in runs.Distinct())
        {
            double[] others = new double[run.Means.Length];
            double[][] means = [.. runs.Select(each => each == run ? others : each.Means)];
            double sum = 0, squares = 0;
            for (int bin = 0; bin < run.Count; bin++)
            {
                // Weighting by the share that is left keeps the variance unbiased when bins differ in size.
                double share = run.LeaveOut(bin, others);
                double shift = function(means) - value;
                double term = share * shift * shift;
                sum += term;
                squares += term * term;
            }

            // The variance of this variance: that of Gaussian bins, or more if a few bins carry most of it.
            variance += sum;
            uncertainty += Math.Max(2 * sum * sum / (run.Count - 1), squares - (sum * sum / run.Count));
        }

        double error = Math.Sqrt(variance);
        return error <= RoundingNoise * Math.Abs(value)
            ? new Estimate(value, 0, runs.Sum(run => run.Count - 1)) { IsReliable = false }
            : WithFreedom(value, error, 2 * variance * variance / uncertainty, runs.Min(run => run.Count));
    }

    // Satterthwaite's degrees of freedom. When k events stand out of many quiet bins, they come to about 2k.
    private static Estimate WithFreedom(double value, double error, double freedom, int bins) =>
        new(value, error, freedom) { IsReliable = freedom >= Math.Min(16, bins / 4.0) };
}
