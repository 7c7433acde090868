using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>Plots a scan: a panel for each output, against the parameter with the most values.</summary>
internal sealed class ScanFigure
{
    private const int MostLines = 12, MostPoints = 250_000;

    private readonly Scan scan;
    private readonly int across;
    private readonly int[] others;

    /// <summary>Refuses a scan that cannot be drawn, so make it before the work.</summary>
    public ScanFigure(Scan scan)
    {
        this.scan = scan;
        int[] varying = [.. Enumerable.Range(0, scan.Sweeps.Count).Where(i => scan.Sweeps[i].Values.Length > 1)];
        across = varying.Length > 0 ? varying.Reverse().MaxBy(i => scan.Sweeps[i].Values.Length) : 0;
        others = [.. varying.Where(i => i != across)];
        if (scan.Sweeps.Count == 0 || scan.Count > MostPoints)
        {
            throw new ArgumentException(
                $"a figure takes a parameter with up to {MostPoints} points: write a .csv file.");
        }

        if (Lines > MostLines && !IsMap)
        {
            throw new ArgumentException(
                $"{Lines} lines are too many for a figure: keep to {MostLines}, "
                + "or give two from:to:count ranges for a map.");
        }
    }

    private int Lines => scan.Count / scan.Sweeps[across].Values.Length;

    private bool IsMap =>
        Lines > MostLines && others is [int up] && IsEven(scan.Sweeps[up]) && IsEven(scan.Sweeps[across]);

    /// <summary><paramref name="read"/> gives the value and the error of an output at a point.</summary>
    public Figure Draw(SeriesStyle style, Func<int, int, (double Value, double Error)> read)
    {
        double[][] typed = [.. Enumerable.Range(0, scan.Count).Select(scan.Typed)];
        IGrouping<string, int>[] lines =
            [.. Enumerable.Range(0, scan.Count).GroupBy(point => Describe(others, typed[point]))];
        List<Panel> panels = [];
        foreach ((int index, Field output) in scan.Subject.Outputs.Index())
        {
            if (scan.Subject.Outputs.Any(other => other.Name == new Column(output.Name).ErrorOf))
            {
                continue;
            }

            LabColumn? lab = Array.Find(scan.LabColumns, column => column.Of == index);
            string label = lab is null
                ? output.Label
                : (output with { Name = LabUnits.TeslaName(output) ?? output.Name, Unit = lab.Field.Unit }).Label;
            Datum At(int point)
            {
                (double value, double error) = read(point, index);
                return new Datum(typed[point][across], value * (lab?.Factor ?? 1), error * (lab?.Factor ?? 1));
            }

            Series[] series =
                [.. lines.Select(line => new Series(line.Key, style, [.. line.Select(At).OrderBy(datum => datum.X)]))];
            panels.Add(IsMap
                ? Map(label, series)
                : new Panel(AxisOf(across), new Axis(label, SpansDecades(series)), series));
        }

        int[] constant = [.. Enumerable.Range(0, scan.Sweeps.Count).Except([across, .. others])];
        string[] title = [scan.Subject.Name, scan.Material?.Name ?? "", Describe(constant, typed[0])];
        return new Figure(scan.Subject.Name, string.Join(", ", title.Where(part => part != "")), "", panels);
    }

    private static bool IsEven(Sweep sweep)
    {
        double step = (sweep.Values[^1] - sweep.Values[0]) / (sweep.Values.Length - 1);
        return step > 0
            && sweep.Values.Index().All(each =>
                Math.Abs(each.Item - sweep.Values[0] - each.Index * step) < 0.01 * step);
    }

    /// <summary>A logarithmic scan of a positive quantity over many decades is best read on log axes.</summary>
    private bool SpansDecades(Series[] series)
    {
        double[] values = [.. series.SelectMany(each => each.Data, (_, datum) => datum.Y).Where(double.IsFinite)];
        return scan.Sweeps[across].IsLog && values.Length > 0 && values.Min() > 0 && values.Max() > 1e3 * values.Min()
            && values.Order().ElementAt(values.Length * 3 / 4) < 0.1 * values.Max();
    }

    private Panel Map(string label, Series[] rows)
    {
        double[] xs = scan.Sweeps[across].Values, ys = scan.Sweeps[others[0]].Values;
        double[,] values = new double[ys.Length, xs.Length];
        for (int cell = 0; cell < values.Length; cell++)
        {
            values[cell / xs.Length, cell % xs.Length] = rows[cell / xs.Length].Data[cell % xs.Length].Y;
        }

        return new Panel(AxisOf(across), AxisOf(others[0]), []) { Map = new HeatMap(label, xs, ys, values) };
    }

    private Axis AxisOf(int sweep) => new(KeyOf(sweep).Label, scan.Sweeps[sweep].IsLog && !IsMap);

    private Field KeyOf(int sweep) => scan.Keys.First(key => key.Name == scan.Sweeps[sweep].Name);

    private string Describe(int[] sweeps, double[] typed) => string.Join(", ", sweeps.Select(sweep =>
        $"{KeyOf(sweep).Name} = {NumberText.Rounded(typed[sweep], 10)} {KeyOf(sweep).Unit}".TrimEnd()));
}
