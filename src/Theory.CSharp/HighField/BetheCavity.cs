using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>The root of x = z(1 − 2x²), and what follows from it, written as sums of terms of one sign.</summary>
/// <param name="X">The root.</param>
/// <param name="Vacancy">1 − 2x² = x/z, kept apart because the subtraction would cancel at large z.</param>
internal readonly record struct BetheCavity(double X, double Vacancy)
{
    /// <summary>Beyond this |b − 6J|/T every quantity has reached its limit to the last digit.</summary>
    public const double WidestDetuning = 2100;

    /// <summary>x², the weight of a bond in Nagle's series.</summary>
    public double Y => X * X;

    public double Magnetization => 0.5 / (1 + Y);

    public double MonomerDensity => Vacancy / (1 + Y);

    /// <summary>d ln x / d ln z.</summary>
    public double Response => Vacancy / (1 + 2 * Y);

    public double Susceptibility => Y * Response / (3 * (1 + Y) * (1 + Y));

    public double LogPartitionFunction => -2 * LogVacancy - SpecialFunctions.Log1p(Y);

    public double Entropy =>
        (-2 * MonomerDensity * LogVacancy - 6 * X * Math.Log(X) * X / (1 + Y) - SpecialFunctions.Log1p(Y)) / 4;

    private double LogVacancy => Y < 0.25 ? SpecialFunctions.Log1p(-2 * Y) : Math.Log(Vacancy);

    public static BetheCavity At(double z)
    {
        if (Inputs.Fugacity.Require(z) <= 1)
        {
            double vacancy = 2 / (1 + Math.Sqrt(1 + 8 * z * z));
            return new(z * vacancy, vacancy);
        }

        double x = 2 / (1 / z + Math.Sqrt(1 / z / z + 8));
        return new(x, x / z);
    }

    /// <summary>The root at (b − 6J)/T, which may lie where z itself would overflow.</summary>
    public static BetheCavity AtDetuning(double detuning) =>
        At(Math.Exp(-Math.Clamp(detuning, -WidestDetuning, WidestDetuning) / 3));
}
