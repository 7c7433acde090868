using System.Globalization;

namespace SpinIceTheory.Cli;

/// <summary>Reads the numbers of a command line, alike in every locale.</summary>
internal static class Numbers
{
    public static double Real(string what, string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : throw new ArgumentException($"{what}: '{text}' is not a finite number: write it like 0.5 or 1e-3.");

    /// <summary>Takes 1000000 and 1e6 alike.</summary>
    public static decimal Whole(string what, string text, decimal least, decimal most) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
        && decimal.IsInteger(value) && value >= least && value <= most
            ? value
            : throw new ArgumentException(FormattableString.Invariant(
                $"{what}: '{text}' will not do: give a whole number from {least} to {most}."));
}
