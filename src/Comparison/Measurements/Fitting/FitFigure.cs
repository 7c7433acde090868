namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Draws data, theory and residuals: against the internal field, or against T without isotherms.</summary>
internal sealed class FitFigure(LeastSquares fit, Point[] points, MeasuredSweep[] sweeps)
{
    private const int CurvePoints = 300;

    private readonly SampleModel model = fit.Model;
    private readonly SweepPlot plot = new(points.Length, sweeps);

    public Figure Draw(CrossingPoint? crossing)
    {
        var x = new Axis(plot.IsAgainstField ? "internal field B (T)" : "T (K)");
        Series[] curves = [.. plot.Markers(i => At(points[i], points[i].Magnetization)), .. plot.Drawn.Select(Theory)];
        Series[] residuals =
        [
            .. plot.Markers(i => At(points[i], fit.Residuals[i]))
                .Select(series => series with { Label = $"residual, {series.Label}", InLegend = false }),
        ];
        Panel[] panels =
        [
            new(x, new Axis("moment (μ_B per ion)"), curves)
            {
                Guides = crossing is null ? [] : [new Guide("crossing", crossing.Field.Value, IsVertical: true)],
            },
            new(x, new Axis("data − theory (μ_B)"), residuals) { IsResidual = true },
        ];
        string title = $"Husimi theory: J = {Wording.Number(model.Exchange, 4)} K, " +
            $"μ = {Wording.Number(model.Moment, 4)} μ_B, N = {Wording.Number(model.Demagnetization, 3)}";
        return new Figure("fit", title, "Readings (points), the fitted theory (lines), and their difference.", panels);
    }

    /// <summary>Places a value in nominal m above a reading.</summary>
    private Datum At(Point point, double nominal) => new(
        plot.IsAgainstField ? model.InternalField(point.Field, point.Magnetization) : point.Temperature,
        model.Material.ToBohrMagnetons(nominal));

    private Series Theory(MeasuredSweep sweep)
    {
        double from = sweep.Members.Min(i => sweep.Position(points[i]));
        double to = sweep.Members.Max(i => sweep.Position(points[i]));
        IEnumerable<Datum> curve = MathNet.Numerics.Generate.LinearSpaced(CurvePoints, from, to)
            .Select(position => sweep.IsIsotherm ? new Point(sweep.Level, position, 0) : new(position, sweep.Level, 0))
            .Select(point => point with { Magnetization = model.Predict(point) })
            .Select(point => At(point, point.Magnetization));
        return new Series($"theory, {sweep.Label}", SeriesStyle.Line, [.. curve])
        {
            Group = sweep.Label,
            InLegend = false,
        };
    }
}
