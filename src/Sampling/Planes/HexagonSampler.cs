namespace SpinIceTheory.Sampling;

/// <summary>Hard hexagons: the triangular antiferromagnet between its two plateaux (Sec. VII).</summary>
internal static class HexagonSampler
{
    // Single flips slow down without limit toward the crystal, which forms at 11.09.
    private const double LargestActivity = 5;

    public static Sampler Sampler { get; } = new(
        "hexagons",
        "The fluid of hard hexagons on the triangular lattice, by single flips",
        "Sec. VII",
        [
            Torus.SizeParameter("sites a side", min: 2),
            new Parameter("activity", "weight of one hexagon")
            {
                Min = 0, ExcludesMin = true, Max = LargestActivity, Default = 1,
            },
        ],
        [new Quantity("density", "hexagons per site")],
        values =>
        {
            (var torus, double activity) = (new Torus((int)values[0]), values[1]);
            return new HardCoreGas(torus.Cells, Degree: 6, torus.TriangularNeighbours, activity)
                .ToModel(equilibration: 32 + (long)(64 * activity * activity), density => density);
        });
}
