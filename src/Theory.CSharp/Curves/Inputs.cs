namespace SpinIceTheory;

/// <summary>The parameters that several curves share.</summary>
internal static class Inputs
{
    public static Parameter Temperature { get; } = new("T", "temperature", "K") { Min = 0, ExcludesMin = true };

    public static Parameter Field { get; } = new("b", "field μB/k_B along [111]", "K");

    public static Parameter PositiveField { get; } = new("b", "field strength μB/k_B", "K") { Min = 0 };

    public static Parameter Exchange { get; } =
        new("J", "effective exchange", "K") { Min = 0, ExcludesMin = true, Default = 1 };

    public static Parameter ReducedField { get; } = new("h", "field over temperature, b/T") { Min = 0 };

    public static Parameter SignedReducedField { get; } = new("h", "field over temperature, b/T");

    public static Parameter Fugacity { get; } =
        new("z", "exp(−(b − 6J)/3T); a dimer weighs z²") { Min = 0, ExcludesMin = true };

    public static Parameter CubicCells { get; } =
        new("L", "cubic cells a side (16 L³ spins)") { Min = 1, Max = 1e6, IsInteger = true };

    public static Parameter KagomeCells { get; } =
        new("L", "kagome cells a side (3 L² spins)") { Min = 1, Max = 1024, IsInteger = true };
}
