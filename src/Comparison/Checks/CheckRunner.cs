using System.Collections.Concurrent;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Runs checks.</summary>
public static class CheckRunner
{
    /// <summary>
    /// Runs the checks as one batch of simulations, and gives their results in the same order. Checks that ask for
    /// the same run share it, and no check's numbers depend on which others are run.
    /// </summary>
    /// <param name="checks">Such as <see cref="Check.All"/>.</param>
    /// <param name="effort">How much simulation each check gets.</param>
    /// <param name="options">The seed, threads, progress and run folder. A shard gives no results.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="ArgumentException">A simulation cannot fit in memory.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static IReadOnlyList<CheckResult> Run(
        IEnumerable<Check> checks,
        Effort effort = Effort.Standard,
        SamplingOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(checks);
        (Check Check, SampleRequest[] Requests)[] plan =
            [.. checks.Select(check => (check, check.Requests(effort).ToArray()))];
        SampleRequest[] requests = [.. plan.SelectMany(each => each.Requests)];
        SampleResult[] runs = [.. Simulation.Run(requests, options, cancellation)];
        if (runs.Length < requests.Length)
        {
            return [];
        }

        // Some checks spend a second on their theory. Taking one at a time keeps those from queuing behind each other.
        var results = new CheckResult[plan.Length];
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = (options ?? new SamplingOptions()).Threads,
            CancellationToken = cancellation,
        };
        var indices = Partitioner.Create(Enumerable.Range(0, plan.Length), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(indices, parallel, index =>
        {
            (Check check, SampleRequest[] own) = plan[index];
            int first = plan.Take(index).Sum(each => each.Requests.Length);
            results[index] = new CheckResult(check, check.Examine(runs[first..(first + own.Length)]));
        });
        return results;
    }
}
