using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>A figure of theory alone. Figures with simulated points belong to their checks.</summary>
internal sealed record Illustration(string Name, string Title, string Caption, Func<Panel[]> Panels)
{
    public static IReadOnlyList<Illustration> All =>
    [
        WholeCurve.Magnetization,
        WholeCurve.EntropyMap,
        Strings.Flow,
        Strings.Lengths,
        Strings.Kernel,
    ];

    public Figure Draw() => new(Name, Title, Caption, Panels());

    /// <summary>One column of a named curve, so that a figure shows just what <c>spinice curve</c> prints.</summary>
    public static double Value(string curve, string column, params (string Name, double Value)[] values)
    {
        Curve found = Curve.Find(curve);
        return found.Evaluate(values)[found.Columns.Select(each => each.Name).ToList().IndexOf(column)];
    }
}
