using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Eqs. 4.2 and 4.3, which hold where monomers are plentiful and fail toward the plateau.</summary>
internal sealed class BetheCheck : Check
{
    private const double LargestZ = 2;

    private static readonly Approximate Agreement =
        new(Text.Of($"Each of m and S for z ≤ {LargestZ}, where over a fifth of the sites hold monomers"), 5e-4);

    public override string Name => "bethe";

    public override string Summary => "The Bethe m and S across the transition, against the monomer-dimer model.";

    public override IReadOnlyList<string> Equations => ["4.1", "4.2", "4.3"];

    internal override IReadOnlyList<Criterion> Criteria => [Agreement];

    internal override string Rival => "the sign printed in Eq. 4.1, which turns z into 1/z";

    /// <summary>Eqs. 4.2 and 4.3 in the form that the other solutions take.</summary>
    public static MonomerDimerState State(double z) =>
        new() { MonomerDensity = Bethe.MonomerDensity(z), Entropy = Bethe.Entropy(z) };

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = new KagomeLadder(runs).Compare(State, z => State(1 / z));
        ILookup<bool, CheckPoint> judged = points.ToLookup(point => point["z"] <= LargestZ);
        return new(
            Text.Of($"Up to z = {LargestZ} the formulas are off by at most ")
            + $"{KagomeLadder.LargestDeviations(judged[true])}; "
            + $"toward the plateau, by up to {KagomeLadder.LargestDeviations(judged[false])}.",
            [Agreement.On(judged[true])],
            KagomeLadder.Figures(
                Name,
                "Bethe",
                "Eqs. 4.2 and 4.3 ignore the closed loops of the lattice, which matter more as monomers become "
                + "rare at large $z$. The simulated entropy is the integral of the simulated $m$ from saturation.",
                points,
                Residuals.Difference,
                new Guide("judged up to here", LargestZ, IsVertical: true)))
        {
            Shown = [.. judged[false]],
        };
    }
}
