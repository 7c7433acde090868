namespace SpinIceTheory.Sampling;

/// <summary>Nearest-neighbour spin ice at any temperature and [111] field.</summary>
internal static class PyrochloreSampler
{
    // The order of the means. Both chains record a number of states, then sums over them of the excess moment and
    // energy and of their squares.
    private const int States = 0, Moment = 1, Energy = 3, Series = 5;

    // A sweep of single flips is some 50 times cheaper than one of worms, but worms relax in about one.
    private const double SlowestFlips = 40;

    // About how long an excitation lasts.
    private const double ExcitationSweeps = 2;

    private const double LargestKelvin = 1e6;

    public static Sampler Sampler { get; } = new(
        "pyrochlore",
        "Nearest-neighbour spin ice at any temperature and [111] field, by single flips and loops",
        "Eq. 2.2",
        [
            DiamondLattice.SizeParameter,
            new Parameter("T", "temperature", "K") { Min = 1 / LargestKelvin, Max = LargestKelvin },
            new Parameter("b", "field μB/k_B", "K") { Min = -LargestKelvin, Max = LargestKelvin },
            new Parameter("J", "effective coupling", "K") { Min = 0, Max = LargestKelvin, Default = 1 },
        ],
        [Quantity.Magnetization, Quantity.Energy, Quantity.HeatCapacity, Quantity.Susceptibility],
        values => Bind(new DiamondLattice((int)values[0]), values[1], values[2], values[3]));

    public static Model ByFlips(DiamondLattice lattice, Couplings couplings, int direction) => new()
    {
        Replicas = LaneArray.Lanes,
        Streams = FlipChain.Streams,
        Series = Series,

        // The start must fade below the noise of 512 replicas, which falls as the root of the size.
        Equilibration = 24 + (long)((8 + (Math.Log(lattice.Spins) / 2)) * FlipTime(lattice, couplings)),
        ShortestRun = 8 + (long)(8 * FlipTime(lattice, couplings)),
        Bytes = (double)(LaneArray.BytesPerElement + sizeof(int)) * lattice.Spins,
        SweepNanoseconds = (40.0 * lattice.Spins) + 2500,
        Start = rng => new FlipChain(lattice, couplings, rng),
        RareEvents = Excitations(lattice, couplings, LaneArray.Lanes / FlipChain.Streams),
        Observables = Observables(lattice.Spins, couplings, direction),
    };

    public static Model ByWorms(DiamondLattice lattice, Couplings couplings, int direction) => new()
    {
        Replicas = WormChain.Replicas,
        Streams = WormChain.Replicas,
        Series = Series,
        Equilibration = 5 * WormChain.TuningSweeps,
        ShortestRun = 16,
        Bytes = (double)WormChain.Replicas * lattice.Sites,
        SweepNanoseconds = WormChain.Replicas * ((4.5 * lattice.Spins) + 50),
        Start = rng => new WormChain(lattice, couplings, rng),
        RareEvents = Excitations(lattice, couplings, replicasInStream: 1),
        Observables = Observables(lattice.Spins, couplings, direction),
    };

    // A reversed field is the same model with every spin reversed.
    private static Model Bind(DiamondLattice lattice, double temperature, double field, double coupling)
    {
        var couplings = new Couplings(temperature, Math.Abs(field), coupling);
        int direction = field < 0 ? -1 : 1;
        return FlipTime(lattice, couplings) <= SlowestFlips
            ? ByFlips(lattice, couplings, direction)
            : ByWorms(lattice, couplings, direction);
    }

    private static Func<double[], double>[] Observables(int spins, Couplings couplings, int direction) =>
    [
        means => direction * (couplings.GroundMoment + (Mean(means, Moment) / spins)),
        means => couplings.GroundEnergy + (Mean(means, Energy) / spins),
        means => Variance(means, Energy) / (spins * couplings.T * couplings.T),
        means => Variance(means, Moment) / spins,
    ];

    /// <summary>The slowest relaxation time of single flips, in sweeps, as fitted to runs from saturation.</summary>
    private static double FlipTime(DiamondLattice lattice, Couplings couplings)
    {
        // The moment moves only with the defects, of which a small box may have none.
        double cost = couplings.DefectCost, rarity = Math.Exp(cost), moment = rarity * (1 + (rarity / lattice.Sites));

        // On the plateau a defect is trapped as well: it hops by making a further pair, or against the field.
        double hops = (5 * Math.Exp(-3.4 * cost)) + (3 * Math.Exp(-cost - (2 * couplings.B / (3 * couplings.T))));
        return Math.Max(moment, 1 / hops);
    }

    /// <summary>The cheapest pair of defects, such a pair with a spin against the field, and a string.</summary>
    private static RareEvent[] Excitations(DiamondLattice lattice, Couplings couplings, int replicasInStream)
    {
        double pairMoment = couplings.DefectCost < 0 ? -2.0 / 3 : 2.0 / 3, stringMoment = -8.0 * lattice.Size / 3;
        double pairEnergy = 2 * Math.Abs(couplings.DefectCost) * couplings.T, pairEntropy = 2 * Math.Log(lattice.Sites);
        return
        [
            Excite(pairMoment, pairEnergy, pairEntropy),
            Excite(-2.0 / 3, pairEnergy + (2 * couplings.B / 3), pairEntropy),
            Excite(stringMoment, -stringMoment * couplings.B, IceField.StringEntropy(lattice.Size) + 1),
        ];

        RareEvent Excite(double moment, double energy, double mostEntropy) => new(
            means =>
            {
                double states = ExcitationSweeps * means[States] / replicasInStream;
                double momentSquared = moment * (moment + (2 * Mean(means, Moment)));
                double energySquared = energy * (energy + (2 * Mean(means, Energy)));
                return [0, states * moment, states * momentSquared, states * energy, states * energySquared];
            },
            replicasInStream * Math.Exp(mostEntropy - (energy / couplings.T)) / ExcitationSweeps);
    }

    private static double Mean(double[] means, int series) => means[series] / means[States];

    private static double Variance(double[] means, int series) =>
        Math.Max(0, Mean(means, series + 1) - Math.Pow(Mean(means, series), 2));
}
