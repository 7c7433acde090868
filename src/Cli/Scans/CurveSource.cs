namespace SpinIceTheory.Cli;

/// <summary>Finds the curve that an argument names: a built-in one, or FILE:NAME for a definition.</summary>
internal static class CurveSource
{
    public static Curve Find(string name, Terminal terminal)
    {
        int colon = name.LastIndexOf(':');
        if (colon >= 0)
        {
            return DerivationSource.Find(name[..colon], terminal).ToCurve(name[(colon + 1)..]);
        }

        return File.Exists(name) && Curve.All.All(curve => curve.Name != name)
            ? throw new ArgumentException($"'{name}' is a file: name one of its definitions, as in {name}:NAME.")
            : Names.Find("curve", name, Curve.All, curve => curve.Name);
    }
}
