using SkiaSharp;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>Puts each guide's label at the first place along it that is clear of the data and of other labels.</summary>
internal static class GuideLabels
{
    private const float TextSize = 12;
    private const int Steps = 8;

    public static void Draw(SKCanvas canvas, Panel panel, SKRect area, AxisScale x, AxisScale y)
    {
        SKPoint At(double dataX, double dataY) => new(
            area.Left + (float)((x.Place(dataX) - x.Low) / (x.High - x.Low)) * area.Width,
            area.Bottom - (float)((y.Place(dataY) - y.Low) / (y.High - y.Low)) * area.Height);

        SKPoint[] points = [.. panel.Series.SelectMany(series => series.Data).Select(datum => At(datum.X, datum.Y))];
        List<SKRect> taken = [];
        foreach (Guide guide in panel.Guides.Where(guide => guide.Label != ""))
        {
            int Crowding(SKRect place) =>
                100 * taken.Count(place.IntersectsWith) + points.Count(SKRect.Inflate(place, 10, 8).Contains);

            IEnumerable<SKRect> places = Places(guide, At(guide.Position, guide.Position), area);
            foreach (SKRect place in places.Where(area.Contains).OrderBy(Crowding).Take(1))
            {
                taken.Add(place);
                Lettering.Draw(canvas, guide.Label, place.Left, place.Bottom - 3, TextSize, Palette.Guide.ToSKColor());
            }
        }
    }

    /// <summary>Boxes on both sides of the guide, which passes through <paramref name="crossing"/>.</summary>
    private static IEnumerable<SKRect> Places(Guide guide, SKPoint crossing, SKRect area)
    {
        float width = Lettering.Measure(guide.Label, TextSize), height = TextSize + 2;
        for (int step = 0; step <= Steps; step++)
        {
            float left = area.Left + 6 + step * (area.Width - width - 12) / Steps;
            float top = area.Top + 4 + step * (area.Height - height - 8) / Steps;
            yield return guide.IsVertical
                ? SKRect.Create(crossing.X + 4, top, width, height)
                : SKRect.Create(left, crossing.Y - height - 2, width, height);
            yield return guide.IsVertical
                ? SKRect.Create(crossing.X - 4 - width, top, width, height)
                : SKRect.Create(left, crossing.Y + 2, width, height);
        }
    }
}
