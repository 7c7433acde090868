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
        Observables = [means => observable(Density(means))],
    };

    /// <summary>
    /// Particles per site. By detailed balance, occupied − activity × vacant has mean zero, so any multiple of it can
    /// be subtracted. This multiple cancels most of the noise; it sets the error only, never the expected value.
    /// </summary>
    private double Density(double[] means)
    {
        double occupied = means[HardCoreChain.Occupied], vacant = means[HardCoreChain.Vacant];
        double room = Math.Max(0, 1 - (3 * occupied));
        double multiple = room / (((1 + Activity) * room) + (Degree * occupied));
        return occupied - (multiple * (occupied - (Activity * vacant)));
    }
}
