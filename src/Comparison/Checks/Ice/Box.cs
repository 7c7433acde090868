using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The scales of a periodic box of L³ cubic cells. The fields are rough, and only place the runs.</summary>
internal static class Box
{
    /// <summary>The sizes that the paper simulates, from 16 to 16,000 spins.</summary>
    public static IReadOnlyList<int> PaperSizes { get; } = [1, 2, 3, 4, 5, 6, 7, 8, 10];

    public static double Spins(int size) => 16.0 * size * size * size;

    /// <summary>The h at which the last string is there half of the time.</summary>
    public static double LastStringField(int size) => IceField.StringEntropy(size) * StringStep(size);

    /// <summary>The step in h that changes the weight of a string by a factor e.</summary>
    public static double StringStep(int size) => 1 / OneString.Exponent(size);

    /// <summary>
    /// The h up to which the box acts as bulk. It must hold five strings, and L/4 of them: with fewer their number
    /// hardly fluctuates, and m(h) becomes a staircase. The bulk has 1/3 − m near 0.6 exp(−3.5h) there.
    /// </summary>
    public static double BulkField(int size) => Math.Log(0.6 * 6 * size * size / Math.Max(5, size / 4.0)) / 3.5;

    public static string Label(int size) => Text.Of($"L = {size}");
}
