namespace SpinIceTheory.Sampling;

/// <summary>The plateau as close-packed dimers, with the unequal weights of a tilted field (Sec. VIII).</summary>
internal static class DimerSampler
{
    public static Sampler Sampler { get; } = Describe("dimers", keepsPairs: false);

    /// <summary>Also follows the two monomers of each worm: see <see cref="PairWeight"/>.</summary>
    public static Sampler WithPairs { get; } = Describe("dimers-pairs", keepsPairs: true);

    /// <summary>
    /// The weight of the states with two monomers, at the <see cref="Torus.Separation"/> of this cell, over that of
    /// the close-packed states, times the sum of the three dimer weights. For equal weights it is 1 at contact.
    /// </summary>
    public static double PairWeight(double[] means, int cell) =>
        means[DimerWormChain.Series + cell] / means[DimerWormChain.Worms];

    private static Sampler Describe(string name, bool keepsPairs) => new(
        name,
        "Close-packed dimers of a kagome plane on the plateau, by worms",
        "Eq. 3.2, Sec. VIII",
        [
            Torus.SizeParameter("cells a side, for 3 L² spins"),
            .. Enumerable.Range(1, Torus.Directions).Select(i =>
                new Parameter($"w{i}", $"weight of a dimer in direction {i}") { Min = 0.01, Max = 100, Default = 1 }),
        ],
        [
            .. Enumerable.Range(1, Torus.Directions).Select(i =>
                new Quantity($"rho{i}", $"fraction of the dimers in direction {i}")),
            new Quantity("W2", "mean of W² over the directions, with the winding number W = L (rho − 1/3)"),
        ],
        values => new DimerGas(new Torus((int)values[0]), values[1..], double.PositiveInfinity)
        {
            KeepsPairs = keepsPairs,
        }.ToModel(
            means => means[0], means => means[1], means => means[2], means => means[DimerWormChain.SquaredWinding]));
}
