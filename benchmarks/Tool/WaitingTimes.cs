namespace SpinIceTheory.Benchmarks;

internal static class WaitingTimes
{
    public static Benchmark Benchmark { get; } = new("waits", "how long a user waits for the tool", Measure);

    private static IEnumerable<Reading> Measure(Bench bench)
    {
        double Least(string words) => Enumerable.Range(0, 5).Min(_ => bench.Tool(words.Split(' ')).Seconds);
        double Report(string effort) =>
            bench.Tool("reproduce", "--effort", effort, "--out", Path.Combine(Bench.Scratch, "report")).Seconds;

        yield return new("--help", Least("--help"), "s") { AtMost = 0.25 };
        yield return new("a small curve", Least("curve bethe z=0.5,1,2 --format table"), "s") { AtMost = 0.25 };
        yield return new("reproduce --effort quick", Report("quick"), "s") { AtMost = 15 };
        yield return new("reproduce", Report("standard"), "s") { AtMost = 60 };
    }
}
