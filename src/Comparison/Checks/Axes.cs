namespace SpinIceTheory.Comparison;

/// <summary>The axes that several figures share.</summary>
internal static class Axes
{
    public static Axis ReducedField { get; } = new("h = b/T");

    public static Axis Field { get; } = new("field b/J");

    public static Axis Temperature { get; } = new("temperature T/J");

    public static Axis Size { get; } = new("L (cubic cells)");

    public static Axis Magnetization { get; } = new("m (μ per spin)");

    public static Axis Entropy { get; } = new("S (k_B per spin)");
}
