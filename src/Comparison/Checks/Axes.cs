namespace SpinIceTheory.Comparison;

/// <summary>The axes that several figures share.</summary>
internal static class Axes
{
    public static Axis ReducedField { get; } = new("h = μB/k_BT");

    public static Axis Field { get; } = new("b = μB/k_B (J)");

    public static Axis Temperature { get; } = new("T (J)");

    public static Axis Size { get; } = new("L (cubic cells)");

    public static Axis Magnetization { get; } = new("m (μ per spin)");

    public static Axis Entropy { get; } = new("S (k_B per spin)");
}
