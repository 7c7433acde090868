namespace SpinIceTheory.Comparison;

/// <summary>The built-in checks, in the order of the paper.</summary>
internal static class CheckList
{
    public static IReadOnlyList<Check> All { get; } =
    [
        new PlateauxCheck(),
        new DefectEnergyCheck(),
        new LowFieldCheck(),
        new SusceptibilityCheck(),
        new StructureFactorCheck(),
        new IceEntropyCheck(),
        new StringExponentCheck(),
        new OneStringCheck(),
        new LoopOddsCheck(),
        new HighCrossingCheck(),
        new LowCrossingCheck(),
    ];
}
