namespace SpinIceTheory.Comparison;

/// <summary>A number found from measurements.</summary>
/// <param name="Value">In the unit of the property that holds it.</param>
/// <param name="Error">Its standard error: null if it was held fixed, infinite if the data do not bound it.</param>
public readonly record struct FittedValue(double Value, double? Error);

/// <summary>Where measured isotherms cross at the upper end of the plateau. Theory has 6J/μ and m = 0.4.</summary>
/// <param name="Field">The internal field, in tesla.</param>
/// <param name="Magnetization">m, in units of the fitted moment.</param>
public sealed record CrossingPoint(FittedValue Field, FittedValue Magnetization);

/// <summary>The outcome of a <see cref="HusimiFit"/>. Deviations are in m, in units of the fitted moment.</summary>
public sealed class FitResult
{
    internal FitResult(Figure figure) => Figure = figure;

    /// <summary>J, in K.</summary>
    public FittedValue Exchange { get; internal init; }

    /// <summary>μ, in μ_B per ion.</summary>
    public FittedValue Moment { get; internal init; }

    /// <summary>The demagnetising factor N, in SI.</summary>
    public FittedValue Demagnetization { get; internal init; }

    /// <summary>How many readings were fitted.</summary>
    public int ReadingCount { get; internal init; }

    /// <summary>The temperatures of the isotherms, in K, rising.</summary>
    public IReadOnlyList<double> Isotherms { get; internal init; } = [];

    /// <summary>The root mean square of data minus theory, per degree of freedom.</summary>
    public double RmsResidual { get; internal init; }

    /// <summary>The scatter between neighbouring readings; null if no sweep is long enough to tell.</summary>
    public double? Noise { get; internal init; }

    /// <summary>(<see cref="RmsResidual"/> / <see cref="Noise"/>)²: near 1 if theory misses only the noise.</summary>
    public double? ReducedChiSquared => Noise > 0 ? Math.Pow(RmsResidual / Noise.Value, 2) : null;

    /// <summary>Null unless two isotherms cross clearly.</summary>
    public CrossingPoint? Crossing { get; internal init; }

    /// <summary>6J/μ in tesla: where the fitted theory's isotherms cross when T ≪ J.</summary>
    public double LimitingCrossingField => 6 * Exchange.Value / (Moment.Value * PhysicalConstants.KelvinPerTesla);

    /// <summary>Reasons to distrust the fit, a line each.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal Figure Figure { get; }
}
