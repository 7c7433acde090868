using System.Text.RegularExpressions;

namespace SpinIceTheory.Cli;

/// <summary>Writes words so that a POSIX shell reads back exactly those words.</summary>
internal static partial class Shell
{
    public static string Quote(string word) =>
        Harmless().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static string Join(IEnumerable<string> words) => string.Join(' ', words.Select(Quote));

    /// <summary>Feeds text to a command untouched, with an end mark that the text cannot contain.</summary>
    public static string HereDocument(string text)
    {
        string mark = "END";
        while (text.Contains(mark, StringComparison.Ordinal))
        {
            mark += "_";
        }

        return $"<<'{mark}'\n{text}\n{mark}";
    }

    [GeneratedRegex(@"\A[-A-Za-z0-9_./,:=+%@]+\z")]
    private static partial Regex Harmless();
}
