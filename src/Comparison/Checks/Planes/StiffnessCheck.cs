using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The stiffness of the heights (Eq. 3.2), from how often the dimers wind around a torus.</summary>
internal sealed class StiffnessCheck : Check
{
    private static readonly Asymptotic Approach = new("K from ⟨W²⟩, as L grows", 0.03) { IsRelative = true };

    public override string Name => "stiffness";

    public override string Summary => "The stiffness K = π/9 of the plateau's heights, from winding numbers.";

    public override IReadOnlyList<string> Equations => ["3.2", "stiffness"];

    internal override IReadOnlyList<Criterion> Criteria => [Approach];

    internal override string Rival => "K = π/18, as without the factor 1/2 in Eq. 3.2";

    // Multiples of 3 have a level state. A sweep costs L², so the larger sizes get the time.
    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        int[] sizes = effort.Pick<int[]>([3, 6, 12], [3, 6, 9, 12, 18], [3, 6, 9, 12, 18, 24, 36, 48]);
        double total = sizes.Sum(size => size * size);
        return sizes.Select(
            size => PlanarRun.Of(DimerSampler.Sampler, effort, 0.35 * size * size / total, ("L", size)));
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points =
        [
            .. from run in runs
               let size = run.Size()
               let stiffness = run["W2"].Through(variance => Heights.StiffnessFromWinding(variance, size))
               select new CheckPoint("K", [("L", size)], Heights.Stiffness, stiffness) { Rival = Math.PI / 18 },
        ];
        Estimate last = points[^1].Estimate;
        return new(
            Text.Of($"At L = {points[^1]["L"]}, K = {last.Show()} against π/9 = {Heights.Stiffness:0.0000}, ")
            + $"which makes κ = {last.Through(Heights.Coupling).Show()}.",
            [Approach.On(points)],
            [
                new Figure(
                    Name,
                    "The stiffness of the heights",
                    "A winding number $W$ tilts the heights uniformly, at the cost that Eq. 3.2 gives. Each point is "
                    + "the $K$ that reproduces the simulated $\\langle W^2 \\rangle$.",
                    Plot.Panels(
                        new Axis("L (cells)", IsLog: true),
                        new Axis("K"),
                        [new Trace("simulation", points, "L") { TheoryLabel = "π/9" }],
                        Residuals.Percent)),
            ]);
    }
}
