namespace SpinIceTheory.Sampling;

/// <summary>A simulated value with its statistical error.</summary>
public sealed record Estimate
{
    internal Estimate(double value, double error, double degreesOfFreedom = double.PositiveInfinity)
    {
        Value = value;
        Error = error;
        DegreesOfFreedom = degreesOfFreedom;
    }

    /// <summary>The value, in the unit of its <see cref="Quantity"/>.</summary>
    public double Value { get; internal init; }

    /// <summary>
    /// The standard error, in the same unit, allowing for autocorrelation. If the value seldom or never changed, it is
    /// the effect of the rare events that the run may have missed.
    /// </summary>
    public double Error { get; internal init; }

    /// <summary>The integrated autocorrelation time, in sweeps; 1/2 when successive sweeps are independent.</summary>
    public double Tau { get; internal init; } = 0.5;

    /// <summary>How well the error is known: a deviation divided by it follows Student's t with this many.</summary>
    public double DegreesOfFreedom { get; internal init; }

    /// <summary>False if the run was too short, or saw too few rare events, for the error to be trusted.</summary>
    public bool IsReliable { get; internal init; } = true;

    /// <summary>Whether the error comes from events that were not seen, so that it falls as 1/length.</summary>
    internal bool IsBound { get; init; }
}
