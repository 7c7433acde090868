using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The entropy of the full model, by cooling from ln 2: S = ln 2 + βE − ∫E dβ at a fixed field.</summary>
internal sealed class HusimiEntropyCheck : Check
{
    private const double LargestBeta = 2.5;

    private static readonly Criterion Entropy = new Approximate("S for T/J ≥ 0.4", 0.01);

    public override string Name => "husimi-entropy";

    public override string Summary =>
        "The Husimi tree gives the entropy of the full model, as found by integrating E from infinite temperature.";

    public override IReadOnlyList<string> Equations => ["Husimi tree"];

    internal override IReadOnlyList<Criterion> Criteria => [Entropy];

    internal override string Rival => "the same tree with J too large by 10%";

    // The grid is finest at small β, where a strong field takes most of the entropy away.
    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        (int size, int steps, double seconds) = effort.Pick((4, 16, 0.002), (4, 20, 0.008), (10, 24, 0.4));
        return from field in effort.Pick<double[]>([0, 3, 6], [0, 1, 3, 6, 8], [0, 0.5, 1, 3, 5, 6, 8])
               from step in Enumerable.Range(1, steps)
               let temperature = Math.Round(Math.Pow((double)steps / step, 2) / LargestBeta, 4)
               select Run.Pyrochlore(size, temperature, field, seconds * (temperature < 0.7 ? 4 : 1));
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[][] lines = [.. runs.GroupBy(run => run.At("b")).Select(line => Cool([.. line]))];
        CheckPoint[] points = [.. lines.SelectMany(line => line)];
        CheckPoint worst = points.MaxBy(point => Math.Abs(point.Deviation))!;
        return new(
            Text.Of($"At L = {runs[0].Size()}, S is furthest from the tree at T/J = {worst["T"]:G3} and ")
                + Text.Of($"b/J = {worst["b"]}, by {worst.Residual.Show()} k_B per spin."),
            [Entropy.On(points)],
            [Draw(lines)]);
    }

    private static CheckPoint[] Cool(SampleResult[] runs)
    {
        // Eq. 2.2 averages to zero at infinite temperature.
        Estimate[] changes = Quadrature.CumulativeByParts(
            [0, .. runs.Select(run => 1 / run.At("T"))], [Propagation.Constant(0), .. runs.Select(run => run["E"])]);
        double OnTree(SampleResult run, double exchange) => Husimi.Solve(run.At("T"), run.At("b"), exchange).Entropy;

        return [.. runs.Zip(changes[1..], (run, change) =>
            run.Point("S", OnTree(run, 1), change.Scaled(1, Math.Log(2))) with { Rival = OnTree(run, 1.1) })];
    }

    private Figure Draw(CheckPoint[][] lines)
    {
        IEnumerable<Trace> traces = lines.Select((line, i) => new Trace(Text.Of($"b/J = {line[0]["b"]}"), line, "T")
        {
            Curve = temperature => Husimi.Solve(temperature, line[0]["b"]).Entropy,
            TheoryLabel = i == 0 ? "Husimi tree" : null,
        });
        return new(
            Name,
            "Entropy on cooling in a fixed field",
            @"$S = \ln 2 + \beta E - \int_0^\beta E\,d\beta$, with the error of the quadrature included. In zero field "
                + "the tree ends at Pauling's estimate, a little below the lattice.",
            Plot.Panels(Axes.Temperature with { IsLog = true }, Axes.Entropy, traces)
                .With(new Guide("Pauling", IceEntropy.Pauling)));
    }
}
