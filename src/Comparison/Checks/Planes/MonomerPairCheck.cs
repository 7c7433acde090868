using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// The entropic attraction of two defects on the plateau (Eq. 3.4), from where the two ends of a worm lie. The power
/// law is that of the continuum: within two cells the lattice lowers the weight by several percent.
/// </summary>
internal sealed class MonomerPairCheck : Check
{
    // Beyond this share of L, the periodic images of the pair bend the power law by more than 1%.
    private const int Reach = 8;

    private static readonly Asymptotic Approach =
        new(Text.Of($"The local exponent −d ln C/d ln r, as r grows to L/{Reach}"), 0.04);

    private static readonly Axis Distance = new("r (cells)", IsLog: true);

    public override string Name => "monomer-pair";

    public override string Summary => "Two opposite monomers on the plateau attract as r^(−1/2), so κ = 1/2.";

    public override IReadOnlyList<string> Equations => ["3.4", "kappa"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "κ = 1/4, the prefactor 9K/4π of Eq. 3.4";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        [PlanarRun.Of(DimerSampler.WithPairs, effort, 0.3, ("L", effort.Pick(60, 72, 144)))];

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        SampleResult run = runs[0];
        var torus = new Torus(run.Size());
        Ring[] rings =
        [
            .. from cell in Enumerable.Range(0, torus.Cells)
               let r = torus.Separation(cell)
               where r < torus.Size / 2.0
               group (Cell: cell, R: r) by Math.ILogB(r) into octave
               orderby octave.Key
               select new Ring([.. octave.Select(at => at.Cell)], Math.Exp(octave.Average(at => Math.Log(at.R)))),
        ];
        int near = rings.Count(ring => Reach * ring.Radius <= torus.Size);
        CheckPoint[] exponents = [.. rings.Zip(rings[1..], (inner, outer) => Exponent(run, inner, outer))];
        CheckPoint[] judged = exponents[..(near - 1)];

        // The theory gives no amplitude, so the line is drawn through the last ring that is judged.
        Ring anchor = rings[near - 1];
        double amplitude = anchor.Weight(run.Means) / Heights.PairCorrelation(anchor.Radius);
        IEnumerable<CheckPoint> weights = rings.Select(ring => new CheckPoint(
            "C", [("r", ring.Radius)], amplitude * Heights.PairCorrelation(ring.Radius), run.Derive(ring.Weight)));
        var limit = new Guide("judged up to here", (double)torus.Size / Reach, IsVertical: true);
        return new(
            Text.Of($"On a torus of L = {torus.Size} the exponent goes from {judged[0].Estimate.Show()} at contact ")
            + Text.Of($"to {judged[^1].Estimate.Show()} at r = {judged[^1]["r"]:0}, against 1/2."),
            [Approach.On(judged)],
            [
                new Figure(
                    Name,
                    "The correlation of two monomers",
                    "The weight $C$ of the dimer states with two monomers $r$ apart, averaged over octaves of $r$. "
                    + "The line's height is set by the last judged point. Further out, periodic images matter.",
                    Plot.Panels(
                        Distance,
                        new Axis("C (1 at contact)", IsLog: true),
                        [new Trace("simulation", weights, "r") { TheoryLabel = "1/√r" }],
                        Residuals.Percent).With(limit)),
                new Figure(
                    $"{Name}-exponent",
                    "The local exponent of the monomer correlation",
                    "The slope between neighbouring octaves, placed at the outer one.",
                    Plot.Panels(
                        Distance,
                        new Axis("−d ln C/d ln r"),
                        [new Trace("simulation", exponents, "r") { TheoryLabel = "κ = 1/2" }]).With(limit)),
            ])
        {
            Shown = exponents[judged.Length..],
        };
    }

    private static CheckPoint Exponent(SampleResult run, Ring inner, Ring outer)
    {
        Estimate slope = run.Derive(
            means => Math.Log(inner.Weight(means) / outer.Weight(means), outer.Radius / inner.Radius));
        return new("exponent", [("L", run.At("L")), ("r", outer.Radius)], Heights.Kappa, slope) { Rival = 0.25 };
    }

    /// <summary>The cells in one octave of distance, and the geometric mean of their distances.</summary>
    private sealed record Ring(int[] Cells, double Radius)
    {
        public double Weight(double[] means) => Cells.Average(cell => DimerSampler.PairWeight(means, cell));
    }
}
