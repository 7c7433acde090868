using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The entropy spike of the triangular antiferromagnet (Sec. VII), against Baxter's solution.</summary>
internal sealed class HardHexagonCheck : Check
{
    // Rungs are whole steps in ln(1 + 11a), eight of them to unit activity.
    private const double Scale = 11;
    private const int StepsToOne = 8, Steps = 11, Size = 24;

    private static readonly Exact Density = new("The density", 5e-5);

    private static readonly Exact Entropy = new("The entropy", 5e-5) { IsCorrelated = true };

    public override string Name => "hard-hexagons";

    public override string Summary => "The density and entropy of hard hexagons, against Baxter's exact solution.";

    public override IReadOnlyList<string> Equations => ["hard hexagons"];

    internal override IReadOnlyList<Criterion> Criteria => [Density, Entropy];

    internal override string Rival => "the same solution at an activity 0.1% too high";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from step in Enumerable.Range(1, Steps)
        let activity = step == StepsToOne ? 1 : ActivityIntegral.Activity(step * Math.Log(12) / StepsToOne, Scale)
        select PlanarRun.Of(HexagonSampler.Sampler, effort, 0.01, ("L", Size), ("activity", activity));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        var integral = new ActivityIntegral([.. runs.Select(run => (run.At("activity"), run["density"]))], Scale, 1);
        List<CheckPoint> densities = [], entropies = [];
        foreach ((int rung, SampleResult run) in runs.Index())
        {
            double activity = run.At("activity");
            HardHexagonState right = HardHexagons.Solve(activity), wrong = HardHexagons.Solve(1.001 * activity);
            Estimate entropy = integral.LessDensity(rung, Math.Log(activity));
            densities.Add(run.Point("density", right.Density) with { Rival = wrong.Density });
            entropies.Add(run.Point("S", right.Entropy, entropy) with { Rival = wrong.Entropy });
        }

        CheckPoint peak = entropies[StepsToOne - 1];
        return new(
            Text.Of($"At unit activity S = {peak.Estimate.Show()} k_B per site, against {peak.Theory:0.000000000}."),
            [Density.On(densities), Entropy.On(entropies)],
            [
                Draw(Name, "entropy", "S (k_B per site)", entropies, state => state.Entropy),
                Draw($"{Name}-density", "density", "hexagons per site", densities, state => state.Density),
            ]);
    }

    private static Figure Draw(
        string name, string what, string axis, List<CheckPoint> points, Func<HardHexagonState, double> theory) => new(
        name,
        $"The {what} of hard hexagons",
        "The triangular antiferromagnet at its saturation field is the hard-hexagon gas at unit activity. It is "
        + "sampled by the same update as the monomer-dimer model.",
        Plot.Panels(
            new Axis("activity", IsLog: true),
            new Axis(axis),
            [
                new Trace("simulation", points, "activity")
                {
                    TheoryLabel = "Baxter", Curve = activity => theory(HardHexagons.Solve(activity)),
                },
            ],
            Residuals.InErrors));
}
