using System.Text.Json;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

internal enum Format
{
    Table,
    Csv,
    Json,
}

/// <summary>Where a result goes and in what form: standard output, or the file at <see cref="Path"/>.</summary>
internal sealed class Destination(Terminal terminal, Format format, string? path)
{
    private const int RowsBetweenPipeChecks = 256;

    public Format Format => format;

    public string? Path => path;

    /// <summary>In lower case with its dot; empty for standard output.</summary>
    public string Extension => System.IO.Path.GetExtension(path ?? "").ToLowerInvariant();

    public bool IsFigure => Extension is ".svg" or ".png";

    /// <summary>Writes the figure if a picture was asked for, and otherwise the table or its JSON form.</summary>
    public void Write(Table table, Func<Figure>? figure = null, Action<Utf8JsonWriter>? json = null)
    {
        if (IsFigure)
        {
            figure = figure ?? throw new ArgumentException("there is nothing to draw: write a .csv or .json file.");
            FigureFile.Save(figure(), path!);
            return;
        }

        if (path is null)
        {
            table = table with
            {
                Rows = table.Rows.TakeWhile((_, row) =>
                    (row + 1) % RowsBetweenPipeChecks != 0 || !terminal.OutIsClosed()),
            };
        }

        WriteText(format switch
        {
            Format.Json => writer => JsonOutput.Write(writer, json ?? (content => content.WriteTable(table))),
            Format.Csv => writer => CsvTable.Write(table, writer),
            _ => writer => TextTable.Write(table, writer, terminal.Width),
        });
    }

    /// <summary>The same format on standard output, for a result that is printed beside a picture or a page.</summary>
    public Destination OnScreen() => new(terminal, format, null);

    public void WriteText(Action<TextWriter> content)
    {
        if (path is null)
        {
            content(terminal.Out);
        }
        else
        {
            AtomicFile.WriteText(path, content);
        }
    }
}
