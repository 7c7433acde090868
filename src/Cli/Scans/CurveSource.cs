namespace SpinIceTheory.Cli;

/// <summary>Finds the curve that an argument names.</summary>
internal static class CurveSource
{
    public static Curve Find(string name, Terminal terminal) => Names.Find("curve", name, Curve.All, curve => curve.Name);
}
