namespace SpinIceTheory.Cli;

internal static class Work
{
    /// <summary>Maps the items on at most this many threads, and keeps their order.</summary>
    public static TOut[] Map<TIn, TOut>(IReadOnlyList<TIn> items, int threads, Func<TIn, TOut> map)
    {
        var results = new TOut[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = threads };
        Parallel.For(0, items.Count, options, i => results[i] = map(items[i]));
        return results;
    }
}
