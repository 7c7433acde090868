namespace SpinIceTheory.Comparison;

/// <summary>What a figure shows, free of any plotting library. Its CSV file is made from the same numbers.</summary>
/// <param name="Name">The stem of its file names, in kebab case.</param>
/// <param name="Title">Plain text.</param>
/// <param name="Caption">Markdown with <c>$…$</c>.</param>
/// <param name="Panels">Plots stack from top to bottom; heat maps stand side by side.</param>
internal sealed record Figure(string Name, string Title, string Caption, IReadOnlyList<Panel> Panels);

/// <summary>An axis. The label is plain Unicode text with its unit, such as "m (μ per spin)".</summary>
internal sealed record Axis(string Label, bool IsLog = false, double? Min = null, double? Max = null);

internal sealed record Panel(Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    /// <summary>A residual panel is low, shares the x range of the panel above, and marks zero.</summary>
    public bool IsResidual { get; init; }

    public IReadOnlyList<Guide> Guides { get; init; } = [];

    /// <summary>Drawn under the series.</summary>
    public HeatMap? Map { get; init; }

    public string Title { get; init; } = "";
}

internal enum SeriesStyle
{
    Line,
    Dashed,
    Points,

    /// <summary>A wide grey line, for a reference that other lines lie on.</summary>
    Band,

    /// <summary>A white line on a heat map, with its label beside it.</summary>
    Contour,
}

/// <summary>A line or a set of points. Series with one <see cref="Group"/> share a colour in all panels.</summary>
internal sealed record Series(string Label, SeriesStyle Style, IReadOnlyList<Datum> Data)
{
    public string Group { get; init; } = Label;

    /// <summary>False keeps the label for the data file alone.</summary>
    public bool InLegend { get; init; } = true;
}

internal readonly record struct Datum(double X, double Y, double Error = 0);

/// <summary>A thin labelled reference line.</summary>
internal sealed record Guide(string Label, double Position, bool IsVertical = false);

/// <summary>Values[row, column] at (X[column], Y[row]), on evenly spaced rising grids.</summary>
internal sealed record HeatMap(string Label, IReadOnlyList<double> X, IReadOnlyList<double> Y, double[,] Values)
{
    /// <summary>Signed values get a diverging colour scale centred on zero.</summary>
    public bool IsSigned { get; init; }

    /// <summary>Fixes the colour scale, so that two maps can be compared.</summary>
    public (double Min, double Max)? Scale { get; init; }
}
