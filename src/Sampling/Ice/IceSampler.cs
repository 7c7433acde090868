namespace SpinIceTheory.Sampling;

/// <summary>The ice states of the pyrochlore lattice in a [111] field, and what is measured on them.</summary>
internal static class IceSampler
{
    // The series of a sweep: its loops; their sums of 1/3 − m and of its square (in zero field, of |M|²/3N²); the
    // rare coins that were found set, less those expected; and 8/3N times the variance of that surplus.
    private const int Loops = 0, Deficits = 1, Squares = 2, Surplus = 3, Spread = 4, FirstTally = 5;

    /// <summary>Where the box would seldom hold a string, it is drawn in a lower field and reweighted.</summary>
    public static Sampler Sampler { get; } = Describe("ice", IceField.Reweighted, (_, _, model) => model);

    /// <summary>Never reweights, and counts the strings in every state: see <see cref="Probability"/>.</summary>
    public static Sampler WithHistogram { get; } = Describe("ice-histogram", IceField.Direct, (lattice, field, model) =>
        model with
        {
            Tallies = lattice.MostStrings + 1,
            Start = rng => new LoopChain(lattice, field, rng, (_, strings, ref _, tallies) => tallies[strings]++),
        });

    /// <summary>Never reweights, and measures the correlations: see <see cref="StructureFactor"/>.</summary>
    public static Sampler WithStructureFactor { get; } =
        Describe("ice-scattering", IceField.Direct, (lattice, field, model) => model with
        {
            Tallies = ScatteringPlane.Tallies(lattice.Size),
            SweepNanoseconds = model.SweepNanoseconds + (LoopWalk.Replicas * 6 * lattice.Spins),
            Start = rng => new LoopChain(lattice, field, rng, new ScatteringPlane(lattice).Measure),
        });

    /// <summary>
    /// 1/3 less the magnetization along the field, without the cancellation. A chance surplus of rare coins acts as a
    /// slightly lower field, and chi says what that did to m. Taking it back is a control variate of zero mean.
    /// </summary>
    public static double Deficit(double[] means) =>
        Mean(means, Deficits) - (means[Spread] > 0 ? Variance(means) * means[Surplus] / means[Spread] : 0);

    /// <summary>The probability of n strings, from 0 to 4L², at which m = 1/3 − n/6L² along the field.</summary>
    public static double Probability(double[] means, int strings) => Mean(means, FirstTally + strings);

    /// <summary>⟨|Σ σ exp(iq·r)|²⟩/N of the pseudospins, at q = (2π/a)(i, i, j)/L.</summary>
    public static double StructureFactor(double[] means, int size, int i, int j) =>
        ScatteringPlane.Intensity(means.AsSpan(FirstTally), size, i, j);

    private static Sampler Describe(
        string name, Func<int, double, IceField> draw, Func<DiamondLattice, IceField, Model, Model> extend) => new(
        name,
        "Ice states of the pyrochlore lattice in a [111] field, by the loop algorithm",
        "Appendix A",
        [DiamondLattice.SizeParameter, new Parameter("h", "reduced field b/T")],
        [Quantity.Magnetization, Quantity.Susceptibility],
        values =>
        {
            // A reversed field is the same model with every spin reversed.
            var lattice = new DiamondLattice((int)values[0]);
            IceField field = draw(lattice.Size, Math.Abs(values[1]));
            return extend(lattice, field, Bind(lattice, field, direction: values[1] < 0 ? -1 : 1));
        });

    private static Model Bind(DiamondLattice lattice, IceField field, int direction) => new()
    {
        Replicas = LoopWalk.Replicas,
        Streams = LoopWalk.Replicas,
        Series = FirstTally,
        Equilibration = 20,
        ShortestRun = 16,
        Bytes = (double)LoopWalk.Replicas * lattice.Sites,

        // A step takes longer once the replicas outgrow the cache.
        SweepNanoseconds = LoopWalk.Replicas * ((Math.Clamp(lattice.Size / 20.0, 1, 4) * lattice.Spins) + 100),
        Start = rng => new LoopChain(lattice, field, rng),
        RareEvents = [new(means => OneMoreString(field, means))],
        Observables =
        [
            means => direction * ((1.0 / 3) - Deficit(means)),

            // In zero field the mean moment vanishes, and all three components of M measure the same chi.
            means => lattice.Spins * (field.H == 0 ? Mean(means, Squares) : Variance(means)),
        ],
    };

    // A string that is out of place lasts about a sweep.
    private static double[] OneMoreString(IceField field, double[] means)
    {
        double added = means[Loops] * field.Weight(1) * field.PerString;
        return [0, added, added * (field.PerString + (field.H == 0 ? 0 : 2 * Mean(means, Deficits)))];
    }

    private static double Mean(double[] means, int series) => means[series] / means[Loops];

    private static double Variance(double[] means) =>
        Math.Max(0, Mean(means, Squares) - Math.Pow(Mean(means, Deficits), 2));
}
