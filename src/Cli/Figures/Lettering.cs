using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace SpinIceTheory.Cli;

/// <summary>Text in figures. The font is built in, because with no system fonts all text silently vanishes.</summary>
internal static partial class Lettering
{
    public const string Family = "DejaVu Sans";
    private const float SubscriptScale = 0.72f;
    private const float SubscriptDrop = 0.22f;

    private static readonly SKTypeface Typeface =
        SKTypeface.FromData(SKData.CreateCopy(Resources.Bytes("DejaVuSans.ttf")));

    static Lettering()
    {
        Fonts.FontResolvers.Insert(0, new BuiltInFont());
        Fonts.Default = Family;
    }

    public static SKColor Ink { get; } = new(0x22, 0x22, 0x22);

    /// <summary>A plot whose ticks are lettered in the built-in font.</summary>
    public static Plot NewPlot() => new();

    public static float Measure(string text, float size) => Runs(text).Sum(run =>
    {
        using SKFont font = FontOf(size, run.IsSubscript);
        return font.MeasureText(run.Text);
    });

    /// <summary>Draws from the left end of the baseline. "k_B" gets a true subscript, which ScottPlot lacks.</summary>
    public static void Draw(SKCanvas canvas, string text, float x, float y, float size, SKColor? color = null)
    {
        using var paint = new SKPaint { Color = color ?? Ink, IsAntialias = true };
        foreach ((string run, bool isSubscript) in Runs(text))
        {
            using SKFont font = FontOf(size, isSubscript);

            // SVG viewers drop leading blanks, and would then misplace every letter after them.
            string visible = run.TrimStart();
            float indent = font.MeasureText(run.AsSpan(0, run.Length - visible.Length));
            canvas.DrawText(visible, x + indent, isSubscript ? y + SubscriptDrop * size : y, font, paint);
            x += font.MeasureText(run);
        }
    }

    /// <summary>Centres the text on a point of its baseline, shrunk if it is longer than the room.</summary>
    public static void DrawCentred(
        SKCanvas canvas, string text, SKPoint at, float size, float room, bool upright = false)
    {
        size *= Math.Min(1, room / Math.Max(1, Measure(text, size)));
        canvas.Save();
        canvas.Translate(at);
        canvas.RotateDegrees(upright ? -90 : 0);
        Draw(canvas, text, -Measure(text, size) / 2, 0, size);
        canvas.Restore();
    }

    private static SKFont FontOf(float size, bool isSubscript) =>
        new(Typeface, isSubscript ? size * SubscriptScale : size) { Subpixel = true, LinearMetrics = true };

    private static IEnumerable<(string Text, bool IsSubscript)> Runs(string text) =>
        Subscript().Split(Terminal.Printable(text).ReplaceLineEndings(" "))
            .Select((run, index) => (run, index % 2 == 1));

    /// <summary>Only a lone letter takes a subscript, so that a name such as my_model.md stays as it is.</summary>
    [GeneratedRegex(@"(?<=(?<![A-Za-z_.])\p{L})_([\p{L}\d]{1,3})(?![A-Za-z\d_]|\.\w)")]
    public static partial Regex Subscript();

    private sealed class BuiltInFont : IFontResolver
    {
        public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            Typeface;

        public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) => Typeface;
    }
}
