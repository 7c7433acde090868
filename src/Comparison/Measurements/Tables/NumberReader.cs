using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>
/// Reads the numbers of one table and learns its decimal mark from them: 0,5 or 1,234.5 settles it, 1,234 does not.
/// </summary>
internal sealed partial class NumberReader(char? givenMark)
{
    private const NumberStyles Plain = NumberStyles.Float;
    private const int MaxLength = 100;

    private readonly bool isMarkGiven = givenMark is not null;
    private int lineOfMark;

    public char? Mark { get; private set; } = givenMark;

    /// <summary>The first number, such as 1,234, that was read before anything showed what its comma means.</summary>
    public (int Line, string Text)? DoubtfulComma { get; private set; }

    /// <summary>Likewise for a point, as in 1.234.</summary>
    public (int Line, string Text)? DoubtfulPoint { get; private set; }

    public bool HasDroppedGrouping { get; private set; }

    /// <summary>A decimal comma came to light after numbers had been read with a point.</summary>
    public bool MustReadAgain => (DoubtfulComma ?? DoubtfulPoint) is not null && Mark == ',';

    public static bool IsNumber(ReadOnlySpan<char> text) => Readings(text) is not (null, null);

    /// <summary>The finite number in a cell, or null.</summary>
    public double? Read(Row row, int column)
    {
        if (row.Stored(column) is double stored)
        {
            return double.IsFinite(stored) ? stored : null;
        }

        ReadOnlySpan<char> text = row[column];
        (double? withPoint, double? withComma) = Readings(text);
        if (withPoint == withComma)
        {
            return withPoint;
        }

        if (!isMarkGiven && (withPoint is null || withComma is null))
        {
            Learn(withPoint is null ? ',' : '.', row.Line, text);
        }
        else if (Mark is null)
        {
            DoubtfulPoint ??= text.Contains('.') ? (row.Line, text.ToString()) : null;
            DoubtfulComma ??= text.Contains(',') ? (row.Line, text.ToString()) : null;
        }

        double? value = Mark == ',' ? withComma : withPoint;
        HasDroppedGrouping |= value is not null && text.Contains(Mark == ',' ? '.' : ',');
        return value;
    }

    private void Learn(char mark, int line, ReadOnlySpan<char> text)
    {
        if (Mark is null)
        {
            (Mark, lineOfMark) = (mark, line);
        }
        else if (Mark != mark)
        {
            throw new InvalidDataException(
                $"{Wording.Quote(text)} on line {line} has another decimal mark than line {lineOfMark}: " +
                "use one mark throughout, or name the right one with --decimal-mark.");
        }
    }

    /// <summary>What the text means if the decimal mark is a point, and if it is a comma.</summary>
    private static (double? WithPoint, double? WithComma) Readings(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.Length > MaxLength)
        {
            return (null, null);
        }

        if (Parse(text) is double plain)
        {
            return (plain, !text.Contains('.') ? plain : Grouped(text, '.', ','));
        }

        if (char.IsAsciiLetter(text[0]))
        {
            return (null, null);
        }

        text = Respell(text);
        return (Parse(text) ?? Grouped(text, ',', '.'), ParseWithComma(text) ?? Grouped(text, '.', ','));
    }

    private static double? Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    private static double? ParseWithComma(ReadOnlySpan<char> text)
    {
        if (text.Contains('.') || text is [] or [.., ','])
        {
            return null;
        }

        Span<char> pointed = stackalloc char[text.Length];
        text.Replace(pointed, ',', '.');
        return Parse(pointed);
    }

    /// <summary>Reads digits in groups of three, parted by <paramref name="grouping"/> or by spaces.</summary>
    private static double? Grouped(ReadOnlySpan<char> text, char grouping, char mark) =>
        (mark == '.' ? GroupedWithPoint() : GroupedWithComma()).IsMatch(text)
            ? Parse(string.Concat(text.ToString().Split(grouping, ' ', '\'')).Replace(mark, '.'))
            : null;

    /// <summary>Undoes typography, Fortran's exponents, accountants' negatives and a trailing comment.</summary>
    private static ReadOnlySpan<char> Respell(ReadOnlySpan<char> text)
    {
        if (!Ascii.IsValid(text))
        {
            text = Wording.Plain(PowerOfTen().Replace(text.ToString(), "e"));
        }

        text = text.IndexOf('#') is > 0 and int comment ? text[..comment].TrimEnd() : text;
        text = text.ContainsAny('D', 'd') ? text.ToString().Replace('D', 'e').Replace('d', 'e') : text;
        return text switch
        {
            ['(', .. var amount, ')'] => $"-{amount}",
            [.. var amount, '-'] => $"-{amount}",
            _ => text,
        };
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]+)?$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([. '][0-9]{3})+(,[0-9]+)?$")]
    private static partial Regex GroupedWithComma();

    [GeneratedRegex(@"\s*[×x·]\s*10(\^|(?=[⁻⁰¹²³⁴-⁹]))")]
    private static partial Regex PowerOfTen();
}
