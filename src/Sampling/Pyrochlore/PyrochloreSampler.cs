namespace SpinIceTheory.Sampling;

/// <summary>Nearest-neighbour spin ice at any temperature and [111] field.</summary>
internal static class PyrochloreSampler
{
    // The order of the means. Both chains record a number of states, then sums over them of the excess moment and
    // energy and of their squares.
    private const int States = 0, Moment = 1, Energy = 3, Series = 5;

    // Single flips move the system only through its defects. Where one costs more than this, in units of T, they are
    // too scarce, and worms reach a given error sooner.
    private const double CostliestDefectForFlips = 3;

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

    // A reversed field is the same model with every spin reversed.
    private static Model Bind(DiamondLattice lattice, double temperature, double field, double coupling)
    {
        var couplings = new Couplings(temperature, Math.Abs(field), coupling);
        double spins = lattice.Spins;
        Func<double[], double>[] observables =
        [
            means => (field < 0 ? -1 : 1) * (couplings.GroundMoment + (Mean(means, Moment) / spins)),
            means => couplings.GroundEnergy + (Mean(means, Energy) / spins),
            means => Variance(means, Energy) / (spins * temperature * temperature),
            means => Variance(means, Moment) / spins,
        ];
        return couplings.DefectCost <= CostliestDefectForFlips
            ? new Model
            {
                Replicas = LaneArray.Lanes,
                Streams = FlipChain.Streams,
                Series = Series,
                Equilibration = 40 + (long)(40 * Math.Exp(couplings.DefectCost)),
                Bytes = (LaneArray.BytesPerElement + sizeof(int)) * spins,
                SweepNanoseconds = (22 * spins) + 3000,
                Start = rng => new FlipChain(lattice, couplings, rng),
                Observables = observables,
            }
            : new Model
            {
                Replicas = WormChain.Replicas,
                Streams = WormChain.Replicas,
                Series = Series,
                Equilibration = 5 * WormChain.TuningSweeps,
                ShortestRun = 8,
                Bytes = (double)WormChain.Replicas * lattice.Sites,
                SweepNanoseconds = WormChain.Replicas * ((4 * spins) + 50),
                Start = rng => new WormChain(lattice, couplings, rng),
                Observables = observables,
            };
    }

    private static double Mean(double[] means, int series) => means[series] / means[States];

    private static double Variance(double[] means, int series) =>
        Math.Max(0, Mean(means, series + 1) - Math.Pow(Mean(means, series), 2));
}
