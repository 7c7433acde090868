using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>An Excel workbook, xlsx or xls. Formulas are never run: their stored results are read.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly IExcelDataReader reader;

    public Workbook(Stream stream)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (Signature(stream) is [(byte)'P', ..])
        {
            RequireUnpackedSize(stream);
        }

        stream.Position = 0;
        reader = Guard(() => ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true }));
        var sheets = new List<Sheet>();
        do
        {
            sheets.Add(new Sheet(reader, sheets.Count, reader.Name ?? ""));
        }
        while (Guard(reader.NextResult));
        Sheets = sheets;
    }

    public IReadOnlyList<Sheet> Sheets { get; }

    /// <summary>Goes by the first bytes, since instruments also write plain text under the name .xls.</summary>
    public static bool IsWorkbook(Stream stream) =>
        Signature(stream) is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public void Dispose() => reader.Dispose();

    private static byte[] Signature(Stream stream)
    {
        byte[] head = new byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return head;
    }

    /// <summary>The declared sizes can be trusted, because .NET unpacks no more than an entry declares.</summary>
    private static void RequireUnpackedSize(Stream stream)
    {
        using ZipArchive archive = Guard(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        long total = 0;
        foreach (ZipArchiveEntry entry in Guard(() => archive.Entries))
        {
            total += Math.Clamp(entry.Length, 0, Limits.FileBytes + 1);
            Limits.RequireSize(total, Limits.FileBytes, "the unpacked workbook");
            if (!entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
                && entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
            {
                Limits.RequireSize(entry.Length, Limits.WorkbookTextBytes, "the workbook's unpacked text");
            }
        }
    }

    /// <summary>The library reports a damaged file by whichever exception it happens to meet.</summary>
    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is ExcelReaderException or XmlException or InvalidDataException
            or FormatException or ArgumentException or InvalidOperationException or OverflowException
            or IndexOutOfRangeException or NullReferenceException or KeyNotFoundException or NotSupportedException)
        {
            throw new InvalidDataException(
                "this is a damaged or locked workbook, or another kind of archive: save it again as xlsx or CSV.",
                failure);
        }
    }

    internal sealed class Sheet(IExcelDataReader reader, int index, string name) : ITable
    {
        public string Name => name;

        public string Description => $"sheet {Wording.Quote(name)}";

        public IEnumerable<Row> Rows()
        {
            if (Guard(Rewind) > Limits.SheetCells)
            {
                throw new InvalidDataException(
                    $"{Description} spans more than the limit of {Limits.SheetCells / 1_000_000} million cells: " +
                    "copy the table to a new workbook.");
            }

            for (int line = 1; Guard(reader.Read); line++)
            {
                object?[] cells = new object?[reader.FieldCount];
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column] = reader.GetValue(column);
                }

                yield return new SheetRow(line, cells) { IsComment = cells is [string and ['#', _, ..], ..] };
            }
        }

        /// <summary>Goes to the top of this sheet and returns its number of cells.</summary>
        private long Rewind()
        {
            reader.Reset();
            for (int skipped = 0; skipped < index; skipped++)
            {
                reader.NextResult();
            }

            return (long)reader.RowCount * reader.FieldCount;
        }
    }
}
