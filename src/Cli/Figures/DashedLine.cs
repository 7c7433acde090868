using ScottPlot;
using SkiaSharp;

namespace SpinIceTheory.Cli;

/// <summary>
/// A broken line, cut into its dashes before it is drawn. Given a dash pattern, Skia's SVG writer complains on the
/// process's standard error.
/// </summary>
internal sealed class DashedLine(Coordinates[] points, Color color, bool isGuide) : IPlottable
{
    /// <summary>Keeps a point far outside the frame from making millions of dashes.</summary>
    private const float Farthest = 20_000;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp) => Draw(rp.Canvas, points.Select(Axes.GetPixel), color, isGuide);

    /// <summary>A point that is not a number leaves a gap.</summary>
    public static void Draw(SKCanvas canvas, IEnumerable<Pixel> pixels, Color color, bool isGuide = false)
    {
        using var line = new SKPath();
        bool isJoined = false;
        foreach (Pixel pixel in pixels)
        {
            bool isPoint = !float.IsNaN(pixel.X) && !float.IsNaN(pixel.Y);
            if (isPoint)
            {
                Action<float, float> extend = isJoined ? line.LineTo : line.MoveTo;
                extend(Math.Clamp(pixel.X, -Farthest, Farthest), Math.Clamp(pixel.Y, -Farthest, Farthest));
            }

            isJoined = isPoint;
        }

        using var pattern = SKPathEffect.CreateDash(isGuide ? [3, 5] : [7, 4], 0);
        using var paint = new SKPaint { IsStroke = true, IsAntialias = true, PathEffect = pattern };
        using var dashes = new SKPath();
        paint.GetFillPath(line, dashes);
        (paint.PathEffect, paint.StrokeWidth) = (null, isGuide ? 1 : PanelPlot.LineWidth);
        paint.Color = color.ToSKColor();
        canvas.DrawPath(dashes, paint);
    }
}
