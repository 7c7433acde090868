using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Where the table in a file starts and what its columns are called, as found from the first rows.</summary>
internal sealed partial class Layout
{
    private const int RowsSearched = 5000;
    private const int CellsSearched = 1_000_000;
    private const int RowsSampled = 200;

    /// <summary>How much more of the text a later separator must explain to displace an earlier one.</summary>
    private const double Margin = 1.25;

    private readonly int leastWidth, usualWidth;
    private readonly Heading? remark;

    private Layout(ITable table, List<Row> head, Header header, bool isInstrument)
    {
        Table = table;
        IsInstrument = isInstrument;
        Headings = header.Headings;
        RolesFound = header.Roles;
        HeaderLine = header.Line;
        HeaderRows = header.Rows;
        Preamble = [.. head.TakeWhile(row => row.Line < header.Line)];
        Sample = [.. head.Where(row => row.Line > header.Line && IsData(row)).Take(RowsSampled)];
        leastWidth = Headings.Count - Headings.Reverse().TakeWhile(IsRemark).Count();
        remark = Headings.Take(leastWidth).FirstOrDefault(IsRemark);
        usualWidth = Sample.Where(row => !HasRemark(row)).Select(row => row.Count).Append(Headings.Count).Max();
    }

    public ITable Table { get; }

    /// <summary>A Quantum Design file, with its [Header] and [Data] sections.</summary>
    public bool IsInstrument { get; }

    /// <summary>One for each column; without text if the table has no header.</summary>
    public IReadOnlyList<Heading> Headings { get; }

    /// <summary>How many of temperature, field and moment the headings seem to hold.</summary>
    public int RolesFound { get; }

    /// <summary>Readings start below this line; 0 if there is no header.</summary>
    public int HeaderLine { get; }

    /// <summary>The row of names, and the row of units if there is one.</summary>
    public IReadOnlyList<Row> HeaderRows { get; }

    public IReadOnlyList<Row> Preamble { get; }

    /// <summary>The first rows of numbers.</summary>
    public IReadOnlyList<Row> Sample { get; }

    public static bool IsRemark(Heading heading) => RemarkNames().IsMatch(heading.Key);

    /// <summary>The best of several ways to cut one text: most columns recognised, then most read as numbers.</summary>
    public static Layout? Best(IEnumerable<ITable> tables, ImportOptions options)
    {
        Layout? best = null;
        foreach (Layout layout in tables.Select(table => Find(table, options)).OfType<Layout>())
        {
            if (best is null || layout.RolesFound > best.RolesFound
                || (layout.RolesFound == best.RolesFound && layout.DigitsRead() > Margin * best.DigitsRead()))
            {
                best = layout;
            }
        }

        return best;
    }

    /// <summary>Null if no row near the top holds two numbers.</summary>
    public static Layout? Find(ITable table, ImportOptions options)
    {
        int cells = 0;
        List<Row> head =
        [
            .. table.Rows().Take(RowsSearched).TakeWhile(row => (cells += row.Count) <= CellsSearched)
                .Where(row => !row.IsBlank),
        ];
        int section = head.FindIndex(row => row[0].StartsWith("[Data]", StringComparison.OrdinalIgnoreCase));
        var above = new List<Row>();
        Header? unrecognised = null;
        foreach (Row row in head.Skip(section + 1))
        {
            if (!IsData(row))
            {
                above.Add(row);
                continue;
            }

            // Titles and groups of columns stand above the names, so of equally good rows the lowest wins.
            Header[] headers = [.. above.Select((_, at) => Header.Read(table, above[at..], row.Count, options))];
            Header? best = headers.Reverse().MaxBy(header => header.Score);
            if (best?.Roles >= 2)
            {
                return new Layout(table, head, best, section >= 0);
            }

            unrecognised ??= headers.Reverse().Where(header => header.CanHead(row)).MaxBy(header => header.Score)
                ?? Header.None(row.Count);
            above.Clear();
        }

        return unrecognised is null ? null : new Layout(table, head, unrecognised, section >= 0);
    }

    /// <summary>Whether a row further down names columns, as where two tables are pasted together.</summary>
    public static bool NamesColumns(Row row, ImportOptions options) =>
        row.CountNumbers() == 0 && Header.Read(null, [row], row.Count, options).Roles >= 2;

    /// <summary>
    /// Why a row's cells may not stand under their names, or null. Instruments write ragged rows that are sound,
    /// but they do not quote the separators in a comment.
    /// </summary>
    public string? Misalignment(Row row) =>
        IsInstrument ? (row.Count > usualWidth && HasRemark(row) ? "a comment has shifted the cells" : null)
        : row.CountNumbers(from: Headings.Count) > 0 ? "more numbers than column names"
        : Table is TextTable { IsSpaced: true } && row.Count < leastWidth ? "fewer cells than column names"
        : null;

    private static bool IsData(Row row) => !row.IsComment && row.CountNumbers() >= 2;

    private bool HasRemark(Row row) => remark is not null && !row.IsEmpty(remark.Index);

    private int DigitsRead() => Sample.Where(row => Misalignment(row) is null)
        .Sum(row => Enumerable.Range(0, row.Count).Where(row.IsNumber).Sum(column => row[column].Length));

    [GeneratedRegex("^(comments?|notes?|remarks?|labels?)$")]
    private static partial Regex RemarkNames();

    /// <summary>A row, with its row of units, tried as the header.</summary>
    private sealed record Header(Row[] Rows, Heading[] Headings, int Roles, int Score)
    {
        public int Line => Rows is [Row names, ..] ? names.Line : 0;

        public static Header None(int width) =>
            new([], [.. Enumerable.Range(0, width).Select(column => Heading.Parse(column, ""))], 0, 0);

        public static Header Read(ITable? table, List<Row> rows, int width, ImportOptions options)
        {
            string[] names = Cells(rows[0]);
            Row? unitRow = rows.Skip(1).Take(2).FirstOrDefault(IsUnitRow);
            string[] units = unitRow is null ? [] : Cells(unitRow);
            Heading[] headings =
                [.. names.Select((name, at) => Heading.Parse(at, name, units.ElementAtOrDefault(at) ?? ""))];
            int[] ranks = [.. Role.All.Select(role => headings.Select(heading => Rank(role, heading)).Append(0).Max())];
            return new Header(
                unitRow is null ? [rows[0]] : [rows[0], unitRow], headings, ranks.Count(rank => rank > 0), ranks.Sum());

            string[] Cells(Row row) =>
                table is TextTable { IsSpaced: true } ? TextTable.SpacedNames((TextRow)row, width) : row.Cells();

            int Rank(Role role, Heading heading) =>
                role.Chosen(options).Column is string name && heading.IsCalled(name, StringComparison.OrdinalIgnoreCase)
                    ? 3
                    : role.Rank(heading);

            // Names such as T are units too, but a row of units has no field or moment by name.
            bool IsUnitRow(Row row) => row.CountNumbers() == 0 && Cells(row) is var cells
                && (table is not TextTable { IsSpaced: true } || cells.Length == names.Length)
                && cells.Any(Heading.IsUnit)
                && !cells.Any(cell => !Heading.IsUnit(cell) && Role.All.Any(
                    role => role.Rank(Heading.Parse(0, cell)) > 1));
        }

        /// <summary>Whether this could be the header of a table whose names we do not know.</summary>
        public bool CanHead(Row data) => Headings.Length >= data.CountNumbers() && Rows[0].CountNumbers() == 0;
    }
}
