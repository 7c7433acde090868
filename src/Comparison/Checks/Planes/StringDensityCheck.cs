using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The mean-field number of strings, ⟨N⟩ = yA, against the grand partition sum of Eq. 3.10.</summary>
internal sealed class StringDensityCheck : Check
{
    private const int Size = 32, Expected = 32;
    private const double Fugacity = (double)Expected / (Size * Size);

    private static readonly Asymptotic Approach = new("⟨N⟩/yA, as κ falls", 0.05);

    public override string Name => "string-density";

    public override string Summary => "The number of strings is ⟨N⟩ = yA where mean field holds.";

    public override IReadOnlyList<string> Equations => ["3.10", "string density"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "⟨N⟩ = yA/e, as without the linear term of Stirling's formula";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from kappa in (double[])[Heights.Kappa, 0.2, 0.08, 0.03, 0.01, 0.004]
        select PlanarRun.Of(LayeredSampler.FreeNumber, effort, 0.025, ("L", Size), ("y", Fugacity), ("kappa", kappa));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points =
            [.. runs.Select(run => run.Point("N/yA", 1, run["N"].Scaled(1.0 / Expected)) with { Rival = 1 / Math.E })];
        return new(
            Text.Of($"⟨N⟩/yA is {points[^1].Estimate.Show()} at κ = {points[^1]["kappa"]}, and ")
            + $"{points[0].Estimate.Show()} at the κ = 1/2 of spin ice.",
            [Approach.On(points)],
            [
                Plot.Comparison(
                    Name,
                    "The number of strings",
                    "Four layers with $yA = 32$. Mean field leaves out the attraction that holds a string together "
                    + "from layer to layer and lowers its entropy. The flow of Eqs. "
                    + "3.14 to 3.16 accounts for it.",
                    new Axis("κ", IsLog: true),
                    new Axis("⟨N⟩/yA"),
                    new Trace("simulation", points, "kappa") { TheoryLabel = "mean field" }),
            ]);
    }
}
