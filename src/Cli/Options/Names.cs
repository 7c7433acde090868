namespace SpinIceTheory.Cli;

internal static class Names
{
    public static T Choose<T>(string kind, string typed, IReadOnlyDictionary<string, T> known) =>
        known.TryGetValue(typed, out T? value) ? value : throw Unknown(kind, typed, known.Keys);

    /// <summary>The item of this name, in any letter case.</summary>
    public static T Find<T>(string kind, string typed, IReadOnlyList<T> known, Func<T, string> nameOf)
        where T : class =>
        known.FirstOrDefault(item => nameOf(item).Equals(typed, StringComparison.OrdinalIgnoreCase))
        ?? throw Unknown(kind, typed, known.Select(nameOf));

    /// <summary>A value as it is typed and printed.</summary>
    public static string Word(this Enum value) => value.ToString().ToLowerInvariant();

    /// <summary>The refusal of a name that does not exist, with the nearest one that does.</summary>
    public static ArgumentException Unknown(string kind, string typed, IEnumerable<string> known) =>
        new($"unknown {kind} '{typed}': {Suggestion.Advice(typed, [.. known])}");
}
