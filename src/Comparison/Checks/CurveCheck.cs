using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>A check of any curve, such as a user's own definition, against a sampler's observable.</summary>
public sealed class CurveCheck : Check
{
    // An exact check with larger errors than this share of the largest prediction would pass almost anything.
    private const double Resolution = 0.02;

    private readonly Curve curve;
    private readonly Quantity column;
    private readonly Sampler sampler;
    private readonly Sampling.Quantity observable;
    private readonly Site[] sites;

    /// <summary>Evaluates the curve at each point, so that bad input is refused before anything is simulated.</summary>
    /// <param name="curve">The theory.</param>
    /// <param name="sampler">The model to simulate.</param>
    /// <param name="points">Named values for each point. The curve and the sampler each take those they know.</param>
    /// <param name="observable">
    /// What to compare; by default the first observable that is named like a column of the curve, or else the first.
    /// </param>
    /// <param name="tolerance">
    /// The deviation allowed, in the observable's unit. Without one, the curve must agree within errors.
    /// </param>
    /// <exception cref="ArgumentException">A name is unknown, or a value is missing or out of range.</exception>
    public CurveCheck(
        Curve curve,
        Sampler sampler,
        IEnumerable<IEnumerable<(string Name, double Value)>> points,
        string? observable = null,
        double? tolerance = null)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentNullException.ThrowIfNull(sampler);
        ArgumentNullException.ThrowIfNull(points);
        if (tolerance is not (null or (> 0 and < double.PositiveInfinity)))
        {
            throw new ArgumentException(Text.Of($"A tolerance of {tolerance} is out of range: give a number > 0."));
        }

        (this.curve, this.sampler) = (curve, sampler);
        observable ??= sampler.Observables.Select(each => each.Name)
            .FirstOrDefault(name => curve.Columns.Any(each => each.Name == name), sampler.Observables[0].Name);
        this.observable = sampler.Observables[sampler.IndexOf(observable)];
        column = curve.Columns.FirstOrDefault(each => each.Name == observable) ?? OnlyColumn();
        sites = [.. points.Select(point => SiteAt([.. point]))];
        if (sites.Length == 0)
        {
            throw new ArgumentException("There is no point to compare at: give values for the parameters.");
        }

        double largest = sites.Max(site => double.IsFinite(site.Theory) ? Math.Abs(site.Theory) : 0);
        Criteria =
        [
            tolerance is { } width
                ? new Approximate(observable, width)
                : new Exact(observable, Resolution * (largest > 0 ? largest : 1))
                {
                    IsCorrelated = sites.DistinctBy(site => site.Request.Key).Count() < sites.Length,
                },
        ];
    }

    /// <summary>The sweeps to measure at each point. Without this or a target error, the effort decides.</summary>
    public long? Sweeps { get; init; }

    /// <summary>The standard error to reach in the sampler's first observable, in its unit.</summary>
    public double? TargetError { get; init; }

    /// <inheritdoc/>
    public override string Name => curve.Name;

    /// <inheritdoc/>
    public override string Summary => $"{curve.Name} against the {observable.Name} of {sampler.Name}.";

    /// <inheritdoc/>
    public override IReadOnlyList<string> Equations => [];

    internal override IReadOnlyList<Criterion> Criteria { get; }

    internal override string? Rival => null;

    internal override IEnumerable<SampleRequest> Requests(Effort effort) => sites.Select(site =>
        Sweeps is null && TargetError is null
            ? site.Request.WithSeconds(effort.Pick(0.1, 0.5, 10))
            : new SampleRequest(sampler, Sampled(site.Values)) { Sweeps = Sweeps, TargetError = TargetError });

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = [.. sites.Zip(
            runs, (site, run) => new CheckPoint(observable.Name, site.Values, site.Theory, run[observable.Name]))];
        CheckPoint worst = points.MaxBy(point => Math.Abs(point.Deviation))!;
        return new(
            Text.Of($"The largest deviation is {worst.Residual.Show()}, in {worst.Place}."),
            [Criteria[0].On(points)],
            sites[0].Values.Length == 0 ? [] : [Draw(points)]);
    }

    private Quantity OnlyColumn() => curve.Columns.Count == 1
        ? curve.Columns[0]
        : throw new ArgumentException(
            $"{curve.Name} has no column '{observable.Name}' to compare: it gives "
            + $"{string.Join(", ", curve.Columns.Select(each => each.Name))}.");

    private (string Name, double Value)[] Sampled((string Name, double Value)[] values) =>
        [.. values.Where(given => sampler.Parameters.Any(each => each.Name == given.Name))];

    private Site SiteAt((string Name, double Value)[] values)
    {
        string[] known =
            [.. curve.Parameters.Select(each => each.Name).Union(sampler.Parameters.Select(each => each.Name))];
        if (values.Select(given => given.Name).Except(known).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException(
                $"Neither {curve.Name} nor {sampler.Name} has a parameter '{unknown}': they take {Text.List(known)}.");
        }

        // Where the sampler falls back on a default, the curve must see the same value.
        var request = new SampleRequest(sampler, Sampled(values));
        IEnumerable<(string Name, double Value)> defaults = sampler.Parameters
            .Where(each => values.All(given => given.Name != each.Name))
            .Select(each => (each.Name, request[each.Name]));
        double[] columns = curve.Evaluate(
            [.. values.Concat(defaults).Where(given => curve.Parameters.Any(each => each.Name == given.Name))]);
        return new(values, request, columns[curve.Columns.ToList().IndexOf(column)]);
    }

    /// <summary>Plots against the parameter with most values, one trace for each set of the others.</summary>
    private Figure Draw(CheckPoint[] points)
    {
        Dictionary<string, int> counts =
            points.SelectMany(point => point.Parameters).Distinct().CountBy(given => given.Name).ToDictionary();
        string x = sites[0].Values.Select(given => given.Name).Reverse().MaxBy(name => counts[name])!;
        string Others(CheckPoint point) => string.Join(", ", point.Parameters
            .Where(given => given.Name != x && counts[given.Name] > 1)
            .Select(given => Text.Of($"{given.Name} = {given.Value:g6}")));

        string unit = sampler.Parameters.FirstOrDefault(each => each.Name == x)?.Unit
            ?? curve.Parameters.First(each => each.Name == x).Unit;
        IEnumerable<Trace> traces = points.Where(point => point.Parameters.Any(given => given.Name == x))
            .GroupBy(Others)
            .Select((group, i) => new Trace(group.Key.Length > 0 ? group.Key : sampler.Name, group, x)
            {
                TheoryLabel = i == 0 ? column.Name == observable.Name ? curve.Name : column.Name : null,
            });
        return Plot.Comparison(
            "comparison",
            Summary.TrimEnd('.'),
            "The curve (lines) and the simulation (points), with their difference below.",
            Labelled(x, unit),
            Labelled(observable.Name, observable.Unit),
            traces);
    }

    private static Axis Labelled(string name, string unit) => new(unit.Length > 0 ? $"{name} ({unit})" : name);

    private sealed record Site((string Name, double Value)[] Values, SampleRequest Request, double Theory);
}
