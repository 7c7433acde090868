using System.Collections.Concurrent;
using System.Diagnostics;

namespace SpinIceTheory.Sampling;

/// <summary>Runs rounds of work units on threads, costliest first, and reports their progress.</summary>
internal sealed class Runner(SamplingOptions options)
{
    private const double LargeChainBytes = 32e6;

    // The work that follows a pilot is not known yet: guess that it is this many times the pilot.
    private const double WorkAfterPilot = 50;

    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(0.1);

    // After a cancellation, the time that a sweep has to finish, so that its chain can be saved.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double fractionBefore, workBefore;

    /// <summary>Runs the units that belong to this process, and throws if any of them fails.</summary>
    public void Run(IEnumerable<WorkUnit> round, CancellationToken cancellation)
    {
        WorkUnit[] units = [.. round.OrderByDescending(unit => unit.Cost)
            .Where((unit, ordinal) => unit.IsPilot || options.Store is null || options.Store.Owns(ordinal))];
        if (units.Length == 0)
        {
            return;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var abandon = new CancellationTokenSource();
        using CancellationTokenRegistration link =
            stop.Token.Register(() => abandon.CancelAfter(options.Store is null ? TimeSpan.Zero : Grace));
        var queue = new ConcurrentQueue<WorkUnit>(units);
        double fitting = options.MemoryBytes / units.Max(unit => unit.Bytes);
        int threads = (int)Math.Min(Math.Min(options.Threads, units.Length), fitting);
        Task workers = Task.WhenAll(Enumerable.Range(0, threads).Select(_ => Task.Factory.StartNew(
            () => Work(queue, stop, abandon.Token),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
        try
        {
            while (Task.WaitAny([workers], ReportInterval) < 0)
            {
                options.Progress?.Report(Measure(units));
            }
        }
        finally
        {
            // No thread may outlive the call, even if the listener throws.
            stop.Cancel();
            Task.WaitAny([workers], CancellationToken.None);
        }

        workers.GetAwaiter().GetResult();
        cancellation.ThrowIfCancellationRequested();
        fractionBefore = Measure(units).Fraction;
        workBefore += units.Sum(unit => unit.Cost - unit.CostRestored);
    }

    private void Work(ConcurrentQueue<WorkUnit> queue, CancellationTokenSource stop, CancellationToken abandon)
    {
        try
        {
            while (!stop.IsCancellationRequested && queue.TryDequeue(out WorkUnit? unit))
            {
                unit.Run(options.Store, stop.Token, abandon);
                if (unit.Bytes > LargeChainBytes)
                {
                    // Left to itself, the collector would keep this lattice while the next is being filled.
                    GC.Collect();
                }
            }
        }
        catch (OperationCanceledException) when (abandon.IsCancellationRequested)
        {
            // The caller's cancellation, or another thread's failure, is what gets reported.
        }
        catch
        {
            stop.Cancel();
            throw;
        }
    }

    private SamplingProgress Measure(WorkUnit[] units)
    {
        double cost = units.Sum(unit => unit.Cost), done = units.Sum(unit => unit.CostDone);
        double work = workBefore + done - units.Sum(unit => unit.CostRestored);
        double unknown = WorkAfterPilot * units.Where(unit => unit.IsPilot).Sum(unit => unit.Cost);
        double secondsLeft = Math.Min((cost - done) * clock.Elapsed.TotalSeconds / work, int.MaxValue);
        return new SamplingProgress(
            fractionBefore + ((1 - fractionBefore) * done / (cost + unknown)),
            work > 0 && unknown == 0 ? TimeSpan.FromSeconds(secondsLeft) : null);
    }
}
