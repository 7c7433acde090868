using System.Text;
using System.Text.RegularExpressions;
using SkiaSharp;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>A figure as an SVG picture, a PNG picture, or the table of its numbers.</summary>
internal static partial class FigureFile
{
    private const int PngScale = 2;

    public static void Save(Figure figure, string path)
    {
        byte[] bytes = path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? Svg(figure) : Png(figure);
        AtomicFile.Write(path, stream => stream.Write(bytes));
    }

    public static byte[] Png(Figure figure)
    {
        var layout = new FigureLayout(figure);
        using var surface = SKSurface.Create(new SKImageInfo(FigureLayout.Width * PngScale, layout.Height * PngScale));
        surface.Canvas.Scale(PngScale);
        layout.Draw(surface.Canvas);
        using SKPixmap pixels = surface.PeekPixels();
        using SKData png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 4))!;
        return png.ToArray();
    }

    public static byte[] Svg(Figure figure)
    {
        var layout = new FigureLayout(figure);
        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(FigureLayout.Width, layout.Height), stream))
        {
            layout.Draw(canvas);
        }

        // Skia writes no viewBox, names only the embedded font, and numbers its clips across the whole process.
        var ids = new Dictionary<string, int>();
        string viewBox = $"0 0 {FigureLayout.Width} {layout.Height}";
        string svg = Encoding.UTF8.GetString(stream.ToArray())
            .Replace("<svg ", $"<svg viewBox=\"{viewBox}\" image-rendering=\"pixelated\" ")
            .Replace($"font-family=\"{Lettering.Family}\"", $"font-family=\"{Lettering.Family}, Verdana, sans-serif\"");
        return Encoding.UTF8.GetBytes(ClipId().Replace(svg, id =>
        {
            ids.TryAdd(id.Value, ids.Count);
            return $"clip{ids[id.Value]}";
        }));
    }

    /// <summary>One row a point of a series, or a cell of a heat map with its number in <c>value</c>.</summary>
    public static Table Data(Figure figure) => new(
        ["panel", "series", "x_axis", "y_axis", "x", "y", "y_err", "value"],
        figure.Panels.SelectMany((panel, index) => Rows(panel).Select(row => (object?[])
            [index + 1, row.Label, panel.X.Label, panel.Y.Label, row.X, row.Y, row.Error, row.Value])));

    private static IEnumerable<(string Label, double X, double Y, double? Error, double? Value)> Rows(Panel panel)
    {
        foreach (Series series in panel.Series)
        {
            foreach (Datum datum in series.Data)
            {
                yield return (series.Label, datum.X, datum.Y, datum.Error > 0 ? datum.Error : null, null);
            }
        }

        if (panel.Map is { } map)
        {
            foreach ((int row, double y) in map.Y.Index())
            {
                foreach ((int column, double x) in map.X.Index())
                {
                    yield return (map.Label, x, y, null, map.Values[row, column]);
                }
            }
        }
    }

    [GeneratedRegex("""(?<=id="|url\(#)cl_[0-9a-f]+""")]
    private static partial Regex ClipId();
}
