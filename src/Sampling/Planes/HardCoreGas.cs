namespace SpinIceTheory.Sampling;

/// <summary>Particles that exclude their neighbours, on a lattice of triangles: at most a third is filled.</summary>
/// <param name="Sites">The number of sites.</param>
/// <param name="Degree">The neighbours of a site: four or six.</param>
/// <param name="Neighbours">Lists those of each site in turn.</param>
/// <param name="Activity">The weight of a particle.</param>
internal sealed record HardCoreGas(int Sites, int Degree, Func<int[]> Neighbours, double Activity)
{
    /// <summary>Whether the means go on with the probability of each number of particles, from none.</summary>
    public bool KeepsHistogram { get; init; }

    /// <summary>The model whose one observable is a function of the density.</summary>
    public Model ToModel(long equilibration, Func<double, double> observable) => new()
    {
        Replicas = LaneArray.Lanes,
        Streams = LaneCounter.Groups,
        Series = HardCoreChain.Series,
        Tallies = KeepsHistogram ? (Sites / 3) + 1 : 0,
        Equilibration = equilibration,
        Bytes = (double)Sites * (LaneArray.BytesPerElement + (Degree * sizeof(int))),

        // Even odds take one random word for a mask, and most others a dozen.
        SweepNanoseconds = (Sites * (Activity == 1 ? 5 : 28)) + (KeepsHistogram ? 2500 : 1000),
        Start = rng => new HardCoreChain(this, rng),
        RareEvents = [SharedNeighbour()],
        Observables = [means => observable(Density(means))],
    };

    /// <summary>
    /// Particles per site. By detailed balance, occupied − activity × vacant has mean zero, so any multiple of it can
    /// be subtracted. This multiple cancels most of the noise; it sets the error only, never the expected value.
    /// </summary>
    private double Density(double[] means)
    {
        double occupied = means[HardCoreChain.Occupied];
        double imbalance = occupied - (Activity * means[HardCoreChain.Vacant]);
        double Corrected(double density)
        {
            double room = Math.Max(0, 1 - (3 * density));
            return occupied - (imbalance * room / (((1 + Activity) * room) + (Degree * density)));
        }

        // In a dilute gas, the noise of a multiple taken from the raw density would exceed all that is left.
        return Corrected(Corrected(occupied));
    }

    /// <summary>Two particles that block the same site: all that moves the density of a dilute gas.</summary>
    private RareEvent SharedNeighbour() => new(
        _ => [0, 1.0 / LaneCounter.LanesInGroup / Sites],
        MostPerRecord: Math.Pow(Degree * Activity, 2) * LaneCounter.LanesInGroup * Sites);
}
