namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Sorts readings into a few labelled sets of markers: isotherms, or else sweeps of the temperature.</summary>
internal sealed class SweepPlot
{
    private const int MaxSweeps = 8;
    private const int MaxMarkers = 1000;

    private readonly (string Label, int[] Members)[] groups;

    public SweepPlot(int readings, MeasuredSweep[] sweeps)
    {
        IsAgainstField = sweeps is [] or [{ IsIsotherm: true }, ..];
        Drawn = Thinning.AtMost(MaxSweeps, [.. sweeps.Where(sweep => sweep.IsIsotherm == IsAgainstField)]);
        int[] rest = [.. Enumerable.Range(0, readings).Except(Drawn.SelectMany(sweep => sweep.Members))];

        // The rest comes first, so that it is drawn underneath.
        groups =
        [
            .. rest is [] ? [] : new[] { (Drawn is [] ? "readings" : "other readings", rest) },
            .. Drawn.Select(sweep => (sweep.Label, sweep.Members)),
        ];
    }

    public bool IsAgainstField { get; }

    /// <summary>The sweeps that get a colour of their own.</summary>
    public MeasuredSweep[] Drawn { get; }

    /// <summary>The readings of a file as they were measured.</summary>
    public static Figure Of(MeasuredData data)
    {
        Point[] points = [.. data.Readings.Select(one => new Point(one.Temperature, one.Field, one.Moment))];
        var plot = new SweepPlot(points.Length, MeasuredSweep.Find(points));
        IEnumerable<Series> markers = plot.Markers(
            i => new Datum(plot.IsAgainstField ? points[i].Field : points[i].Temperature, points[i].Magnetization));
        var panel = new Panel(
            new Axis(plot.IsAgainstField ? "applied field B (T)" : "T (K)"),
            new Axis($"moment ({Wording.Line(data.MomentUnit)})"),
            [.. markers]);
        return new Figure("readings", Wording.Line(Path.GetFileName(data.Name)), "The readings as measured.", [panel]);
    }

    /// <summary>A series for each set, given where the reading of each index belongs.</summary>
    public IEnumerable<Series> Markers(Func<int, Datum> place) => groups.Select(group =>
        new Series(group.Label, SeriesStyle.Points, [.. Thinning.AtMost(MaxMarkers, group.Members).Select(place)]));
}
