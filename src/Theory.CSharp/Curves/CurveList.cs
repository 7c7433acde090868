namespace SpinIceTheory;

/// <summary>The built-in curves, in the order of their listing. Each is described beside its formula.</summary>
internal static class CurveList
{
    public static IReadOnlyList<Curve> Curves { get; } =
    [
        Husimi.Curve,
        Husimi.IceCurve,
        Magnetocalorics.CoolingCurve,
        Magnetocalorics.IsentropeCurve,
        Magnetocalorics.BetheIsentropeCurve,
        Bethe.Curve,
        NagleSeries.Curve,
        MonomerDimer.Curve,
        Crossings.Curve,
        MolecularField.Curve,
        MolecularField.CoexistenceCurve,
        MolecularField.CriticalCurve,
        HardHexagons.Curve,
        StringFlow.Curve,
        StringFlow.IntegratedCurve,
        StringFlow.LengthsCurve,
        StringFlow.SegmentCurve,
        StringKernel.Curve,
        StringKernel.PrintedCurve,
        StringKernel.FourierCurve,
        StringKernel.DensityCurve,
        OneString.Curve,
        LoopOdds.Curve,
        Hartree.SusceptibilityCurve,
        Hartree.StructureFactorCurve,
        IceEntropy.Curve,
        DimerTorus.Curve,
        Heights.PairCurve,
        Heights.WindingCurve,
        TiltedField.Curve,
        TiltedField.KasteleynCurve,
    ];
}
