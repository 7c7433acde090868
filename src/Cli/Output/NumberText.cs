using System.Globalization;

namespace SpinIceTheory.Cli;

/// <summary>Numbers for people to read.</summary>
internal static class NumberText
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string Rounded(double value, int digits) =>
        value.ToString($"g{digits}", Invariant).Replace("e+", "e").Replace("e0", "e").Replace("e-0", "e-");

    /// <summary>0.39992(3): one digit of error, or two where it starts with 1 or 2.</summary>
    public static string WithError(double value, double error)
    {
        if (!double.IsFinite(value) || !double.IsFinite(error) || error <= 0)
        {
            return Rounded(value, 10) + (error == 0 ? "(0)" : "(?)");
        }

        int magnitude = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(value), error)));
        if (magnitude is < -4 or > 6 && Math.Abs(magnitude) < 300)
        {
            double scale = Math.Pow(10, magnitude);
            return $"{InPlaces(value / scale, error / scale)}e{magnitude.ToString(Invariant)}";
        }

        return InPlaces(value, error);
    }

    private static string InPlaces(double value, double error)
    {
        int places = Math.Clamp(-(int)Math.Floor(Math.Log10(error / 2.5)), 0, 15);
        double lastDigits = Math.Round(error * Math.Pow(10, places));
        return $"{value.ToString($"F{places}", Invariant)}({lastDigits.ToString("F0", Invariant)})";
    }
}
