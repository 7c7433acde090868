using Point = (string Name, double Value)[];

namespace SpinIceTheory;

/// <summary>Points at which to compare, each as its values by name.</summary>
internal static class TestPoints
{
    /// <summary>Every combination of the values along the axes; one empty point if there is no axis.</summary>
    public static IEnumerable<Point> Mesh(params (string Name, double[] Values)[] axes) => axes.Aggregate(
        Enumerable.Repeat<Point>([], 1),
        (points, axis) => from point in points from value in axis.Values select point.With(axis.Name, value));

    public static Point With(this Point point, string name, double value) => [.. point, (name, value)];

    public static double Get(this Point point, string name) => point.First(pair => pair.Name == name).Value;

    /// <summary>One column of a curve, at those values of the point that are its parameters.</summary>
    public static double Column(this Curve curve, string column, Point point)
    {
        double[] row = curve.Evaluate([.. point.Where(pair => curve.Parameters.Any(p => p.Name == pair.Name))]);
        return row.Where((_, i) => curve.Columns[i].Name == column).Single();
    }
}
