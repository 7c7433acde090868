namespace SpinIceTheory.Comparison.Measurements;

/// <summary>One way to see a file as rows of cells: a worksheet, or text cut at one separator.</summary>
internal interface ITable
{
    /// <summary>Such as "comma-separated text".</summary>
    string Description { get; }

    /// <summary>Reads from the top each time. One enumeration must end before the next begins.</summary>
    IEnumerable<Row> Rows();
}
