namespace SpinIceTheory.Sampling;

/// <summary>The monomer-dimer model of Eq. 4.1: a down spin of the kagome lattice is a dimer and weighs z².</summary>
internal static class KagomeSampler
{
    /// <summary>A single flip lifts a dimer once in z² tries, so worms take over above this z.</summary>
    public const double LargestFlipped = 4;

    public static Sampler Sampler { get; } = Describe(
        "kagome",
        double.PositiveInfinity,
        (torus, z) => z <= LargestFlipped ? ByFlips(torus, z, keepsHistogram: false) : ByWorms(torus, z));

    /// <summary>Also counts the dimers in every state: see <see cref="Probability"/>.</summary>
    public static Sampler WithHistogram { get; } =
        Describe("kagome-histogram", LargestFlipped, (torus, z) => ByFlips(torus, z, keepsHistogram: true));

    /// <summary>The probability of n dimers, from 0 to L², at which m = 1/2 − n/6L².</summary>
    public static double Probability(double[] means, int dimers) => means[HardCoreChain.Series + dimers];

    private static Sampler Describe(string name, double largestZ, Func<Torus, double, Model> bind) => new(
        name,
        "The monomer-dimer model of a kagome plane, by single flips or worms",
        "Eq. 4.1",
        [
            Torus.SizeParameter("cells a side, for 3 L² spins"),
            new Parameter("z", "exp(−(b − 6J)/3T); a dimer weighs z²") { Min = 0, ExcludesMin = true, Max = largestZ },
        ],
        [Quantity.Magnetization],
        values => bind(new Torus((int)values[0]), values[1]));

    private static Model ByFlips(Torus torus, double z, bool keepsHistogram) =>
        new HardCoreGas(Torus.Directions * torus.Cells, Degree: 4, torus.KagomeNeighbours, z * z)
        {
            KeepsHistogram = keepsHistogram,
        }.ToModel(equilibration: 16 + (long)(32 * z * z), dimersPerSpin => (1 - dimersPerSpin) / 2);

    private static Model ByWorms(Torus torus, double z)
    {
        var gas = new DimerGas(torus, [1, 1, 1], z);
        return gas.ToModel(means => (2 + gas.MonomerDensity(means)) / 6);
    }
}
