namespace SpinIceTheory.Comparison;

/// <summary>The ice states of 16 and of 128 spins, from an exact count by number of strings.</summary>
internal static class CountedStates
{
    public const int LargestSize = 2;

    // From no strings to 2L², where m = 0. Reversing every spin gives the other half.
    private static readonly double[][] Counts =
    [
        [9, 24, 24],
        [
            173_889, 16_088_256, 369_775_488, 3_671_542_080, 20_000_098_176, 67_945_451_520, 155_608_019_424,
            251_791_756_032, 294_911_241_072,
        ],
    ];

    /// <summary>The probability of each number of strings from 0 to 4L², if each weighs exp(−8Lh/3).</summary>
    public static double[] Distribution(int size, double h)
    {
        double[] weights = [.. States(size).Select((count, n) => count * Math.Pow(OneString.Weight(size, h), n))];
        double total = weights.Sum();
        return [.. weights.Select(weight => weight / total)];
    }

    public static double Moment(int size, int strings) => (1.0 / 3) - (strings / (6.0 * size * size));

    public static double Magnetization(int size, double h) => Mean(size, h, m => m);

    /// <summary>In zero field.</summary>
    public static double Susceptibility(int size) => Box.Spins(size) * Mean(size, 0, m => m * m);

    /// <summary>In zero field, in k_B per spin.</summary>
    public static double Entropy(int size) => Math.Log(States(size).Sum()) / Box.Spins(size);

    private static IEnumerable<double> States(int size) =>
        Counts[size - 1].Concat(Enumerable.Reverse(Counts[size - 1]).Skip(1));

    private static double Mean(int size, double h, Func<double, double> ofMoment) =>
        Distribution(size, h).Select((probability, n) => probability * ofMoment(Moment(size, n))).Sum();
}
