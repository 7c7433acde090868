using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The entropy of the plateau, reached from saturation through the whole transition.</summary>
internal sealed class PlateauEntropyCheck : Check
{
    private static readonly Asymptotic Approach = new("The entropy less the monomers' share, as z grows", 2e-4);

    public override string Name => "plateau-entropy";

    public override string Summary => "The entropy left on the plateau, by integrating m from saturation.";

    public override IReadOnlyList<string> Equations => ["plateau entropy"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "the Bethe value ln(4/3)/4";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        // If the monomer density n falls as z^(−8/7), monomers add 2n/(8/7) to ln Z − 2 ln z. There are 1 − n dimers.
        const double share = 2 / MonomerDimer.MonomerExponent;
        var ladder = new KagomeLadder(runs);
        CheckPoint[] points =
        [
            .. from rung in Enumerable.Range(0, runs.Count)
               let z = runs[rung].At("z")
               where z > 3
               let entropy = ladder.LessDimers(rung, -share).Scaled(0.25, offset: -(share + (2 * Math.Log(z))) / 4)
               select runs[rung].Point("S_plateau", IceEntropy.Plateau, entropy) with { Rival = Math.Log(4.0 / 3) / 4 },
        ];
        return new(
            Text.Of($"From z = {points[^1]["z"]:0}, the plateau holds {points[^1].Estimate.Show()} k_B per spin, ")
            + Text.Of($"against the exact {IceEntropy.Plateau:0.0000000}."),
            [Approach.On(points)],
            [
                Plot.Comparison(
                    Name,
                    "The entropy of the plateau",
                    "The simulated $\\ln Z$, continued from each $z$ to the plateau with a monomer density that "
                    + "falls as $z^{-8/7}$.",
                    KagomeLadder.Fugacity,
                    new Axis("S on the plateau (k_B per spin)"),
                    new Trace("simulation", points, "z") { TheoryLabel = "exact dimer count" }),
            ]);
    }
}
