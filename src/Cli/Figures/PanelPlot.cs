using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;
using SkiaSharp;
using SpinIceTheory.Comparison;
using Plot = ScottPlot.Plot;

namespace SpinIceTheory.Cli;

/// <summary>Draws the data, frame and ticks of one panel with ScottPlot.</summary>
internal sealed class PanelPlot(Panel panel, AxisScale x, Palette palette)
{
    public const float MarkerSize = 7;
    public const float LineWidth = 1.8f;
    public const float TickSize = 13;
    private const float Surround = 120;

    /// <summary>ScottPlot centres a label with its descenders, which leaves digits above their tick.</summary>
    private const float TickDrop = 2;

    private readonly AxisScale y = Scale(panel.Y, [panel], horizontal: false);

    /// <summary>The scale that holds everything that these panels show along one direction.</summary>
    public static AxisScale Scale(Axis axis, IReadOnlyList<Panel> panels, bool horizontal)
    {
        if (panels[0].Map is { } map)
        {
            (double low, double high) = Edges(horizontal ? map.X : map.Y);
            return new AxisScale(axis, [low, high], hasMargin: false);
        }

        IEnumerable<double> Extent(Panel panel) => panel.Series.SelectMany(series => series.Data)
            .SelectMany(datum => horizontal
                ? [datum.X]
                : (double[])[datum.Y - datum.Error, datum.Y, datum.Y + datum.Error])
            .Concat(panel.Guides.Where(guide => guide.IsVertical == horizontal).Select(guide => guide.Position))
            .Concat(panel.IsResidual && !horizontal ? [0] : []);
        return new AxisScale(axis, panels.SelectMany(Extent));
    }

    public static LineStyle LineOf(Series series, Palette palette) =>
        new(series.Style == SeriesStyle.Band ? 6 : LineWidth, palette.ColorOf(series));

    /// <summary>The width of the widest tick label on the vertical axis.</summary>
    public float TickWidth(float height) => Widest(y.Ticks(TickCount(height)));

    public float ColorTickWidth(float height) =>
        panel.Map is { } map ? Widest(ColorScale(map).Ticks(TickCount(height))) : 0;

    public void Draw(SKCanvas canvas, SKRect area, bool labelsX)
    {
        using Plot plot = Lettering.NewPlot();
        plot.FigureBackground.Color = Colors.Transparent;
        plot.HideGrid();
        plot.HideLegend();
        plot.Axes.Color(Color.FromSKColor(Lettering.Ink));
        plot.Axes.Bottom.TickGenerator = new NumericManual(x.Ticks(Math.Max(6, (int)(area.Width / 62)), labelsX));
        plot.Axes.Left.TickGenerator = new NumericManual(y.Ticks(TickCount(area.Height)));
        plot.Axes.Bottom.TickLabelStyle.FontSize = plot.Axes.Left.TickLabelStyle.FontSize = TickSize;
        plot.Axes.Left.TickLabelStyle.OffsetY = TickDrop;
        if (panel.Map is { } map)
        {
            AddMap(plot, map, area.Height);
        }

        foreach (Guide guide in panel.IsResidual ? panel.Guides.Prepend(new Guide("", 0)) : panel.Guides)
        {
            double at = (guide.IsVertical ? x : y).Place(guide.Position);
            Coordinates[] ends = guide.IsVertical
                ? [new(at, y.Low), new(at, y.High)]
                : [new(x.Low, at), new(x.High, at)];
            plot.Add.Plottable(new DashedLine(ends, Palette.Guide, isGuide: true));
        }

        foreach (Series series in panel.Series.OrderBy(series => series.Style == SeriesStyle.Points))
        {
            AddSeries(plot, series);
        }

        plot.Axes.SetLimits(x.Low, x.High, y.Low, y.High);
        plot.Layout.Fixed(new PixelPadding(Surround));
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        int depth = canvas.Save();
        canvas.Translate(area.Left - Surround, area.Top - Surround);
        plot.Render(canvas, (int)(area.Width + 2 * Surround), (int)(area.Height + 2 * Surround));
        canvas.RestoreToCount(depth);
        GuideLabels.Draw(canvas, panel, area, x, y);
    }

