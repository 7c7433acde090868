using ScottPlot;
using SkiaSharp;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>A legend that flows in lines above its panel, where it can never cover the data.</summary>
internal sealed class LegendStrip
{
    private const float TextSize = 13;
    private const float LineHeight = 20;
    private const float SampleWidth = 24;
    private const float Gap = 18;

    private readonly List<(Series Series, float X, float Y)> entries = [];

    public LegendStrip(IEnumerable<Series> series, float width)
    {
        float x = 0;
        foreach (Series entry in series)
        {
            float length = SampleWidth + 6 + Lettering.Measure(entry.Label, TextSize);
            if (entries.Count == 0 || x + length > width)
            {
                (x, Height) = (0, Height + LineHeight);
            }

            entries.Add((entry, x, Height - 0.6f * LineHeight));
            x += length + Gap;
        }
    }

    public float Height { get; }

    public void Draw(SKCanvas canvas, float left, float top, Palette palette)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach ((Series series, float x, float y) in entries)
        {
            var start = new Pixel(left + x, top + y);
            if (series.Style == SeriesStyle.Points)
            {
                var marker = new MarkerStyle(palette.ShapeOf(series), PanelPlot.MarkerSize, palette.ColorOf(series));
                Drawing.DrawMarker(canvas, paint, start.WithOffset(SampleWidth / 2, 0), marker);
            }
            else if (series.Style == SeriesStyle.Dashed)
            {
                DashedLine.Draw(canvas, [start, start.WithOffset(SampleWidth, 0)], palette.ColorOf(series));
            }
            else
            {
                Drawing.DrawLine(
                    canvas, paint, start, start.WithOffset(SampleWidth, 0), PanelPlot.LineOf(series, palette));
            }

            Lettering.Draw(canvas, series.Label, start.X + SampleWidth + 6, start.Y + 0.35f * TextSize, TextSize);
        }
    }
}
