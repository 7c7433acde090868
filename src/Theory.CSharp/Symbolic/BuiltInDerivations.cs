using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>The files of <c>derivations/</c>, which are embedded in this assembly.</summary>
internal static class BuiltInDerivations
{
    private const string Folder = "derivations/";

    /// <summary>A file that is not listed here comes last.</summary>
    private static readonly string[] ReadingOrder =
    [
        "model.md", "zero-field.md", "defects.md", "mean-field.md", "rg.md", "one-string.md", "loop-odds.md",
        "bethe.md", "crossings.md", "molecular-field.md", "magnetocalorics.md", "tilted-field.md", "husimi.md",
    ];

    public static IReadOnlyList<Derivation> All { get; } =
    [
        .. typeof(Derivation).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
            .Select(resource => resource[Folder.Length..])
            .OrderBy(name => Array.IndexOf(ReadingOrder, name) is >= 0 and int place ? place : int.MaxValue)
            .Select(name => new Derivation(Read(name), Read)),
    ];

    /// <summary>Statements that may <c>use</c> the built-in files.</summary>
    public static Derivation Extend(string text) => new(Decoding.ofText("text", text), Read);

    private static Source Read(string name)
    {
        using Stream stream = typeof(Derivation).Assembly.GetManifestResourceStream(Folder + name)
            ?? throw new FileNotFoundException($"{name} is no built-in derivation.");
        return Decoding.ofStream(name, stream);
    }
}
