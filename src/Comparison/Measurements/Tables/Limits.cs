namespace SpinIceTheory.Comparison.Measurements;

/// <summary>The largest input that is read. docs/data.md states the same numbers.</summary>
internal static class Limits
{
    public const long FileBytes = 1L << 30;
    public const int Rows = 5_000_000;
    public const int LineBytes = 1 << 20;

    /// <summary>A workbook's text cells are all held in memory, unlike its numbers.</summary>
    public const long WorkbookTextBytes = 64L << 20;

    /// <summary>Rows times columns of a sheet, which one stray cell far from the table can inflate.</summary>
    public const long SheetCells = 100_000_000;

    public static void RequireSize(long bytes, long limit, string what)
    {
        if (bytes > limit)
        {
            throw new InvalidDataException(
                $"{what} exceeds the limit of {limit >> 20} MB: split the file, or save only the columns needed.");
        }
    }
}
