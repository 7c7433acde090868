using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The Husimi tree against the full model over the (b, T) plane, with maps of its error.</summary>
internal sealed class HusimiCheck : Check
{
    private const double HighestField = 9, HighestTemperature = 2;

    // Colder than this, a short run in a small box sees too few defects to know its error. C and chi need more of them.
    private const double ColdestMean = 0.4, ColdestFluctuation = 0.75;

    private static readonly Column[] Columns =
    [
        new("m", Axes.Magnetization.Label, state => state.Magnetization, 0.01, ColdestMean),
        new("E", "E/J (per spin)", state => state.Energy, 0.01, ColdestMean),
        new("C", "C (k_B per spin)", state => state.HeatCapacity, 0.05, ColdestFluctuation),
        new("chi", "χ (dimensionless)", state => state.Susceptibility, 0.05, ColdestFluctuation),
    ];

    public override string Name => "husimi";

    public override string Summary =>
        "The Husimi tree gives m, E, C and chi of the full model from zero field to saturation, up to T = 2J.";

    public override IReadOnlyList<string> Equations => ["2.2", "Husimi tree"];

    internal override IReadOnlyList<Criterion> Criteria => [.. Columns.Select(column => column.Criterion)];

    internal override string Rival => "the same tree with J too large by 5%";

    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        (int size, int rows, int columns, double seconds) =
            effort.Pick((4, 5, 18, 0.002), (4, 8, 36, 0.004), (10, 10, 36, 0.15));

        // A larger chi means a noisier moment, and the coldest rows have the rarest defects.
        return from row in Enumerable.Range(1, rows)
               from column in Enumerable.Range(0, columns + 1)
               let temperature = HighestTemperature * row / rows
               let field = HighestField * column / columns
               let chi = Husimi.Solve(temperature, field).Susceptibility
               let noise = (temperature < 0.7 ? 8 : 1) + (temperature < 1 ? 100 * chi * chi : 0)
               select Run.Pyrochlore(size, temperature, field, noise * seconds);
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[][] points = [.. Columns.Select(column => runs.Select(column.Compare).ToArray())];
        CheckPoint worst = points[0].MaxBy(point => Math.Abs(point.Deviation))!;
        return new(
            Text.Of($"Over {runs.Count} points at L = {runs[0].Size()}, m is furthest from the tree at ")
                + Text.Of($"T/J = {worst["T"]} and b/J = {worst["b"]}, by {worst.Residual.Show()}."),
            [.. Columns.Zip(points, (column, own) => column.Criterion.On(own.Where(column.Judges)))],
            [
                DrawErrors(Name, points[0], points[1]),
                DrawErrors($"{Name}-response", points[2], points[3]),
                .. Columns.Zip(points, DrawIsotherms),
            ])
        {
            Shown = [.. Columns.SelectMany((column, i) => points[i].Where(point => !column.Judges(point)))],
        };
    }

    private static Figure DrawErrors(string name, params CheckPoint[][] quantities) => new(
        name,
        $"Error of the Husimi tree in {Text.List(quantities.Select(points => points[0].Quantity))}",
        Text.Of($"Simulation of {Box.Spins((int)quantities[0][0]["L"]):N0} spins, less the tree. The tree lacks the ")
            + "closed loops of the lattice, which matter where the ice rule holds and correlations reach far. "
            + "In the coldest row the size of the box adds to it. The isotherms show the statistical errors.",
        [.. quantities.Select(ErrorMap)]);

    private static Panel ErrorMap(CheckPoint[] points)
    {
        double[] fields = [.. points.Select(point => point["b"]).Distinct()];
        double[] temperatures = [.. points.Select(point => point["T"]).Distinct()];
        string label = Columns.First(column => column.Name == points[0].Quantity).Label;
        HeatMap map = Plot.Map($"Δ{label}", fields, temperatures, (i, j) => points[(j * fields.Length) + i].Deviation);
        return new(Axes.Field, Axes.Temperature, []) { Map = map with { IsSigned = true }, Title = points[0].Quantity };
    }

    private Figure DrawIsotherms(Column column, CheckPoint[] points)
    {
        var rows = points.Where(point => point["T"] >= ColdestMean).GroupBy(point => point["T"]).ToArray();
        IEnumerable<Trace> traces = new[] { rows[0], rows[1], rows[rows.Length / 2], rows[^1] }
            .Select((row, i) => new Trace(Text.Of($"T/J = {row.Key}"), row, "b")
            {
                Curve = field => column.Read(Husimi.Solve(row.Key, field)),
                TheoryLabel = i == 0 ? "Husimi tree" : null,
            });
        return Plot.Comparison(
            $"{Name}-{column.Name.ToLowerInvariant()}",
            $"The Husimi tree against simulation: {column.Name}",
            "Four rows of the map, with their statistical errors.",
            Axes.Field,
            new Axis(column.Label),
            traces);
    }

    private sealed record Column(
        string Name, string Label, Func<HusimiState, double> Read, double Tolerance, double Coldest)
    {
        public Criterion Criterion { get; } = new Approximate(Text.Of($"{Name} for T/J ≥ {Coldest}"), Tolerance);

        public bool Judges(CheckPoint point) => point["T"] >= Coldest;

        public CheckPoint Compare(SampleResult run) =>
            run.Point(Name, Read(Husimi.Solve(run.At("T"), run.At("b")))) with
            {
                Rival = Read(Husimi.Solve(run.At("T"), run.At("b"), 1.05)),
            };
    }
}
