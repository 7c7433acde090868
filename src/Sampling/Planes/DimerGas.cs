namespace SpinIceTheory.Sampling;

/// <summary>Dimers on the honeycomb lattice, as a <see cref="DimerWormChain"/> samples them.</summary>
/// <param name="Torus">The lattice.</param>
/// <param name="Weights">The weight of a dimer in each direction.</param>
/// <param name="Z">A monomer weighs 1/Z; infinity allows none.</param>
internal sealed record DimerGas(Torus Torus, double[] Weights, double Z)
{
    /// <summary>Whether the means go on with the visits of the head to each cell, counted from the tail.</summary>
    public bool KeepsPairs { get; init; }

    /// <summary>
    /// Monomers come in pairs, so only the product of the weights on up and down sites is fixed. This split gives
    /// a sweep about as many steps as there are cells, at any Z.
    /// </summary>
    public double DownWeight => Math.Max(1 / Z, 1 / (Torus.Size * Math.Sqrt(Torus.Size)));

    /// <summary>The chance that the head stays where it is, as a monomer.</summary>
    public double StopChance => 1 / (1 + (Weights.Sum() * DownWeight * Z * Z));

    /// <summary>Tries to start a worm in a sweep. A fixed number of steps would favour what long worms leave.</summary>
    public int Attempts => (int)Math.Ceiling(Torus.Cells * (1 + DownWeight));

    /// <summary>
    /// The share of sites with a monomer. Worms stop as often as they start from one, and the expected number of stops
    /// is known from the steps, even where no monomer appears in the whole run.
    /// </summary>
    public double MonomerDensity(double[] means) =>
        means[DimerWormChain.Steps] * StopChance * (1 + DownWeight) / Attempts;

    public Model ToModel(params Func<double[], double>[] observables) => new()
    {
        Replicas = 1,
        Streams = 1,
        Series = DimerWormChain.Series,
        Tallies = KeepsPairs ? Torus.Cells : 0,

        // The start is fully tilted. That heals over the distance between monomers, or else across the lattice.
        Equilibration = 64 + (long)(2 * Math.Min(Torus.Size, Z)),
        ShortestRun = 128,
        Bytes = Torus.Cells,
        SweepNanoseconds = (16.0 * Torus.Cells) + 80,
        Start = rng => new DimerWormChain(this, rng),
        RareEvents = [OneString()],
        Observables = observables,
    };

    /// <summary>A line of lighter dimers around the torus: all that moves beyond the Kasteleyn point.</summary>
    private RareEvent OneString()
    {
        (int size, int heaviest) = (Torus.Size, Array.IndexOf(Weights, Weights.Max()));
        double lighter = Weights.Sum() - Weights[heaviest];
        double[] shifts = [.. Weights.Select((weight, i) => (i == heaviest ? -1 : weight / lighter) / size)];
        double Winding(double[] means) =>
            shifts.Select((shift, i) => shift * (shift + (2 * (means[i] - (1.0 / 3))))).Sum() * Torus.Cells / 3;
        return new(means => [.. shifts, Winding(means), size, 0], size * Math.Pow(lighter / Weights[heaviest], size));
    }
}
