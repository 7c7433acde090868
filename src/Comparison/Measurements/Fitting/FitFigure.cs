namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Draws data, theory and residuals: against the internal field, or against T if no isotherm was measured.</summary>
internal sealed class FitFigure(LeastSquares fit, Point[] points, Sweep[] sweeps)
{
    private const int MaxSweeps = 8;
    private const int MaxMarkers = 1000;
    private const int CurvePoints = 300;

    private readonly SampleModel model = fit.Model;
    private readonly bool isAgainstField = sweeps is [] or [{ IsIsotherm: true }, ..];

    public Figure Draw(CrossingPoint? crossing)
    {
        Sweep[] drawn = Thinning.AtMost(MaxSweeps, [.. sweeps.Where(sweep => sweep.IsIsotherm == isAgainstField)]);
        int[] rest = [.. Enumerable.Range(0, points.Length).Except(drawn.SelectMany(sweep => sweep.Members))];
        (string Label, int[] Members)[] groups =
        [
            .. drawn.Select(sweep => (Label(sweep), sweep.Members)),
            .. rest is [] ? [] : new[] { ("other readings", rest) },
        ];
        var x = new Axis(isAgainstField ? "internal field B (T)" : "T (K)");
        var curves = new Panel(x, new Axis("moment (μ_B per ion)"),
        [
            .. groups.Select(group => Markers(group.Label, group.Members, i => points[i].Magnetization)),
            .. drawn.Select(Theory),
        ])
        {
            Guides = crossing is null ? [] : [new Guide("crossing", crossing.Field.Value, IsVertical: true)],
        };
        var residuals = new Panel(x, new Axis("data − theory (μ_B)"),
        [
            .. groups.Select(group => Markers(group.Label, group.Members, i => fit.Residuals[i]) with
            {
                Label = $"residual, {group.Label}",
                InLegend = false,
            }),
        ])
        {
            IsResidual = true,
        };
        string title = $"Husimi theory: J = {Wording.Number(model.Exchange, 4)} K, " +
            $"μ = {Wording.Number(model.Moment, 4)} μ_B, N = {Wording.Number(model.Demagnetization, 3)}";
        return new Figure("fit", title, "Readings (points), the fitted theory (lines), and their difference.",
            [curves, residuals]);
    }

    private static string Label(Sweep sweep) => $"{Wording.Number(sweep.Level, 3)} {(sweep.IsIsotherm ? "K" : "T")}";

    private double Abscissa(Point point) =>
        isAgainstField ? model.InternalField(point.Field, point.Magnetization) : point.Temperature;

    private Series Markers(string label, int[] members, Func<int, double> nominal) => new(
        label,
        SeriesStyle.Points,
        [
            .. Thinning.AtMost(MaxMarkers, members)
                .Select(i => new Datum(Abscissa(points[i]), model.Material.ToBohrMagnetons(nominal(i)))),
        ]);

    private Series Theory(Sweep sweep)
    {
        double from = sweep.Members.Min(i => sweep.Position(points[i]));
        double to = sweep.Members.Max(i => sweep.Position(points[i]));
        IEnumerable<Datum> curve = MathNet.Numerics.Generate.LinearSpaced(CurvePoints, from, to)
            .Select(position => sweep.IsIsotherm ? new Point(sweep.Level, position, 0) : new(position, sweep.Level, 0))
            .Select(point => point with { Magnetization = model.Predict(point) })
            .Select(point => new Datum(Abscissa(point), model.Material.ToBohrMagnetons(point.Magnetization)));
        return new Series($"theory, {Label(sweep)}", SeriesStyle.Line, [.. curve])
        {
            Group = Label(sweep),
            InLegend = false,
        };
    }
}
