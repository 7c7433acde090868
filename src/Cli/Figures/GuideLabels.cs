using SkiaSharp;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>Puts each guide's label at the first place along it that is clear of data and other labels.</summary>
internal static class GuideLabels
{
    private const float TextSize = 12;
    private const int Steps = 8;

    public static void Draw(SKCanvas canvas, Panel panel, SKRect area, AxisScale x, AxisScale y)
    {
        SKPoint At(double dataX, double dataY) => new(
            area.Left + (float)((x.Place(dataX) - x.Low) / (x.High - x.Low)) * area.Width,
            area.Bottom - (float)((y.Place(dataY) - y.Low) / (y.High - y.Low)) * area.Height);

        bool Crosses(Guide guide, SKRect place) => place.Contains(
            guide.IsVertical ? At(guide.Position, 1).X : place.MidX,
            guide.IsVertical ? place.MidY : At(1, guide.Position).Y);

        SKPoint[] points = [.. panel.Series.SelectMany(series => series.Data).Select(datum => At(datum.X, datum.Y))];
        List<SKRect> taken = [];
        foreach (Guide guide in panel.Guides.Where(guide => guide.Label != ""))
        {
            int Crowding(SKRect place) =>
                100 * taken.Count(place.IntersectsWith) + 10 * panel.Guides.Count(other => Crosses(other, place))
                + points.Count(SKRect.Inflate(place, 10, 8).Contains);

            IEnumerable<SKRect> places = Places(guide, At(guide.Position, guide.Position), area);
            foreach (SKRect place in places.Where(area.Contains).OrderBy(Crowding).Take(1))
            {
                taken.Add(place);
                Lettering.Draw(canvas, guide.Label, place.Left, place.Bottom - 3, TextSize, Palette.Guide.ToSKColor());
            }
        }

        foreach (Series contour in panel.Series.Where(series => series.Style == SeriesStyle.Contour))
        {
            SKPoint[] line = [.. contour.Data.Select(datum => At(datum.X, datum.Y))];
            foreach (SKPoint end in line.Where(SKRect.Inflate(area, -6, -20).Contains).TakeLast(1))
            {
                float left = end.X - Lettering.Measure(contour.Label, TextSize) - 8;
                Lettering.Draw(canvas, contour.Label, left, end.Y, TextSize, SKColors.White);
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
