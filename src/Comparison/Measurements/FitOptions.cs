namespace SpinIceTheory.Comparison;

/// <summary>The parameters that a fit may vary.</summary>
[Flags]
public enum FitParameters
{
    /// <summary>Compare with the material's values as they are.</summary>
    None = 0,

    /// <summary>The effective exchange J, in K.</summary>
    Exchange = 1,

    /// <summary>The moment μ of one ion, in μ_B.</summary>
    Moment = 2,

    /// <summary>The demagnetising factor N, in SI: from 0 to 1, and 1/3 for a sphere.</summary>
    Demagnetization = 4,
}

/// <summary>What <see cref="HusimiFit"/> varies, and which readings it uses.</summary>
public sealed class FitOptions
{
    /// <summary>The others keep the values of the material and of <see cref="Demagnetization"/>.</summary>
    public FitParameters Free { get; init; } = FitParameters.Exchange | FitParameters.Moment;

    /// <summary>The demagnetising factor N in SI, from 0 to 1; only a start if it is free.</summary>
    public double Demagnetization { get; init; }

    /// <summary>Colder readings are left out, in K.</summary>
    public double MinTemperature { get; init; }

    /// <summary>Warmer readings are left out, in K.</summary>
    public double MaxTemperature { get; init; } = double.PositiveInfinity;
}
