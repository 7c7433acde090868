namespace SpinIceTheory;

/// <summary>The equilibrium of spin ice on the Husimi tree, per spin.</summary>
public readonly record struct HusimiState
{
    /// <summary>The magnetization along [111], in μ.</summary>
    public double Magnetization { get; internal init; }

    /// <summary>The entropy, in k_B.</summary>
    public double Entropy { get; internal init; }

    /// <summary>The energy of Eq. 2.2 with its Zeeman term, in kelvin.</summary>
    public double Energy { get; internal init; }

    /// <summary>The heat capacity at constant field, in k_B.</summary>
    public double HeatCapacity { get; internal init; }

    /// <summary>The slope T ∂m/∂b, a pure number.</summary>
    public double Susceptibility { get; internal init; }
}
