using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>Help with a mistyped name.</summary>
internal static class Suggestion
{
    /// <summary>The name that was most likely meant, or null if none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names) => Spelling.nearest(typed, names)?.Value;

    /// <summary>A sentence that offers the nearest name, or else all of them.</summary>
    public static string Advice(string typed, IReadOnlyCollection<string> names) =>
        Nearest(typed, names) is { } nearest
            ? $"did you mean '{nearest}'?"
            : $"choose from {string.Join(", ", names)}.";
}
