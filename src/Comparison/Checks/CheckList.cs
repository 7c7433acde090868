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
        new StiffnessCheck(),
        new MonomerPairCheck(),
        new KernelCheck(),
        new StringDensityCheck(),
        new StringExponentCheck(),
        new OneStringCheck(),
        new LoopOddsCheck(),
        new BetheCheck(),
        new SeriesCheck(),
        new MonomerDimerCheck(),
        new EntropyPeakCheck(),
        new PlateauEntropyCheck(),
        new MonomerExponentCheck(),
        new HighCrossingCheck(),
        new LowCrossingCheck(),
        new MolecularFieldCheck(),
        new IsentropeCheck(),
        new HardHexagonCheck(),
        new TiltedFieldCheck(),
        new KasteleynCheck(),
        new HusimiCheck(),
        new HusimiEntropyCheck(),
    ];
}
