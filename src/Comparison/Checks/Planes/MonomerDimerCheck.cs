using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The transfer-matrix solution, down to the low monomer densities where single flips freeze.</summary>
internal sealed class MonomerDimerCheck : Check
{
    private static readonly Exact Magnetization = new("m at every z", 1e-4);

    private static readonly Exact Entropy = new("S at every z", 4e-4) { IsCorrelated = true };

    public override string Name => "monomer-dimer";

    public override string Summary => "The exact m and S of the monomer-dimer model, from saturation to the plateau.";

    public override IReadOnlyList<string> Equations => ["4.1"];

    internal override IReadOnlyList<Criterion> Criteria => [Magnetization, Entropy];

    internal override string Rival => "Nagle's series taken as exact";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = new KagomeLadder(runs).Compare(MonomerDimer.Solve, NagleSeries.Solve);
        CheckPoint last = points[^1];
        return new(
            Text.Of($"At z = {last["z"]:0}, where {KagomeLadder.Monomers(runs[^1]).Value:0.00%} of the sites hold ")
            + Text.Of($"monomers, S = {last.Estimate.Show()} against {last.Theory:0.000000}."),
            [
                Magnetization.On(points.Where(point => point.Quantity == "m")),
                Entropy.On(points.Where(point => point.Quantity == "S")),
            ],
            KagomeLadder.Figures(
                Name,
                "exact solution",
                "Single flips sample $z \\le 4$ and worms the rest. Each entropy is an integral over all the runs "
                + "to its left, so neighbouring residuals of $S$ move together.",
                points,
                Residuals.InErrors));
    }
}
