using System.Text;
using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>
/// Text cut at one separator. It is laxer than a CSV library on purpose: rows may be ragged, and a stray quote in
/// an operator's comment stays a character and never swallows the readings below it.
/// </summary>
internal sealed partial class TextTable(Stream stream, Encoding? encoding, char separator, string name) : ITable
{
    private const int MaxLinesInCell = 20;

    private readonly List<Range> cells = [];

    public string Description => $"{name}-separated text";

    /// <summary>Runs of blanks part the cells, so an empty cell leaves no trace.</summary>
    public bool IsSpaced => separator == ' ';

    /// <summary>Every way to cut the text. Commas come last, since they also occur inside numbers.</summary>
    public static TextTable[] Candidates(Stream stream, Encoding? encoding) =>
    [
        new(stream, encoding, '\t', "tab"),
        new(stream, encoding, ';', "semicolon"),
        new(stream, encoding, '|', "bar"),
        new(stream, encoding, ' ', "space"),
        new(stream, encoding, ',', "comma"),
    ];

    /// <summary>The names in a space-separated header, which may hold spaces themselves.</summary>
    public static string[] SpacedNames(TextRow header, int width)
    {
        string[][] cuts =
        [
            header.Cells(),
            .. new[] { WordWithUnit(), WordsUpToGap(), WordsUpToUnit() }.Select(
                pattern => pattern.Matches(header.Text).Select(match => match.Value.Trim().Trim('"')).ToArray()),
        ];
        return cuts.FirstOrDefault(names => names.Length == width) ?? cuts[1];
    }

    public IEnumerable<Row> Rows()
    {
        var lines = new LineReader(stream, encoding);
        while (lines.Read() is string line)
        {
            int number = lines.Line;
            int mark = CommentMarkLength(line);
            string text = line[mark..];
            if (!Cut(text) && mark == 0)
            {
                text = CompleteQuotedCell(text, lines);
            }

            yield return new TextRow(number, text, [.. cells])
            {
                IsComment = mark > 0,
                IsUnterminated = !lines.IsTerminated,
            };
        }
    }

    private int CommentMarkLength(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().TrimStart(' ');
        bool isComment = text is ['#' or '%' or '!' or ';', ..] or ['/', '/', ..]
            && text[0] != separator && !text[1..].StartsWith(separator == ' ' ? '\0' : separator)
            && !SpreadsheetError().IsMatch(text);
        return isComment ? line.Length - text.TrimStart(text[0]).Length : 0;
    }

    /// <summary>Takes in the next lines if they close the open quote and hold no readings before that.</summary>
    private string CompleteQuotedCell(string text, LineReader lines)
    {
        string joined = text;
        int reach = HoldsReading(text[(text.LastIndexOf('"') + 1)..]) ? 0 : MaxLinesInCell;
        for (int distance = 0;
            distance < reach && lines.Peek(distance) is string next && !HoldsReading(next.Split('"')[0]);
            distance++)
        {
            joined += " " + next;
            if (Cut(joined))
            {
                for (int taken = 0; taken <= distance; taken++)
                {
                    lines.Read();
                }

                return joined;
            }
        }

        Cut(text);
        return text;
    }

    private bool HoldsReading(string unquoted)
    {
        Cut(unquoted);
        return new TextRow(0, unquoted, [.. cells]).CountNumbers() >= 2;
    }

    /// <summary>Fills <see cref="cells"/>; false if a quote was left open and so taken as a character.</summary>
    private bool Cut(string text)
    {
        cells.Clear();
        bool isClosed = true;
        for (int at = 0; at <= text.Length; at++)
        {
            while (at < text.Length && (IsSpaced ? char.IsWhiteSpace(text[at]) : text[at] == ' '))
            {
                at++;
            }

            if (IsSpaced && text.AsSpan(at) is [] or ['#', ' ', ..])
            {
                break;
            }

            int start = at;
            if (isClosed && at < text.Length && text[at] == '"')
            {
                int closing = ClosingQuote(text, at);
                isClosed = closing >= 0;
                at = Math.Max(at, closing);
            }

            while (at < text.Length && !IsSeparator(text[at]))
            {
                at++;
            }

            cells.Add(start..at);
        }

        return isClosed;
    }

    private bool IsSeparator(char letter) => IsSpaced ? char.IsWhiteSpace(letter) : letter == separator;

    private static int ClosingQuote(string text, int opening)
    {
        int at = text.IndexOf('"', opening + 1);
        while (at >= 0 && at + 1 < text.Length && text[at + 1] == '"')
        {
            at = text.IndexOf('"', at + 2);
        }

        return at;
    }

    [GeneratedRegex(@"^#(N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!)")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex("""
        "[^"]*"|([^\s(\[]+(\s/\s\S+)?\s*)?[(\[][^)\]]*[)\]]+|\S+(\s/\s\S+)?
        """, RegexOptions.NonBacktracking)]
    private static partial Regex WordWithUnit();

    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex WordsUpToGap();

    [GeneratedRegex(@"[^)\]]*[^)\]\s][)\]]*", RegexOptions.NonBacktracking)]
    private static partial Regex WordsUpToUnit();
}
