namespace SpinIceTheory.Sampling;

/// <summary>A sampler at one point of its parameters: all that the runner and the error analysis need.</summary>
internal sealed record Model
{
    /// <summary>The independent replicas that one chain advances together.</summary>
    public required int Replicas { get; init; }

    /// <summary>The groups of replicas that a chain records separately.</summary>
    public required int Streams { get; init; }

    /// <summary>The numbers in a record. Their covariance is kept, to find autocorrelation times.</summary>
    public required int Series { get; init; }

    /// <summary>The cells of any histogram or correlation function. In the means they follow the series.</summary>
    public int Tallies { get; init; }

    /// <summary>The fewest sweeps that a replica discards.</summary>
    public required long Equilibration { get; init; }

    /// <summary>The fewest sweeps that a replica measures.</summary>
    public long ShortestRun { get; init; } = 1;

    /// <summary>The memory of one chain.</summary>
    public required double Bytes { get; init; }

    /// <summary>The rough cost of one sweep of a chain. Runs are planned by it, so it is never a timing.</summary>
    public required double SweepNanoseconds { get; init; }

    /// <summary>Makes a chain in its starting state.</summary>
    public required Func<Rng, IChain> Start { get; init; }

    /// <summary>The excitations that a run may miss. Without them, what never changed has no error.</summary>
    public IReadOnlyList<RareEvent> RareEvents { get; init; } = [];

    /// <summary>Each observable of the sampler, as a function of the means.</summary>
    public required IReadOnlyList<Func<double[], double>> Observables { get; init; }
}
