namespace SpinIceTheory.Sampling;

/// <summary>The error of any smooth function of means, from how it moves when one bin is left out.</summary>
internal static class Jackknife
{
    /// <summary>A relative error this small comes from rounding the sums of a constant.</summary>
    public const double RoundingNoise = 1e-13;

    // A run that saw no event may have been due four of these errors' worth, at odds of exp(−8).
    private const double UnseenEvents = 2;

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

    /// <summary>The value and its error, with no autocorrelation time. The error is 0 if nothing moves it.</summary>
    public static Estimate Of(Bins[] runs, Func<double[][], double> function)
    {
        double value = function([.. runs.Select(run => run.Means)]);
        (double Variance, double Uncertainty, double Unseen)[] parts = [.. runs.Distinct().Select(run =>
        {
            double[] varied = new double[run.Means.Length];
            double[][] means = [.. runs.Select(each => each == run ? varied : each.Means)];
            return Vary(run, varied, () => function(means) - value);
        })];

        double variance = parts.Sum(part => part.Variance), unseen = parts.Sum(part => part.Unseen);
        double error = Math.Sqrt(Math.Max(variance, unseen));
        if (error <= RoundingNoise * Math.Abs(value) || unseen > variance)
        {
            double bound = error <= RoundingNoise * Math.Abs(value) ? 0 : error;
            return new Estimate(value, bound, runs.Sum(run => run.Count - 1)) { IsReliable = false, IsBound = true };
        }

        // Satterthwaite's degrees of freedom. When k events stand out of many quiet bins, they come to about 2k.
        double freedom = 2 * variance * variance / parts.Sum(part => part.Uncertainty);
        return new(value, error, freedom) { IsReliable = freedom >= Math.Min(16, runs.Min(run => run.Count) / 8.0) };
    }

    /// <summary>One run's share of the variance, the variance of that share, and its least credible size.</summary>
    private static (double Variance, double Uncertainty, double Unseen) Vary(
        Bins run, double[] means, Func<double> shift)
    {
        double sum = 0, squares = 0;
        for (int bin = 0; bin < run.Count; bin++)
        {
            // Weighting by the share that is left keeps the variance unbiased when bins differ in size.
            double term = run.LeaveOut(bin, means) * Math.Pow(shift(), 2);
            sum += term;
            squares += term * term;
        }

        // The uncertainty is that of Gaussian bins, or more if a few bins carry most of the variance.
        double uncertainty = Math.Max(2 * sum * sum / (run.Count - 1), squares - (sum * sum / run.Count));
        double unseen = 0;
        foreach (RareEvent rare in run.RareEvents)
        {
            run.Suppose(rare, UnseenEvents, means);
            unseen += Math.Pow(shift(), 2);
        }

        return (sum, uncertainty, unseen);
    }
}
