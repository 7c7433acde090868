namespace SpinIceTheory.Sampling;

/// <summary>The ice states of the pyrochlore lattice in a [111] field, and what is measured on them.</summary>
internal static class IceSampler
{
    // The order of the means, which is that of the records of a LoopChain.
    private const int Loops = 0, Deficits = 1, Squares = 2, FirstTally = 3;

    public static Sampler Sampler { get; } = Describe("ice", (_, _, model) => model);

    /// <summary>Also counts the strings in every state: see <see cref="Probability"/>.</summary>
    public static Sampler WithHistogram { get; } = Describe("ice-histogram", (lattice, h, model) => model with
    {
        Tallies = (4 * lattice.Size * lattice.Size) + 1,
        Start = rng => new LoopChain(lattice, h, rng, (_, strings, ref _, tallies) => tallies[strings]++),
    });

    /// <summary>Also measures the correlations: see <see cref="StructureFactor"/>.</summary>
    public static Sampler WithStructureFactor { get; } = Describe("ice-scattering", (lattice, h, model) => model with
    {
        Tallies = ScatteringPlane.Tallies(lattice.Size),
        SweepNanoseconds = 6 * model.SweepNanoseconds,
        Start = rng => new LoopChain(lattice, h, rng, new ScatteringPlane(lattice).Measure),
    });

    /// <summary>1/3 less the magnetization along the field, without the cancellation.</summary>
    public static double Deficit(double[] means) => means[Deficits] / means[Loops];

    /// <summary>The probability of n strings, from 0 to 4L², at which m = 1/3 − n/6L² along the field.</summary>
    public static double Probability(double[] means, int strings) => means[FirstTally + strings] / means[Loops];

    /// <summary>⟨|Σ σ exp(iq·r)|²⟩/N of the pseudospins, at q = (2π/a)(i, i, j)/L.</summary>
    public static double StructureFactor(double[] means, int size, int i, int j) =>
        ScatteringPlane.Intensity(means.AsSpan(FirstTally), size, i, j);

    private static Sampler Describe(string name, Func<DiamondLattice, double, Model, Model> extend) => new(
        name,
        "Ice states of the pyrochlore lattice in a [111] field, by the loop algorithm",
        "Appendix A",
        [DiamondLattice.SizeParameter, new Parameter("h", "reduced field b/T")],
        [Quantity.Magnetization, Quantity.Susceptibility],
        values =>
        {
            var lattice = new DiamondLattice((int)values[0]);
            return extend(lattice, Math.Abs(values[1]), Bind(lattice, values[1]));
        });

    // A reversed field is the same model with every spin reversed.
    private static Model Bind(DiamondLattice lattice, double h) => new()
    {
        Replicas = LoopChain.Replicas,
        Streams = LoopChain.Replicas,
        Series = FirstTally,
        Equilibration = 32,
        ShortestRun = 4,
        Bytes = (double)LoopChain.Replicas * lattice.Sites,
        SweepNanoseconds = LoopChain.Replicas * ((1.2 * lattice.Spins) + 100),
        Start = rng => new LoopChain(lattice, Math.Abs(h), rng, probe: null),
        Observables =
        [
            means => (h < 0 ? -1 : 1) * ((1.0 / 3) - Deficit(means)),

            // In zero field the mean moment vanishes, and all three components of M measure the same chi.
            means => lattice.Spins * ((means[Squares] / means[Loops]) - (h == 0 ? 0 : Math.Pow(Deficit(means), 2))),
        ],
    };
}
