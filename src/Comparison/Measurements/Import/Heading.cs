using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>The heading of a column, taken apart into a name and a unit.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Text">As written.</param>
/// <param name="Name">Without the unit.</param>
/// <param name="Unit">Null if none is stated; it need not be one that we know.</param>
internal sealed partial record Heading(int Index, string Text, string Name, string? Unit)
{
    private const int MaxLength = 100;

    /// <summary>The name in lower-case letters and digits alone, so that spellings compare equal.</summary>
    public string Key { get; } = Decoration().Replace(Name.ToLowerInvariant().Replace('μ', 'u'), "");

    public string Label => Text == "" ? $"column {Index + 1}" : Wording.Quote(Text);

    /// <summary>Reads "B (T)", "B [T]", "B/T", "B, T", "B_T" and "B in T", or a name with its unit below.</summary>
    public static Heading Parse(int index, string text, string unitBelow = "")
    {
        text = Wording.Plain(text[..Math.Min(text.Length, MaxLength)]);
        (string name, string? unit) = Split(text);
        string below = Unbracket(Wording.Plain(unitBelow));
        if (below is not ("" or "-") && !below.Equals(unit, StringComparison.OrdinalIgnoreCase))
        {
            // Two units that differ are kept together, which no role accepts, so that the user is asked.
            unit = unit is null || !IsUnit(unit) ? below : IsUnit(below) ? $"{unit} or {below}" : unit;
        }

        return new Heading(index, text, name, unit);
    }

    public static bool IsUnit(string text) =>
        text.Length <= MaxLength && Role.All.Any(role => role.ParseUnit(text) is not null);

    /// <summary>Whether the user means this column, by its heading or its bare name.</summary>
    public bool IsCalled(string wanted, StringComparison comparison) =>
        Text.Equals(Wording.Plain(wanted), comparison) || Name.Equals(Wording.Plain(wanted), comparison);

    private static (string Name, string? Unit) Split(string text)
    {
        foreach (Match gap in Gap().Matches(text))
        {
            string unit = Unbracket(text[(gap.Index + gap.Length)..]);
            if (IsUnit(unit))
            {
                return (text[..gap.Index].Trim(), unit);
            }
        }

        Match unknown = Bracketed().Match(text);
        return unknown.Success ? (text[..unknown.Index].Trim(), unknown.Groups[1].Value) : (text, null);
    }

    private static string Unbracket(string text) => text is ['(' or '[' or '{', .. var inside, ')' or ']' or '}']
        ? inside.Trim()
        : text;

    [GeneratedRegex(@" in |[ _/,]+|(?=[(\[{])")]
    private static partial Regex Gap();

    [GeneratedRegex(@"[(\[](.+)[)\]]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[-\s._#\\${}\[\]]")]
    private static partial Regex Decoration();
}
