namespace SpinIceTheory.Benchmarks;

internal static class HusimiPoints
{
    private const int Side = 400;

    public static Benchmark Benchmark { get; } = new(
        "husimi",
        "m, S, E, C and chi on a grid of T from 0.001 J to 1000 J and b from −12 J to 12 J, on one thread",
        bench =>
        [
            new Reading("points a second", Side * Side / bench.Time(SolveGrid), "1/s") { AtLeast = 100_000 },
        ]);

    private static void SolveGrid()
    {
        for (int i = 0; i < Side; i++)
        {
            double temperature = Math.Pow(10, -3 + 6.0 * i / (Side - 1));
            for (int j = 0; j < Side; j++)
            {
                Husimi.Curve.Evaluate(("T", temperature), ("b", -12 + 24.0 * j / (Side - 1)));
            }
        }
    }
}
