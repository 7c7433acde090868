using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory.Comparison;

/// <summary>Simulated points and their theory, in one colour, against the parameter <paramref name="X"/>.</summary>
internal sealed record Trace(string Label, IEnumerable<CheckPoint> Points, string X)
{
    /// <summary>The legend's entry for the theory's line; without one the line is not listed.</summary>
    public string? TheoryLabel { get; init; }

    /// <summary>The theory between the points, for a smooth line.</summary>
    public Func<double, double>? Curve { get; init; }

    /// <summary>False where traces share one theory, which the figure then draws once.</summary>
    public bool DrawsTheory { get; init; } = true;
}

internal enum Residuals
{
    Difference,
    Percent,
    InErrors,
}

/// <summary>Builds the figures of checks.</summary>
internal static class Plot
{
    private const int LinePoints = 121;

    public static Figure Comparison(
        string name, string title, string caption, Axis x, Axis y, params IEnumerable<Trace> traces) =>
        new(name, title, caption, Panels(x, y, traces));

    /// <summary>Theory and simulation, and below them their difference.</summary>
    public static Panel[] Panels(Axis x, Axis y, IEnumerable<Trace> traces, Residuals residuals = Residuals.Difference)
    {
        Trace[] all = [.. traces];
        string label = residuals switch
        {
            Residuals.Percent => "deviation (%)",
            Residuals.InErrors => "deviation (σ)",
            _ => "simulation − theory",
        };
        return
        [
            new Panel(x, y,
            [
                .. all.Where(trace => trace.DrawsTheory).Select(trace => TheoryOf(trace, x.IsLog)),
                .. all.Select(trace => Points(trace.Label, trace.Points, trace.X)),
            ]),
            new Panel(x, new Axis(label), [.. all.Select(trace => ResidualsOf(trace, residuals))])
            {
                IsResidual = true,
            },
        ];
    }

    /// <summary>Adds reference lines to the first panel.</summary>
    public static Panel[] With(this Panel[] panels, params IEnumerable<Guide> guides) =>
        [panels[0] with { Guides = [.. panels[0].Guides, .. guides] }, .. panels[1..]];

    /// <summary>Adds series to the first panel.</summary>
    public static Panel[] With(this Panel[] panels, params IEnumerable<Series> series) =>
        [panels[0] with { Series = [.. panels[0].Series, .. series] }, .. panels[1..]];

    public static Series Line(string label, Func<double, double> curve, double from, double to, bool isLog = false)
    {
        double[] grid = isLog
            ? Generate.LogSpaced(LinePoints, Math.Log10(from), Math.Log10(to))
            : Generate.LinearSpaced(LinePoints, from, to);
        return new(label, SeriesStyle.Line, [.. grid.Select(x => new Datum(x, curve(x)))]);
    }

    public static Series Points(string label, IEnumerable<CheckPoint> points, string x) =>
        new(label, SeriesStyle.Points, [.. points.Select(point => new Datum(point[x], point.Measured, point.Error))]);

    /// <summary>A heat map of a function of the indices of x and y.</summary>
    public static HeatMap Map(string label, double[] x, double[] y, Func<int, int, double> value) =>
        new(label, x, y, CreateMatrix.Dense<double>(y.Length, x.Length, (row, column) => value(column, row)).ToArray());

    private static Series TheoryOf(Trace trace, bool isLog)
    {
        string label = trace.TheoryLabel ?? $"{trace.Label}, theory";
        Datum[] data = [.. trace.Points.Select(point => new Datum(point[trace.X], point.Theory)).OrderBy(d => d.X)];
        Series line = trace.Curve is null
            ? new(label, SeriesStyle.Line, data)
            : Line(label, trace.Curve, data[0].X, data[^1].X, isLog);
        return line with { Group = trace.Label, InLegend = trace.TheoryLabel is not null };
    }

    private static Series ResidualsOf(Trace trace, Residuals residuals)
    {
        IEnumerable<Datum> data =
            from point in trace.Points
            let unit = residuals switch
            {
                Residuals.Percent => Math.Abs(point.Theory) / 100,
                Residuals.InErrors => point.Error,
                _ => 1,
            }
            where unit > 0
            select new Datum(point[trace.X], point.Deviation / unit, point.Error / unit);
        return new($"{trace.Label}, residual", SeriesStyle.Points, [.. data]) { Group = trace.Label, InLegend = false };
    }
}
