namespace SpinIceTheory.Sampling;

/// <summary>A probability as a 64-bit binary fraction, so that rounding moves it by less than 6e-20.</summary>
internal readonly struct Odds(double probability)
{
    private const double TwoToThe64 = 18446744073709551616.0;

    /// <summary>A uniform 64-bit number is below this with the given probability.</summary>
    public ulong Threshold { get; } = double.ConvertToInteger<ulong>(probability * TwoToThe64);

    /// <summary>The heat-bath probability of the one of two states whose energy is higher by cost × T.</summary>
    public static Odds HeatBath(double cost) => new(1 / (1 + Math.Exp(cost)));
}
