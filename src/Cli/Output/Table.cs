namespace SpinIceTheory.Cli;

internal sealed record Column(string Name)
{
    /// <summary>The column whose standard error this one holds. A terminal shows the two as 0.39992(3).</summary>
    public string? ErrorOf { get; init; } = Name.EndsWith("_err", StringComparison.Ordinal) ? Name[..^4] : null;

    /// <summary>A key tells the rows apart, so it is repeated when a wide table is cut into blocks.</summary>
    public bool IsKey { get; init; }

    /// <summary>Significant digits on a terminal. Files keep every digit.</summary>
    public int Digits { get; init; } = 10;
}

/// <summary>Rows of numbers, strings, booleans and nulls. The rows may be lazy: each writer reads them once.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IEnumerable<object?[]> Rows)
{
    public Table(IEnumerable<string> columns, IEnumerable<object?[]> rows)
        : this([.. columns.Select((name, index) => new Column(name) { IsKey = index == 0 })], rows)
    {
    }
}
