namespace SpinIceTheory.Comparison;

/// <summary>The built-in checks, in the order of the paper.</summary>
internal static class CheckList
{
    public static IReadOnlyList<Check> All { get; } =
    [
    ];
}
