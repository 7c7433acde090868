using System.Globalization;
using System.Text;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>The steps of an import: find the table, choose its columns, read its rows, and say what was done.</summary>
internal sealed class Importer(string name, ImportOptions options, CancellationToken cancellation)
{
    /// <summary>Half as much again as saturation in a [111] field.</summary>
    private const double ImplausibleMagnetization = 0.75;

    public MeasuredData Import(Stream input)
    {
        options.Validate();
        using Stream? copy = input.CanSeek && input.Position == 0 ? null : Spool(input);
        Stream stream = copy ?? input;
        Limits.RequireSize(stream.Length, Limits.FileBytes, "the file");
        if (!Workbook.IsWorkbook(stream))
        {
            return Import(Layout.Best(TextTable.Candidates(stream, GivenEncoding()), options));
        }

        using var workbook = new Workbook(stream);
        return Import(ChooseSheet(workbook.Sheets));
    }

    /// <summary>The top is read several times, so a pipe is first copied to a file that deletes itself.</summary>
    private FileStream Spool(Stream input)
    {
        var copy = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        byte[] buffer = new byte[1 << 16];
        int count;
        while (copy.Length <= Limits.FileBytes && !cancellation.IsCancellationRequested
            && (count = input.Read(buffer)) > 0)
        {
            copy.Write(buffer, 0, count);
        }

        return copy;
    }

    private Encoding? GivenEncoding()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return options.Encoding is null ? null : Encoding.GetEncoding(options.Encoding);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new ArgumentException(
                $"--encoding does not know {Wording.Quote(options.Encoding)}: give a name such as shift_jis or gbk.");
        }
    }

    private Layout? ChooseSheet(IReadOnlyList<Workbook.Sheet> sheets)
    {
        if (options.Sheet is string wanted)
        {
            Workbook.Sheet? sheet =
                sheets.FirstOrDefault(one => one.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? (int.TryParse(wanted, CultureInfo.InvariantCulture, out int number)
                    ? sheets.ElementAtOrDefault(number - 1)
                    : null);
            return Layout.Find(sheet ?? throw Ask($"there is no sheet {Wording.Quote(wanted)}", sheets), options);
        }

        Layout[] tables = [.. sheets.Select(sheet => Layout.Find(sheet, options)).OfType<Layout>()];
        Layout[] likely = tables.Any(table => table.RolesFound >= 2)
            ? [.. tables.Where(table => table.RolesFound >= 2)]
            : tables;
        return likely.Length <= 1
            ? likely.FirstOrDefault()
            : throw Ask("several sheets hold a table", likely.Select(layout => (Workbook.Sheet)layout.Table));

        static InvalidDataException Ask(string cause, IEnumerable<Workbook.Sheet> choices) =>
            new($"{cause}: give --sheet with {string.Join(" or ", choices.Select(one => Wording.Quote(one.Name)))}.");
    }

    private MeasuredData Import(Layout? layout)
    {
        cancellation.ThrowIfCancellationRequested();
        if (layout is null)
        {
            throw new InvalidDataException(
                "no rows of numbers were found: give a table of temperature, field and moment as text or xlsx.");
        }

        var remarks = new List<string>();
        Columns columns = new ColumnChooser(layout, options, remarks).Choose();
        var conversion = new Conversion(columns, layout, options);
        (RowReader rows, NumberReader numbers) = ReadRows(layout, columns, conversion, options.DecimalMark);
        if (rows.Readings.Count == 0)
        {
            throw new InvalidDataException(
                $"no row holds a reading; skipped {string.Join("; ", rows.SkipReasons)}. " +
                $"If the moment is not {columns.Moments[0].Heading.Label}, give --moment-column.");
        }

        string[] notes =
        [
            Source(layout, numbers),
            $"T: {columns.Temperature?.ToString() ?? $"{Wording.Number(options.Kelvin!.Value)} K as given"}",
            $"B: {columns.Field?.ToString() ?? $"{Wording.Number(options.Tesla!.Value)} T as given"}",
            .. rows.MomentColumnsUsed.Select(used => $"moment: {used.Column}"
                + (used.Rows < rows.Readings.Count ? $", for {Wording.Count(used.Rows, "row")}" : "")),
            conversion.Note,
            .. remarks,
            .. Doubts(rows.Readings, numbers),
            $"{Wording.Count(rows.Readings.Count, "reading")}, {Wording.Count(rows.SkippedRows, "row")} skipped",
            .. rows.SkipReasons.Select(reason => $"skipped {reason}"),
        ];
        return new MeasuredData(name, rows.Readings, columns.Moments[0].Unit.Symbol, notes)
        {
            SkippedRows = rows.SkippedRows,
            WhyNoMagnetization = conversion.Obstacle,
        };
    }

    private (RowReader, NumberReader) ReadRows(Layout layout, Columns columns, Conversion conversion, char? mark)
    {
        var numbers = new NumberReader(mark);
        var rows = new RowReader(layout, columns, options, numbers);
        rows.ReadAll(conversion, cancellation);
        if (numbers is { Mark: null, DoubtfulComma: (int line, string text) })
        {
            throw new InvalidDataException(
                $"the comma in {Wording.Quote(text)} on line {line} could mark decimals or thousands: " +
                "give --decimal-mark comma or --decimal-mark point.");
        }

        return numbers.MustReadAgain ? ReadRows(layout, columns, conversion, numbers.Mark) : (rows, numbers);
    }

    private static string Source(Layout layout, NumberReader numbers) =>
        (layout.IsInstrument ? "Quantum Design file, " : "") + layout.Table.Description
        + (layout.HeaderLine > 0 ? $", column names on line {layout.HeaderLine}" : ", no header")
        + (numbers.Mark == ',' ? ", decimal comma" : "")
        + (numbers.HasDroppedGrouping ? $", {(numbers.Mark == ',' ? "points" : "commas")} between thousands" : "");

    private static IEnumerable<string> Doubts(IReadOnlyList<Reading> readings, NumberReader numbers)
    {
        if (numbers is { Mark: null, DoubtfulPoint: (int line, string text) })
        {
            yield return $"the point in {Wording.Quote(text)} on line {line} is taken to mark decimals, " +
                "not thousands (--decimal-mark)";
        }

        double largest = readings.Max(reading => Math.Abs(reading.Magnetization ?? 0));
        if (largest > ImplausibleMagnetization)
        {
            yield return $"m reaches {Wording.Number(largest, 3)}, but spin ice saturates at 0.5: " +
                "check --mass, --moment-unit and --per";
        }
    }
}
