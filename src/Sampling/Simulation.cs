namespace SpinIceTheory.Sampling;

/// <summary>Runs samplers: independent replicas on all cores, equilibration discarded, errors analysed.</summary>
public static class Simulation
{
    /// <summary>Simulates one point.</summary>
    /// <exception cref="ArgumentException">It cannot fit in memory, or its target error is out of reach.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static SampleResult Run(
        SampleRequest request, SamplingOptions? options = null, CancellationToken cancellation = default) =>
        Run([request], options, cancellation)[0];

    /// <summary>Simulates many points as one batch, and gives their results in the same order.</summary>
    /// <exception cref="ArgumentException">One cannot fit in memory, or its target error is out of reach.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static IReadOnlyList<SampleResult> Run(
        IReadOnlyList<SampleRequest> requests,
        SamplingOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(requests);
        options = (options ?? new SamplingOptions()).For(requests);
        Job[] jobs = [.. requests.DistinctBy(request => request.Key).Select(request => new Job(request, options))];
        if (options.Store is FolderStore store && !store.Claim())
        {
            return [];
        }

        var runner = new Runner(options);
        while (jobs.Where(job => job.Round.Count > 0).ToArray() is { Length: > 0 } unfinished)
        {
            runner.Run([.. unfinished.SelectMany(job => job.Round)], cancellation);
            foreach (Job job in unfinished)
            {
                cancellation.ThrowIfCancellationRequested();
                job.PlanNextRound();
            }
        }

        options.Progress?.Report(new SamplingProgress(1, TimeSpan.Zero));

        // A shard leaves its work in the store, for the run that merges the shards.
        Dictionary<string, SampleResult?> results = jobs.ToDictionary(job => job.Request.Key, job => job.Result);
        return options.Store is { IsShard: true } ? [] : [.. requests.Select(request => results[request.Key]!)];
    }
}