    private static int TickCount(float height) => Math.Max(5, (int)(height / 36));

    private static float Widest(Tick[] ticks) =>
        ticks.Select(tick => Lettering.Measure(tick.Label, TickSize)).DefaultIfEmpty().Max();

    /// <summary>The outer edges of evenly spaced cells with these centres.</summary>
    private static (double Low, double High) Edges(IReadOnlyList<double> centres)
    {
        double half = centres.Count > 1 ? (centres[^1] - centres[0]) / (centres.Count - 1) / 2 : 0.5;
        return (centres[0] - half, centres[^1] + half);
    }

    private static AxisScale ColorScale(HeatMap map)
    {
        IEnumerable<double> values = map.Values.Cast<double>();
        return new AxisScale(
            new Axis("", Min: map.Scale?.Min, Max: map.Scale?.Max),
            map.IsSigned ? values.Concat(values.Select(value => -value)) : values,
            hasMargin: false);
    }

    private static void AddMap(Plot plot, HeatMap map, float height)
    {
        (double left, double right) = Edges(map.X);
        (double bottom, double top) = Edges(map.Y);
        AxisScale colors = ColorScale(map);
        Heatmap cells = plot.Add.Heatmap(map.Values);
        cells.FlipVertically = true;
        cells.Rectangle = new CoordinateRect(left, right, bottom, top);
        cells.Colormap = map.IsSigned ? Palette.Diverging : new ScottPlot.Colormaps.Viridis();
        cells.ManualRange = new ScottPlot.Range(colors.Low, colors.High);
        ScottPlot.Panels.ColorBar bar = plot.Add.ColorBar(cells);
        bar.Width = FigureLayout.ColorBarWidth;
        bar.Axis.TickGenerator = new NumericManual(colors.Ticks(TickCount(height)));
        bar.Axis.TickLabelStyle.FontSize = TickSize;
        bar.Axis.TickLabelStyle.OffsetY = TickDrop;
    }

    private void AddSeries(Plot plot, Series series)
    {
        Datum[] data = [.. series.Data.Where(datum => double.IsFinite(x.Place(datum.X)))];
        double[] xs = [.. data.Select(datum => x.Place(datum.X))];
        double[] ys = [.. data.Select(datum => y.Place(datum.Y))];
        if (!ys.Any(double.IsFinite))
        {
            return;
        }

        Color color = palette.ColorOf(series);
        foreach (int i in Enumerable.Range(0, data.Length).Where(i => data[i].Error > 0 && double.IsFinite(ys[i])))
        {
            // On a log axis, a bar that reaches zero runs off the bottom.
            double low = y.Place(data[i].Y - data[i].Error), high = y.Place(data[i].Y + data[i].Error);
            ErrorBar bar = plot.Add.ErrorBar([xs[i]], [ys[i]], [0.0]);
            bar.YErrorPositive = [double.IsFinite(high) ? high - ys[i] : y.High - y.Low];
            bar.YErrorNegative = [double.IsFinite(low) ? ys[i] - low : y.High - y.Low];
            (bar.Color, bar.CapSize) = (color, 2.5f);
        }

        bool isPoints = series.Style == SeriesStyle.Points || data.Length == 1;
        if (series.Style == SeriesStyle.Dashed && !isPoints)
        {
            plot.Add.Plottable(new DashedLine(Coordinates.Zip(xs, ys), color, isGuide: false));
            return;
        }

        Scatter scatter = plot.Add.Scatter(xs, ys, color);
        scatter.LineStyle = isPoints ? LineStyle.None : LineOf(series, palette);
        scatter.MarkerShape = isPoints ? palette.ShapeOf(series) : MarkerShape.None;
        scatter.MarkerSize = data.Length > 60 ? MarkerSize / 2 : MarkerSize;
    }
}
