using System.Globalization;
using System.Text;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Takes text in from users' files, and puts it back into messages.</summary>
internal static class Wording
{
    private const int MaxQuoted = 60;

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

    /// <summary>Quotes a user's text so that it fits in one line and cannot steer a terminal.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var quoted = new StringBuilder("'");
        foreach (char letter in text[..Math.Min(text.Length, MaxQuoted)])
        {
            quoted.Append(char.IsControl(letter) ? ' ' : letter);
        }

        return quoted.Append(text.Length > MaxQuoted ? "…'" : "'").ToString();
    }

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count} {noun}{(count == 1 ? "" : "s")}");

    public static string Number(double value, int digits = 6) =>
        value.ToString($"g{digits}", CultureInfo.InvariantCulture);
}
