using System.Globalization;
using Spectre.Console;

namespace SpinIceTheory.Cli;

/// <summary>A table for a terminal: errors in brackets, prose wrapped, and too many columns cut into blocks.</summary>
internal static class TextTable
{
    private const int Gap = 2;
    private const int NarrowestProse = 24;

    /// <summary>Long tables go out a page at a time, so that memory stays bounded.</summary>
    private const int RowsPerPage = 5000;

    public static void Write(Table table, TextWriter writer, int width)
    {
        bool isFirst = true;
        foreach (object?[][] page in table.Rows.Chunk(RowsPerPage).DefaultIfEmpty([]))
        {
            foreach (List<Printed> block in Blocks(Print(table.Columns, page), width))
            {
                writer.Write(isFirst ? "" : "\n");
                Render(block, writer, width);
                isFirst = false;
            }
        }
    }

    private static List<Printed> Print(IReadOnlyList<Column> columns, object?[][] rows)
    {
        List<Printed> printed = [];
        foreach ((int index, Column column) in columns.Index())
        {
            if (columns.Any(other => other.Name == column.ErrorOf))
            {
                continue;
            }

            int errorIndex = columns.ToList().FindIndex(other => other.ErrorOf == column.Name);
            printed.Add(new Printed(
                column.IsKey,
                IsText: rows.Any(row => row[index] is string),
                [
                    Terminal.Printable(column.Name),
                    .. rows.Select(row => Cell(row[index], errorIndex < 0 ? null : row[errorIndex], column.Digits)),
                ]));
        }

        return printed;
    }

    private static string Cell(object? value, object? error, int digits) => (value, error) switch
    {
        (null or double.NaN, _) => "",
        (double number, double spread) => NumberText.WithError(number, spread),
        (double number, _) => NumberText.Rounded(number, digits),
        (bool flag, _) => flag ? "yes" : "no",
        _ => Terminal.Printable(Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };

    private static IEnumerable<List<Printed>> Blocks(List<Printed> columns, int width)
    {
        List<Printed> block = [];
        foreach (Printed column in columns)
        {
            if (block.Any(other => !other.IsKey) && block.Append(column).Sum(each => each.Least + Gap) > width + Gap)
            {
                yield return block;
                block = [.. block.Where(other => other.IsKey)];
            }

            block.Add(column);
        }

        yield return block;
    }

    private static void Render(List<Printed> block, TextWriter writer, int width)
    {
        var grid = new Grid();
        foreach (Printed column in block)
        {
            grid.AddColumn(new GridColumn
            {
                NoWrap = column.Least == column.Widest,
                Alignment = column.IsText ? Justify.Left : Justify.Right,
                Padding = new Padding(0, 0, ReferenceEquals(column, block[^1]) ? 0 : Gap, 0),
            });
        }

        for (int row = 0; row < block[0].Lines.Length; row++)
        {
            grid.AddRow([.. block.Select(column => new Text(column.Lines[row]))]);
        }

        using var text = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        console.Profile.Width = width;
        console.Write(grid);
        foreach (ReadOnlySpan<char> line in text.ToString().AsSpan().TrimEnd().EnumerateLines())
        {
            writer.WriteLine(line.TrimEnd());
        }
    }

    private sealed record Printed(bool IsKey, bool IsText, string[] Lines)
    {
        public int Widest { get; } = Lines.Max(line => line.Length);

        public int Least => IsText ? Math.Min(Widest, NarrowestProse) : Widest;
    }
}
