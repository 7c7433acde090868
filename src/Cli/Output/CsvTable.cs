using System.Buffers;
using System.Globalization;

namespace SpinIceTheory.Cli;

/// <summary>RFC 4180, with numbers that round-trip. A missing value is an empty field.</summary>
internal static class CsvTable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    public static void Write(Table table, TextWriter writer)
    {
        foreach (object?[] row in table.Rows.Prepend([.. table.Columns.Select(column => column.Name)]))
        {
            for (int i = 0; i < row.Length; i++)
            {
                writer.Write(i == 0 ? "" : ",");
                writer.Write(Field(row[i]));
            }

            writer.Write('\n');
        }
    }

    private static string Field(object? cell) => cell switch
    {
        null or double.NaN => "",
        bool flag => flag ? "true" : "false",
        string text => Quote(text),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    private static string Quote(string text)
    {
        // A spreadsheet would run text that starts like a formula; the apostrophe keeps it text.
        string safe = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }
}
