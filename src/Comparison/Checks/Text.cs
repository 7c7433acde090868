using System.Globalization;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Numbers in the sentences of checks, the same in every locale.</summary>
internal static class Text
{
    public static string Of(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>Three significant digits.</summary>
    public static string Number(double value) => Of($"{value:g3}");

    /// <summary>"2, 4 and 6".</summary>
    public static string List<T>(IEnumerable<T> items)
    {
        string[] words = [.. items.Select(item => Of($"{item}"))];
        return words.Length < 2 ? string.Concat(words) : $"{string.Join(", ", words[..^1])} and {words[^1]}";
    }

    /// <summary>The value and its error, both rounded to the second digit of the error.</summary>
    public static string Show(this Estimate estimate)
    {
        if (estimate.Error is not (> 1e-12 and < 1e6) || !double.IsFinite(estimate.Value))
        {
            return Of($"{estimate.Value:g7} ± {estimate.Error:g2}");
        }

        string format = Of($"F{Math.Max(0, 1 - (int)Math.Floor(Math.Log10(estimate.Error)))}");
        return estimate.Value.ToString(format, CultureInfo.InvariantCulture)
            + " ± " + estimate.Error.ToString(format, CultureInfo.InvariantCulture);
    }
}
