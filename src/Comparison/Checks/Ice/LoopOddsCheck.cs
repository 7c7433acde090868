using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Detailed balance of the loop algorithm, seen in the whole distribution of the moment.</summary>
internal sealed class LoopOddsCheck : Check
{
    // A value that comes up only a few times has no Gaussian error, so such values are pooled.
    private const double Rare = 0.005;

    private static readonly double[] Fields = [0, 0.25, 0.5, 1];

    private static readonly Criterion Distribution = new Exact(
        "The probability of each moment, with those below 0.5% pooled, against the counted states", 0.003)
    {
        IsCorrelated = true,
    };

    public override string Name => "loop-odds";

    public override string Summary =>
        "Loops with the odds g = exp(−8h/3) give the exact distribution of the moment, for 16 and 128 spins.";

    public override IReadOnlyList<string> Equations => ["A1", "A2", "A3", "A4", "A5", "A6"];

    internal override IReadOnlyList<Criterion> Criteria => [Distribution];

    internal override string Rival => "the distribution that g = exp(−7h/3) would give";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from size in Enumerable.Range(1, CountedStates.LargestSize)
        from h in Fields
        select Run.Ice(size, h, size * effort.Pick(0.02, 0.08, 2), IceSampler.WithHistogram);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = [.. runs.SelectMany(Pooled)];
        CheckPoint worst = points.MaxBy(point => Math.Abs(point.Deviation))!;
        return new(
            $"Of {points.Length} probabilities, the furthest from the exact one is off by {worst.Residual.Show()}.",
            [Distribution.On(points)],
            [Draw(Name, runs, size: 2), Draw($"{Name}-16", runs, size: 1)]);
    }

    /// <summary>One point for each likely number of strings. Each rare tail joins the nearest of them.</summary>
    private static IEnumerable<CheckPoint> Pooled(SampleResult run)
    {
        double[] exact = CountedStates.Distribution(run.Size(), run.At("h"));
        int first = Array.FindIndex(exact, p => p >= Rare), last = Array.FindLastIndex(exact, p => p >= Rare);
        return Enumerable.Range(0, exact.Length).GroupBy(n => Math.Clamp(n, first, last))
            .Select(pool => Point(run, pool.Key, [.. pool]));
    }

    private static CheckPoint Point(SampleResult run, int strings, int[] pool)
    {
        (int size, double h) = (run.Size(), run.At("h"));
        double Exact(double field) => pool.Sum(n => CountedStates.Distribution(size, field)[n]);

        Estimate estimate = run.Derive(means => pool.Sum(n => IceSampler.Probability(means, n)));
        double moment = CountedStates.Moment(size, strings);
        return new("probability", [("L", size), ("h", h), ("m", moment)], Exact(h), estimate)
        {
            Rival = Exact(7 * h / 8),
        };
    }

    private static Figure Draw(string name, IReadOnlyList<SampleResult> runs, int size)
    {
        // Below about this many visits, the error of a probability means little.
        const double FewestVisits = 20;
        IEnumerable<Trace> traces = runs.Where(run => run.Size() == size).Select((run, i) => new Trace(
            Text.Of($"h = {run.At("h")}"),
            [
                .. Enumerable.Range(0, (4 * size * size) + 1).Select(n => Point(run, n, [n]))
                    .Where(point => point.Theory * run.Sweeps > FewestVisits),
            ],
            "m")
        {
            TheoryLabel = i == 0 ? "counted states" : null,
        });
        return new(
            name,
            Text.Of($"Distribution of the moment, {Box.Spins(size)} spins"),
            "How often the loop algorithm visits each moment, against the exact number of ice states with that moment "
                + "times their Boltzmann factor.",
            Plot.Panels(Axes.Magnetization, new Axis("probability", IsLog: true), traces, Residuals.InErrors));
    }
}
