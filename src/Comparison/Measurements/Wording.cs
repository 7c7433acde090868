using System.Globalization;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Takes text in from users' files, and puts it back into messages.</summary>
internal static class Wording
{
    private const int MaxShown = 60;
    private const int MaxListed = 20;

    /// <summary>
    /// Turns typographic forms into the ones on a keyboard. Unicode normalisation would do most of it, but is
    /// not available in every globalisation mode.
    /// </summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        >= '₀' and <= '₉' => (char)(letter - '₀' + '0'),
        '⁰' or (>= '⁴' and <= '⁹') => (char)(letter - '⁰' + '0'),
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '−' or '–' or '⁻' => '-',
        '⁺' => '+',
        '’' => '\'',
        '\u00b5' or '\u039c' => 'μ',
        '\u212a' => 'K',
        '\ufeff' or '\u200b' => ' ',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    })).Trim();

    /// <summary>A user's text, cut to fit in one line, without anything that could steer a terminal.</summary>
    public static string Line(ReadOnlySpan<char> text)
    {
        int length = text.Length <= MaxShown ? text.Length : MaxShown - (char.IsLowSurrogate(text[MaxShown]) ? 1 : 0);
        return string.Concat(text[..length].ToString().Select(letter => char.IsControl(letter) ? ' ' : letter))
            + (length < text.Length ? "…" : "");
    }

    public static string Quote(ReadOnlySpan<char> text) => $"'{Line(text)}'";

    /// <summary>The items with commas, or the first and the last of too many.</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() is { Length: > MaxListed } many
        ? string.Join(", ", [.. many[..(MaxListed - 1)], "…", many[^1]])
        : string.Join(", ", items);

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Number(double value, int digits = 6) =>
        value.ToString($"g{digits}", CultureInfo.InvariantCulture);
}
