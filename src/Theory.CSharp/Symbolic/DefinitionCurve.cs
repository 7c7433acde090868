using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>Describes a definition as a curve, with the ranges that its assumptions give.</summary>
internal static class DefinitionCurve
{
    public static Curve Of(Formula formula, string name, string file) => new(
        name,
        $"The definition of {name}",
        file,
        [.. formula.Variables.Select((variable, position) => Describe(formula.Computable, variable, position))],
        [new Quantity(name, $"as defined in {file}")],
        values => [Evaluate(formula.Computable, name, values)]);

    private static double Evaluate(Computable formula, string name, double[] values)
    {
        try
        {
            return formula.Tabulate(values);
        }
        catch (InvalidOperationException failure)
        {
            throw new ArgumentException($"{name}: {failure.Message}", failure);
        }
    }

    private static Parameter Describe(Computable formula, string variable, int position)
    {
        ILookup<bool, Bound> bounds = formula.Bounds(position).ToLookup(bound => bound.IsLower);
        double min = bounds[true].Select(bound => bound.Value).Append(double.NegativeInfinity).Max();
        return new Parameter(variable, "a variable of the definition")
        {
            Min = min,
            ExcludesMin = bounds[true].Any(bound => bound.IsStrict && bound.Value == min),
            Max = bounds[false].Select(bound => bound.Value).Append(double.PositiveInfinity).Min(),
            IsInteger = formula.IsInteger(position),
        };
    }
}
