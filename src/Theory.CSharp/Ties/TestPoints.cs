using Point = (string Name, double Value)[];

namespace SpinIceTheory;

/// <summary>Points at which to compare, each as its values by name.</summary>
internal static class TestPoints
{
    /// <summary>Positive numbers from one end of the range of a double to the other.</summary>
    public static double[] WholeRange => [1e-300, 1e-150, 1e-9, 0.01, 0.6, 1, 1.7, 100, 1e9, 1e150, 1e300];

    /// <summary>Every combination of the values along the axes; one empty point if there is no axis.</summary>
    public static IEnumerable<Point> Mesh(params (string Name, double[] Values)[] axes) => axes.Aggregate(
        Enumerable.Repeat<Point>([], 1),
        (points, axis) => from point in points from value in axis.Values select point.With(axis.Name, value));

    public static Point With(this Point point, string name, double value) => [.. point, (name, value)];

    public static double Get(this Point point, string name) => point.First(pair => pair.Name == name).Value;

    /// <summary>The column named as <c>curve.column</c>, at those values of the point that are parameters.</summary>
    public static double Column(string name, Point point)
    {
        string[] parts = name.Split('.');
        (Curve curve, string column) = (Curve.Find(parts[0]), parts[1]);
        double[] row = curve.Evaluate([.. point.Where(pair => curve.Parameters.Any(p => p.Name == pair.Name))]);
        return row.Where((_, i) => curve.Columns[i].Name == column).Single();
    }
}
