using ScottPlot;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>The look of each series of one figure. Two sets of points never differ in colour alone.</summary>
internal sealed class Palette(Figure figure)
{
    /// <summary>Okabe and Ito's colour-blind-safe set, with an indigo and a wine for its faint yellow.</summary>
    private static readonly Color[] Colors = Color.FromHex(
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#332288", "#882255"]);

    private static readonly MarkerShape[] Shapes =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown, MarkerShape.OpenCircle, MarkerShape.OpenSquare, MarkerShape.OpenDiamond,
    ];

    private readonly List<string> groups =
    [
        .. figure.Panels.SelectMany(panel => panel.Series).Where(series => series.Style != SeriesStyle.Band)
            .Select(series => series.Group).Distinct(),
    ];

    public static Color Guide { get; } = Color.FromHex("#666666");

    /// <summary>Blue through white to red.</summary>
    public static IColormap Diverging { get; } = new ScottPlot.Colormaps.CustomInterpolated(
        Color.FromHex(["#2166AC", "#92C5DE", "#F7F7F7", "#F4A582", "#B2182B"]));

    public Color ColorOf(Series series) => series.Style switch
    {
        SeriesStyle.Band => Color.FromHex("#C8C8C8"),
        SeriesStyle.Contour => ScottPlot.Colors.White,
        _ => Colors[groups.IndexOf(series.Group) % Colors.Length],
    };

    public MarkerShape ShapeOf(Series series) => Shapes[Math.Max(0, groups.IndexOf(series.Group)) % Shapes.Length];
}
