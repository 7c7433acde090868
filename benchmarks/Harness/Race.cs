namespace SpinIceTheory.Benchmarks;

/// <summary>Races a sampler against baseline.c to the same error in m: whole processes, on one thread.</summary>
internal static class Race
{
    // The baseline knows its variance to 20% from one run, so runs are pooled. The two take turns, to share any drift.
    private const int Rounds = 3, BaselineRunsInRound = 4;

    // The two must have sampled the same model.
    private const double MostDeviations = 4;

    /// <param name="bench">Runs the programs.</param>
    /// <param name="baseline">The baseline's words without a seed, such as <c>loop 10 0.5 100000</c>.</param>
    /// <param name="sample">The sampler and its parameters, such as <c>ice L=10 h=0.5</c>.</param>
    /// <param name="error">The error to reach. The baseline's time is scaled to it, as 1/error².</param>
    /// <param name="atLeast">The target for the ratio of the times.</param>
    public static IEnumerable<Reading> ToError(
        Bench bench, string baseline, string sample, double error, double atLeast)
    {
        List<Execution> theirs = [], ours = [];
        for (int round = 1; round <= Rounds; round++)
        {
            theirs.AddRange(Enumerable.Range(theirs.Count + 1, BaselineRunsInRound)
                .Select(seed => bench.Baseline($"{baseline} {seed}")));
            ours.Add(bench.Sample($"{sample} --error {error} --seed {round}"));
        }

        double theirVariance = theirs.Average(run => Math.Pow(run.Value("m_err"), 2));
        double ourVariance = ours.Average(run => Math.Pow(run.Column("m_err"), 2));
        double theirTime = theirs.Average(run => run.Seconds) * theirVariance / (error * error);
        double ourTime = ours.Average(run => run.Seconds);
        double gap = Math.Abs(theirs.Average(run => run.Value("m")) - ours.Average(run => run.Column("m")));
        double spread = Math.Sqrt((theirVariance / theirs.Count) + (ourVariance / ours.Count));
        return
        [
            new($"baseline.c, time to ±{error:g2}", theirTime, "s"),
            new($"spinice, time to ±{error:g2}", ourTime, "s"),
            new("speed over the baseline", theirTime / ourTime, "times") { AtLeast = atLeast },
            new("difference between their values of m", gap / spread, "errors") { AtMost = MostDeviations },
        ];
    }
}
