using System.Globalization;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>One row of a text file or a worksheet. Cells past its end are empty.</summary>
internal abstract class Row(int line)
{
    /// <summary>Where an editor or a spreadsheet shows it, counted from 1.</summary>
    public int Line => line;

    public abstract int Count { get; }

    /// <summary>It starts with a comment mark. It may still hold the column names.</summary>
    public bool IsComment { get; init; }

    /// <summary>The file ends in this row, with no line end.</summary>
    public bool IsUnterminated { get; init; }

    public bool IsBlank
    {
        get
        {
            for (int column = 0; column < Count; column++)
            {
                if (!IsEmpty(column))
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>The text of a cell, trimmed.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>The value of a cell that is stored as a number, and so has no decimal mark to interpret.</summary>
    public virtual double? Stored(int column) => null;

    public bool IsEmpty(int column) => Stored(column) is null && this[column].IsEmpty;

    public bool IsNumber(int column) => Stored(column) is not null || NumberReader.IsNumber(this[column]);

    public int CountNumbers(int from = 0)
    {
        int numbers = 0;
        for (int column = from; column < Count; column++)
        {
            numbers += IsNumber(column) ? 1 : 0;
        }

        return numbers;
    }

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(column => this[column].ToString())];
}

/// <summary>A line of text, cut at the given ranges. Only the cells that are asked for are looked at.</summary>
internal sealed class TextRow(int line, string text, Range[] cells) : Row(line)
{
    public string Text => text;

    public override int Count => cells.Length;

    public override ReadOnlySpan<char> this[int column]
    {
        get
        {
            ReadOnlySpan<char> cell = column < cells.Length ? text.AsSpan(cells[column]).Trim().Trim('\0') : [];
            return cell is ['"', .. var quoted, '"'] ? quoted.Trim() : cell;
        }
    }
}

internal sealed class SheetRow(int line, object?[] cells) : Row(line)
{
    public override int Count => cells.Length;

    public override ReadOnlySpan<char> this[int column] =>
        column < cells.Length ? Convert.ToString(cells[column], CultureInfo.InvariantCulture).AsSpan().Trim() : [];

    public override double? Stored(int column) => (column < cells.Length ? cells[column] : null) switch
    {
        double value => value,
        int value => value,
        _ => null,
    };
}
