using SkiaSharp;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>Places a figure's title, legends, panels and axis labels. Lengths are in SVG pixels.</summary>
internal sealed class FigureLayout
{
    public const int Width = 760;
    public const float ColorBarWidth = 14;
    private const float LabelSize = 15;
    private const float TitleHeight = 38;
    private const float AxisHeight = 56;

    private readonly Figure figure;
    private readonly Palette palette;
    private readonly List<Placed> placed = [];

    public FigureLayout(Figure figure)
    {
        this.figure = figure;
        palette = new Palette(figure);
        float top = TitleHeight;
        bool isRow = figure.Panels.Count == 2 && figure.Panels.All(panel => panel.Map is not null);
        List<List<Panel>> stacks = Stacks(figure.Panels);
        float width = isRow ? Width / stacks.Count : Width;
        float tall = isRow ? width - 140 : stacks.Count > 1 ? 250 : 350;
        float HeightOf(Panel panel) => panel.IsResidual ? 110 : tall;

        Dictionary<Panel, PanelPlot> plots = new(ReferenceEqualityComparer.Instance);
        foreach (List<Panel> stack in stacks)
        {
            AxisScale x = PanelPlot.Scale(stack[0].X, stack, horizontal: true);
            stack.ForEach(panel => plots[panel] = new PanelPlot(panel, x, palette));
        }

        float leftRoom = MathF.Ceiling(42 + figure.Panels.Max(panel => plots[panel].TickWidth(HeightOf(panel))));
        float colorTicks = figure.Panels.Max(panel => plots[panel].ColorTickWidth(HeightOf(panel)));
        float rightRoom = MathF.Ceiling(colorTicks > 0 ? colorTicks + ColorBarWidth + 50 : 24);
        HashSet<(string, SeriesStyle, string)> explained = [];
        foreach ((int index, List<Panel> stack) in stacks.Index())
        {
            float left = isRow ? index * width : 0;
            top = isRow ? TitleHeight : top;
            IEnumerable<Series> fresh = stack.SelectMany(panel => panel.Series).Where(series =>
                series.InLegend && series.Label != "" && explained.Add((series.Label, series.Style, series.Group)));
            var legend = new LegendStrip(fresh, width - leftRoom - 12);
            top += legend.Height + (stack[0].Title == "" ? 4 : 26);
            foreach (Panel panel in stack)
            {
                var area = SKRect.Create(left + leftRoom, top, width - leftRoom - rightRoom, HeightOf(panel));
                bool isLast = ReferenceEquals(panel, stack[^1]);
                LegendStrip? above = ReferenceEquals(panel, stack[0]) ? legend : null;
                placed.Add(new Placed(panel, plots[panel], area, left, left + width, above, isLast));
                top = area.Bottom + (isLast ? AxisHeight : 14);
            }
        }

        Height = (int)(placed.Max(panel => panel.Area.Bottom) + AxisHeight);
    }

    public int Height { get; }

    public void Draw(SKCanvas canvas)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(0, 0, Width, Height, white);
        Lettering.DrawCentred(canvas, figure.Title, new SKPoint(Width / 2, 24), LabelSize + 2, Width - 24);
        placed.ForEach(panel => Draw(canvas, panel));
    }

    private void Draw(SKCanvas canvas, Placed place)
    {
        (Panel panel, PanelPlot plot, SKRect area, float left, float right, LegendStrip? legend, bool isLast) = place;
        void Across(string text, float y, float size, float room) =>
            Lettering.DrawCentred(canvas, text, new SKPoint(area.MidX, y), size, room);
        void Upright(string text, float x) => Lettering.DrawCentred(
            canvas, text, new SKPoint(x, area.MidY), LabelSize, area.Height + (panel.IsResidual ? 24 : 40), true);

        plot.Draw(canvas, area, labelsX: isLast);
        Upright(panel.Y.Label, left + 20);
        Upright(panel.Map?.Label ?? "", right - 10);
        if (legend is not null)
        {
            legend.Draw(canvas, area.Left, area.Top - legend.Height - 2, palette);
            Across(panel.Title, area.Top - legend.Height - 9, LabelSize - 1, area.Width);
        }

        if (isLast)
        {
            Across(panel.X.Label, area.Bottom + 43, LabelSize, area.Width + 40);
        }
    }

    /// <summary>Each panel with the residual panels that follow it and share its horizontal axis.</summary>
    private static List<List<Panel>> Stacks(IReadOnlyList<Panel> panels)
    {
        List<List<Panel>> stacks = [];
        foreach (Panel panel in panels)
        {
            if (!panel.IsResidual || stacks.Count == 0)
            {
                stacks.Add([]);
            }

            stacks[^1].Add(panel);
        }

        return stacks;
    }

    private sealed record Placed(
        Panel Panel, PanelPlot Plot, SKRect Area, float Left, float Right, LegendStrip? Legend, bool IsLast);
}
