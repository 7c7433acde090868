using Point = (string Name, double Value)[];

namespace SpinIceTheory;

/// <summary>Ties curves to the definitions of one built-in derivation, whose claims prove them.</summary>
/// <param name="file">Such as <c>bethe.md</c>.</param>
/// <param name="assumptions">Declares the variables of the points that the file does not.</param>
/// <param name="points">Where to compare. A curve takes the values that are its parameters.</param>
internal sealed class Tie(string file, string assumptions, IEnumerable<Point> points)
{
    /// <summary>Leaves room for exp(x), which magnifies the rounding of x up to 700 times.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The column that is named as <c>curve.column</c> must equal the expression.</summary>
    public NumericalCheck Column(string name, string expression, string labels, double tolerance = Rounding) =>
        Value(name, at => TestPoints.Column(name, at), expression, labels, tolerance);

    /// <summary>Any value of a curve must equal the expression. The name starts with the curve's.</summary>
    public NumericalCheck Value(
        string name, Func<Point, double> computed, string expression, string labels, double tolerance = Rounding) =>
        new(name, $"{expression} in {file}", labels, tolerance, () =>
        {
            string declarations = assumptions.Length == 0 ? "" : $"assume {assumptions}";
            string text = $"use \"{file}\"\n{declarations}\nlet tied = {expression}";
            Formula proved = BuiltInDerivations.Extend(text).Definition("tied");
            return points.Select(at => new NumericalPoint(at, computed(at), proved.Evaluate(at)));
        });
}
