using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>One pass over a table. Each row below the header becomes a reading or is counted as skipped.</summary>
internal sealed partial class RowReader(Layout layout, Columns columns, ImportOptions options, NumberReader numbers)
{
    // Far beyond any magnetometer: such a value is a wrong unit or a shifted cell.
    private const double HighestKelvin = 5000;
    private const double HighestTesla = 2000;

    private readonly List<Reading> readings = [];
    private readonly OrderedDictionary<string, (int Count, string First)> skipped = [];
    private readonly int[] rowsByMomentColumn = new int[columns.Moments.Count];
    private readonly bool startsWithRemark = layout.Headings is [Heading first, ..] && Layout.IsRemark(first);
    private readonly int unitLine = layout.HeaderRows is [_, Row units] ? units.Line : 0;
    private readonly double? givenKelvin = options.Kelvin, givenTesla = options.Tesla;
    private int previousWidth;

    public IReadOnlyList<Reading> Readings => readings;

    public int SkippedRows => skipped.Values.Sum(rows => rows.Count);

    /// <summary>Such as "2 rows: no moment (first on line 7)".</summary>
    public IEnumerable<string> SkipReasons => skipped.Select(
        entry => $"{Wording.Count(entry.Value.Count, "row")}: {entry.Key} ({entry.Value.First})");

    public IEnumerable<(Column Column, int Rows)> MomentColumnsUsed =>
        columns.Moments.Zip(rowsByMomentColumn).Where(used => used.Second > 0);

    public void ReadAll(Conversion conversion, CancellationToken cancellation)
    {
        foreach (Row row in layout.Table.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            if (row.Line > Limits.Rows + layout.HeaderLine)
            {
                throw new InvalidDataException(
                    $"the table exceeds the limit of {Limits.Rows / 1_000_000} million rows: split the file.");
            }

            if (row.Line > layout.HeaderLine && !row.IsBlank && row.Line != unitLine)
            {
                Read(row, conversion);
                previousWidth = row.Count;
            }
        }
    }

    private void Read(Row row, Conversion conversion)
    {
        int source = 0;
        while (source < columns.Moments.Count - 1 && row.IsEmpty(columns.Moments[source].Index))
        {
            source++;
        }

        Column momentColumn = columns.Moments[source];
        if (Objection(row, momentColumn) is string objection)
        {
            Skip(row, objection);
        }
        else if (Number(row, Role.Moment, momentColumn) is double moment
            && (givenKelvin ?? BaseValue(row, Role.Temperature, columns.Temperature!)) is double kelvin
            && (givenTesla ?? BaseValue(row, Role.Field, columns.Field!) * conversion.TeslaPerField) is double tesla)
        {
            if (kelvin is <= 0 or > HighestKelvin)
            {
                Skip(row, "temperature not between 0 and 5000 K; see --temperature-unit");
            }
            else if (Math.Abs(tesla) > HighestTesla)
            {
                Skip(row, "field above 2000 T; see --field-unit");
            }
            else
            {
                readings.Add(new Reading(kelvin, tesla, moment, moment / conversion.MomentPerMagnetization));
                rowsByMomentColumn[source]++;
            }
        }
    }

    /// <summary>Why the row is no reading, whatever numbers it holds.</summary>
    private string? Objection(Row row, Column moment) =>
        row.IsComment && !(startsWithRemark && row.IsNumber(moment.Index)) ? "comment"
        : Summary().IsMatch(row[0]) && !layout.IsInstrument ? "total or average"
        : row.IsUnterminated && row.Count < previousWidth && row.Count == moment.Index + 1 && layout.IsInstrument
            ? "cut off by the end of the file"
        : row.IsNumber(moment.Index) ? layout.Misalignment(row)
        : null;

    private double? BaseValue(Row row, Role role, Column column) =>
        Number(row, role, column) is double value ? column.Unit.ToBase(value) : null;

    private double? Number(Row row, Role role, Column column)
    {
        double? value = numbers.Read(row, column.Index);
        if (value is null && row.IsEmpty(column.Index))
        {
            Skip(row, $"no {role.Name}");
        }
        else if (value is null)
        {
            Skip(row, $"the {role.Name} is not a number", $", {Wording.Quote(row[column.Index])}");
        }

        return value;
    }

    private void Skip(Row row, string reason, string example = "")
    {
        reason = RepeatsHeader(row) ? "the header again" : reason;
        skipped[reason] = skipped.TryGetValue(reason, out (int Count, string First) earlier)
            ? (earlier.Count + 1, earlier.First)
            : (1, $"first on line {row.Line}{example}");
    }

    /// <summary>Refuses a second table whose columns, units or sample may differ from the first's.</summary>
    private bool RepeatsHeader(Row row)
    {
        bool startsFile = row[0].StartsWith("[Header]", StringComparison.OrdinalIgnoreCase);
        Column[] named = [.. new[] { columns.Field, columns.Moments[0] }.OfType<Column>()];
        if (!startsFile && named.Any(column => row.IsEmpty(column.Index) || row.IsNumber(column.Index)))
        {
            return false;
        }

        if (layout.HeaderRows.Any(header => header.Cells().SequenceEqual(row.Cells())))
        {
            return true;
        }

        bool hasUnits = named.All(column => Heading.Parse(0, row[column.Index].ToString()).Unit is not null
            || Heading.IsUnit(row[column.Index].ToString()));
        return startsFile || hasUnits || (!row.IsComment && readings.Count > 0 && Layout.NamesColumns(row, options))
            ? throw new InvalidDataException(
                $"a second table with another header starts on line {row.Line}: give each table its own file.")
            : false;
    }

    [GeneratedRegex(@"^(total|sum|mean|average|avg)\W*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Summary();
}
