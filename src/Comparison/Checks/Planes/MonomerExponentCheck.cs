using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The activation of monomers at the upper end of the plateau (Sec. V).</summary>
internal sealed class MonomerExponentCheck : Check
{
    // Each exponent spans at least this factor in z.
    private const double Span = 3.3;

    private static readonly Asymptotic Approach = new("The local exponent −d ln n/d ln z, as z grows", 0.04);

    public override string Name => "monomer-exponent";

    public override string Summary => "The density n of dilute monomers falls as z^(−8/7).";

    public override IReadOnlyList<string> Equations => ["exponent 8/7"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "the exponent 1 of monomers that do not interact";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points =
        [
            .. from upper in runs
               let lower = runs.LastOrDefault(run => Span * run.At("z") <= upper.At("z"))
               where lower?.At("z") >= 1
               select Exponent(lower, upper),
        ];
        return new(
            Text.Of($"The exponent goes from {points[0].Estimate.Show()} around z = {points[0]["z"]:g2} to ")
            + Text.Of($"{points[^1].Estimate.Show()} around z = {points[^1]["z"]:0}, against 8/7 = 1.143."),
            [Approach.On(points)],
            [
                new Figure(
                    Name,
                    "The exponent of the monomer density",
                    "Each point is the slope of $\\ln n$ against $\\ln z$ across a factor of about 3.5 in $z$. The "
                    + "logarithmic attraction between monomers raises it from 1 to $8/7$, but only slowly.",
                    Plot.Panels(
                        KagomeLadder.Fugacity,
                        new Axis("−d ln n/d ln z"),
                        [new Trace("simulation", points, "z") { TheoryLabel = "8/7" }])
                        .With(new Guide("free monomers", 1))),
            ]);
    }

    private static CheckPoint Exponent(SampleResult lower, SampleResult upper)
    {
        double width = Math.Log(upper.At("z") / lower.At("z"));
        Estimate slope = Propagation.Linear(
            [1 / width, -1 / width],
            [KagomeLadder.Monomers(lower).Through(Math.Log), KagomeLadder.Monomers(upper).Through(Math.Log)]);
        double middle = Math.Sqrt(lower.At("z") * upper.At("z"));
        return new("exponent", [("z", middle)], MonomerDimer.MonomerExponent, slope) { Rival = 1 };
    }
}
