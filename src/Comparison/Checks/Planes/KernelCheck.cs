using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The mean-field kernel (Eq. 3.9), against the density correlations of the gas of Eq. 3.5.</summary>
internal sealed class KernelCheck : Check
{
    private const double Weak = 0.05;
    private const int Size = 32, Layers = 8;

    private static readonly Approximate Agreement =
        new(Text.Of($"The correlation 2s²G of layers 0, 1 and 2 apart, at κ = {Weak}"), 0.03);

    public override string Name => "kernel";

    public override string Summary => "The corrected kernel of Eq. 3.9, against the layered gas of string defects.";

    public override IReadOnlyList<string> Equations => ["3.5", "3.8", "3.9"];

    internal override IReadOnlyList<Criterion> Criteria => [Agreement];

    internal override string Rival => "Eq. 3.9 as printed";

    // More charges screen more, and so reach smaller s.
    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from kappa in (double[])[Weak, Heights.Kappa]
        from charges in kappa == Weak ? effort.Pick<int[]>([32], [32], [32, 128]) : [32]
        select PlanarRun.Of(
            LayeredSampler.FixedNumber, effort, 0.13,
            ("L", Size), ("N", charges), ("kappa", kappa), ("layers", Layers));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        ILookup<bool, CheckPoint> weak = runs.SelectMany(Points).ToLookup(point => point["kappa"] == Weak);
        (CheckPoint first, CheckPoint strong) = (weak[true].First(), weak[false].First());
        return new(
            Text.Of($"At κ = {Weak}, s = {first["s"]:0.0}, k = 0 the correlation is {first.Estimate.Show()}, against ")
            + Text.Of($"{first.Theory:0.000} corrected and {first.Rival:0.000} printed. At κ = 1/2, s = ")
            + Text.Of($"{strong["s"]:0.00} mean field gives {strong.Theory:0.000} and the gas ")
            + $"{strong.Estimate.Show()}.",
            [Agreement.On(weak[true])],
            [
                Draw(Name, "The kernel at weak coupling", "Mean field holds at $\\kappa = 0.05$.", weak[true]),
                Draw(
                    $"{Name}-strong",
                    "The kernel at the coupling of spin ice",
                    "At $\\kappa = 1/2$ mean field is only a guide, and these points are not judged.",
                    weak[false]),
            ])
        {
            Shown = [.. weak[false]],
        };
    }

    private static IEnumerable<CheckPoint> Points(SampleResult run) =>
        from waves in Enumerable.Range(1, LayeredGas.Modes)
        let s = Math.Sqrt(LayeredGas.SquaredWaveNumber(Size, waves))
            * StringKernel.ScreeningLength(run.At("N") / (Size * Size), run.At("kappa"))
        from k in Enumerable.Range(0, LayeredGas.Distances)
        select new CheckPoint(
            "correlation",
            [("kappa", run.At("kappa")), ("N", run.At("N")), ("s", s), ("k", k)],
            InStack(StringKernel.Fourier, s, k),
            run.Derive(means => LayeredSampler.Correlation(means, waves, k)))
        {
            Rival = InStack(StringKernel.PrintedFourier, s, k),
        };

    /// <summary>2s²G, summed over the periodic images of the layer.</summary>
    private static double InStack(Func<double, int, double> kernel, double s, int k) =>
        2 * s * s * Enumerable.Range(-8, 17).Sum(image => kernel(s, k + (image * Layers)));

    private static Figure Draw(string name, string title, string remark, IEnumerable<CheckPoint> points)
    {
        (double from, double to) = (points.Min(point => point["s"]), points.Max(point => point["s"]));
        IEnumerable<Trace> traces = points.GroupBy(point => (int)point["k"]).Select(layer =>
            new Trace(Text.Of($"k = {layer.Key}"), layer, "s")
            {
                Curve = s => InStack(StringKernel.Fourier, s, layer.Key),
            });
        Series printed = Plot.Line("k = 0, as printed", s => InStack(StringKernel.PrintedFourier, s, 0), from, to);
        return new(
            name,
            title,
            "The correlation of the densities in layers $k$ apart, at the wave number $s/\\xi$. Solid lines are the "
            + $"corrected kernel. {remark}",
            Plot.Panels(new Axis("s = qξ"), new Axis("correlation per string"), traces)
                .With(printed with { Style = SeriesStyle.Dashed }));
    }
}
