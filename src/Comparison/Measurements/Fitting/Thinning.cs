namespace SpinIceTheory.Comparison.Measurements;

internal static class Thinning
{
    /// <summary>Evenly spaced items, the first and the last among them.</summary>
    public static T[] AtMost<T>(int count, T[] items) => items.Length <= count
        ? items
        : [.. Enumerable.Range(0, count).Select(i => items[(long)i * (items.Length - 1) / (count - 1)])];
}
