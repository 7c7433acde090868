using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The entropy spike at the critical field.</summary>
internal sealed class EntropyPeakCheck : Check
{
    private static readonly Approximate Height = new("S at z = 1, against ln(16/5)/4", 1e-4);

    public override string Name => "entropy-peak";

    public override string Summary => "The entropy peaks at the critical field, above its zero-field value.";

    public override IReadOnlyList<string> Equations => ["4.3", "entropy peak"];

    internal override IReadOnlyList<Criterion> Criteria => [Height];

    internal override string Rival => "a peak no higher than Pauling's entropy";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        var ladder = new KagomeLadder(runs);
        CheckPoint[] points =
        [
            .. runs.Select((run, rung) => run.Point("S", Bethe.Entropy(run.At("z")), ladder.Entropy(rung)))
                .Where(point => point["z"] < KagomeSampler.LargestFlipped),
        ];
        CheckPoint peak = points.Single(point => point["z"] == 1);
        var trace = new Trace("simulation", points, "z") { TheoryLabel = "Eq. 4.3", Curve = Bethe.Entropy };
        return new(
            Text.Of($"The largest entropy is found at z = {points.MaxBy(point => point.Measured)!["z"]:g3}. ")
            + Text.Of($"At z = 1, S = {peak.Estimate.Show()} against ln(16/5)/4 = {peak.Theory:0.0000000}."),
            [Height.On(peak with { Rival = IceEntropy.Pauling })],
            [
                new Figure(
                    Name,
                    "The entropy peak",
                    "At $z = 1$ monomers cost nothing, so all monomer-dimer states count alike. They outnumber the "
                    + "ice states of zero field, although a quarter of the spins are pinned.",
                    Plot.Panels(KagomeLadder.Fugacity, Axes.Entropy, [trace]).With(
                        new Guide("Pauling", IceEntropy.Pauling), new Guide("B = B_c", 1, IsVertical: true))),
            ])
        {
            Shown = [.. points.Where(point => point != peak)],
        };
    }
}
