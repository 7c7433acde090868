namespace SpinIceTheory;

/// <summary>A named function of a few parameters. Help, validation and listings all read this description.</summary>
public sealed class Curve
{
    private readonly Func<double[], double[]> evaluate;

    internal Curve(
        string name,
        string summary,
        string source,
        IReadOnlyList<Parameter> parameters,
        IReadOnlyList<Quantity> columns,
        Func<double[], double[]> evaluate)
    {
        Name = name;
        Summary = summary;
        Source = source;
        Parameters = parameters;
        Columns = columns;
        this.evaluate = evaluate;
    }

    /// <summary>Every built-in curve.</summary>
    public static IReadOnlyList<Curve> All => CurveList.Curves;

    /// <summary>The name, as typed after <c>spinice curve</c>.</summary>
    public string Name { get; }

    /// <summary>What it computes, in one line.</summary>
    public string Summary { get; }

    /// <summary>The equations or the section of the paper that it comes from.</summary>
    public string Source { get; }

    /// <summary>Its inputs, with their units and ranges.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Its outputs, with their units.</summary>
    public IReadOnlyList<Quantity> Columns { get; }

    /// <summary>The built-in curve of this name, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Curve Find(string name) =>
        All.FirstOrDefault(curve => curve.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no curve '{name}': choose from {string.Join(", ", All.Select(curve => curve.Name))}.");

    /// <summary>One value for each of <see cref="Columns"/>; infinite where it exceeds the range of a double.</summary>
    /// <param name="values">Each parameter by name, in its own unit. Those with a default may be left out.</param>
    /// <exception cref="ArgumentException">A parameter is unknown, missing or out of range.</exception>
    public double[] Evaluate(params (string Name, double Value)[] values) =>
        evaluate(Parameter.Bind(Name, Parameters, values));

    /// <summary>As <see cref="Evaluate"/>, for values that <see cref="Parameter.Bind"/> has checked.</summary>
    internal double[] EvaluateBound(double[] values) => evaluate(values);
}
