using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The zero-field susceptibility of the ice states, by size.</summary>
internal sealed class SusceptibilityCheck : Check
{
    private const double FreeSpins = 1.0 / 3;

    private static readonly Criterion Limit = new Asymptotic("chi as L grows, against 2/3", 0.02) { IsRelative = true };

    private static readonly Criterion InBox =
        new Approximate("chi for L ≥ 3, against the Hartree theory of that box", 0.02) { IsRelative = true };

    private static readonly Criterion Counted = new Exact("chi for L = 1 and 2, against the counted states", 0.004);

    public override string Name => "susceptibility";

    public override string Summary => "The zero-field susceptibility tends to the Hartree value of 2/3.";

    public override IReadOnlyList<string> Equations => ["susceptibility"];

    internal override IReadOnlyList<Criterion> Criteria => [Limit, InBox, Counted];

    internal override string Rival => "Curie's 1/3 for free spins";

    // The error is about 0.5/√sweeps at any size. The paper's is 0.0003.
    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        effort.Pick([1, 2, 3, 4], [1, 2, 3, 4, 5, 6], Box.PaperSizes).Select(size =>
            new SampleRequest(IceSampler.Sampler, ("L", size), ("h", 0))
            {
                Sweeps = effort.Pick(120_000, 250_000, 4_500_000),
            });

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] Against(Func<int, double> theory, IEnumerable<SampleResult> some) =>
            [.. some.Select(run => run.Point("chi", theory(run.Size())) with { Rival = FreeSpins })];

        CheckPoint[] limit = Against(_ => Hartree.Susceptibility(), runs);
        CheckPoint[] inBox = Against(size => Hartree.Susceptibility(size), runs);
        CheckPoint last = limit[^1];
        return new(
            Text.Of($"For {Box.Spins(runs[^1].Size()):N0} spins chi is {last.Estimate.Show()}, ")
                + $"which differs from 2/3 by {last.Residual.Show()}.",
            [
                Limit.On(limit),
                InBox.On(inBox.Skip(CountedStates.LargestSize)),
                Counted.On(Against(CountedStates.Susceptibility, runs.Take(CountedStates.LargestSize))),
            ],
            [Draw(inBox)]);
    }

    private Figure Draw(CheckPoint[] points) => new(
        Name,
        "Zero-field susceptibility by size",
        "The fluctuation of the moment in a box of $16L^3$ spins. The Hartree theory of the same box gives "
            + @"$\chi = \tfrac23/(1 + 1/8L^3)$; it is an approximation, which a long run resolves.",
        Plot.Panels(
                Axes.Size,
                new Axis("χ = T ∂m/∂b"),
                [new Trace("loop algorithm", points, "L") { TheoryLabel = "Hartree theory of the box" }])
            .With(new Guide("2/3", Hartree.Susceptibility())));
}
