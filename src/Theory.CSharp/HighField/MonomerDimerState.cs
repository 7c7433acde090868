namespace SpinIceTheory;

/// <summary>The infinite monomer-dimer model at one fugacity.</summary>
public readonly record struct MonomerDimerState
{
    /// <summary>The magnetization, in μ per spin.</summary>
    public double Magnetization => (2 + MonomerDensity) / 6;

    /// <summary>The entropy, in k_B per spin.</summary>
    public double Entropy { get; internal init; }

    /// <summary>ln Z per cell of four spins, counted from the saturated state.</summary>
    public double LogPartitionFunction { get; internal init; }

    /// <summary>The fraction of honeycomb sites that no dimer covers.</summary>
    public double MonomerDensity { get; internal init; }

    /// <summary>An estimate of the numerical error of <see cref="Magnetization"/>, in μ per spin.</summary>
    public double MagnetizationError { get; internal init; }

    /// <summary>An estimate of the numerical error of <see cref="Entropy"/>, in k_B per spin.</summary>
    public double EntropyError { get; internal init; }
}
