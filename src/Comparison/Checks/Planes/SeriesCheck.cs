using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Nagle's series, under a tolerance twenty times tighter than that of <see cref="BetheCheck"/>.</summary>
internal sealed class SeriesCheck : Check
{
    private const double LargestZ = 2;

    private static readonly Approximate Agreement = new(Text.Of($"Each of m and S for z ≤ {LargestZ}"), 2.5e-5);

    public override string Name => "series";

    public override string Summary => "Nagle's loop corrections to the Bethe m and S, against the monomer-dimer model.";

    public override IReadOnlyList<string> Equations => ["series"];

    internal override IReadOnlyList<Criterion> Criteria => [Agreement];

    internal override string Rival => "the Bethe approximation without the corrections";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => KagomeLadder.Requests(effort);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = new KagomeLadder(runs).Compare(NagleSeries.Solve, BetheCheck.State);
        ILookup<bool, CheckPoint> judged = points.ToLookup(point => point["z"] <= LargestZ);
        return new(
            Text.Of($"Up to z = {LargestZ} series and simulation differ by at most ")
            + $"{KagomeLadder.LargestDeviations(judged[true])}; "
            + $"toward the plateau, by up to {KagomeLadder.LargestDeviations(judged[false])}.",
            [Agreement.On(judged[true])],
            KagomeLadder.Figures(
                Name,
                "Nagle's series",
                "The series counts loops of up to 20 bonds. It falls behind at large $z$, where the correlation "
                + "length outgrows them.",
                points,
                Residuals.Difference,
                new Guide("judged up to here", LargestZ, IsVertical: true)))
        {
            Shown = [.. judged[false]],
        };
    }
}
