using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Dimer densities under the unequal weights of a tilted field (Sec. VIII), exactly, on one torus.</summary>
internal sealed class TiltedFieldCheck : Check
{
    // This azimuth makes all three weights differ.
    private const double Tilt = 0.1, Azimuth = 0.4;
    private const int Size = 12;

    private static readonly Exact Densities =
        new("The fraction of the dimers in each direction", 2e-3) { IsCorrelated = true };

    // At b = 1 K, in rising order of b/T, from nearly equal weights to beyond the Kasteleyn point.
    private static readonly double Frozen = 1 / TiltedField.KasteleynTemperature(1, Tilt, Azimuth);
    private static readonly double[] Fields =
        [.. ((double[])[0.1, 0.3, 0.5, 0.7, 0.85, 1, 1.15]).Select(x => x * Frozen)];

    public override string Name => "tilted-field";

    public override string Summary => "Dimer densities in a tilted field, against Kasteleyn's determinants.";

    public override IReadOnlyList<string> Equations => ["tilted field"];

    internal override IReadOnlyList<Criterion> Criteria => [Densities];

    internal override string Rival => "densities in proportion to the weights";

    /// <summary>The plateau at h = b/T, in a field with this tilt and azimuth.</summary>
    public static SampleRequest Request(Effort effort, double seconds, int size, double h, double tilt, double azimuth)
    {
        double[] w = TiltedField.Weights(h, tilt, azimuth);
        return PlanarRun.Of(
            DimerSampler.Sampler, effort, seconds, ("L", size), ("w1", w[0]), ("w2", w[1]), ("w3", w[2]));
    }

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        Fields.Select(h => Request(effort, 0.025, Size, h, Tilt, Azimuth));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points =
        [
            .. from each in runs.Zip(Fields, (run, h) => (Run: run, H: h))
               let weights = TiltedField.Weights(each.H, Tilt, Azimuth)
               from direction in Enumerable.Range(0, Torus.Directions)
               let name = Text.Of($"rho{direction + 1}")
               select new CheckPoint(name, [("L", Size), ("h", each.H)], Exactly(each.H)[direction], each.Run[name])
               {
                   Rival = weights[direction] / weights.Sum(),
               },
        ];
        IEnumerable<Trace> traces = points.GroupBy(point => point.Quantity).Select((alike, direction) =>
            new Trace(Text.Of($"direction {direction + 1}"), alike, "h") { Curve = h => Exactly(h)[direction] });
        CheckPoint last = points[^Torus.Directions];
        return new(
            Text.Of($"At h = {last["h"]:0.00}, past the Kasteleyn point, the favoured direction holds ")
            + Text.Of($"{last.Estimate.Show()} of the dimers, against {last.Theory:0.00000}."),
            [Densities.On(points)],
            [
                new Figure(
                    Name,
                    "Dimer densities in a tilted field",
                    "The plateau in a field tilted by 0.1 rad from [111]. Lines are exact for this torus of "
                    + "$12 \\times 12$ cells, on which the Kasteleyn transition is rounded.",
                    Plot.Panels(Axes.ReducedField, new Axis("fraction of the dimers"), traces, Residuals.InErrors)
                        .With(new Guide("Kasteleyn point", Frozen, IsVertical: true))),
            ]);
    }

    private static double[] Exactly(double h)
    {
        double[] weights = TiltedField.Weights(h, Tilt, Azimuth);
        return DimerTorus.Densities(Size, weights[0], weights[1], weights[2]);
    }
}
