using System.Globalization;
using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Finds the sample's mass above a table. No column is used: the MPMS3's "Mass" is the moving rod's.</summary>
internal static partial class SampleMass
{
    private const string Amount = @"(?<amount>[0-9]*\.?[0-9]+(e[-+]?[0-9]+)?|(0,[0-9]+|[0-9]+,([0-9]{1,2}|[0-9]{4,})))";
    private const string Symbol = "(?<unit>[mμu]?g)";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int MaxLength = 500;

    /// <summary>In milligrams, with its line; null if none is stated, or several that differ.</summary>
    public static (double Milligrams, int Line)? Find(Layout layout)
    {
        (double Milligrams, int Line)[] stated =
        [
            .. layout.Preamble.Select(row => (Milligrams: StatedIn(row) ?? 0, row.Line))
                .Where(mass => mass.Milligrams > 0 && double.IsFinite(mass.Milligrams))
                .DistinctBy(mass => mass.Milligrams),
        ];
        return stated is [var only] ? only : null;
    }

    private static double? StatedIn(Row row)
    {
        string text = Wording.Plain(row is TextRow line ? line.Text : string.Join('\t', row.Cells()))
            .Replace("\"", "", StringComparison.Ordinal).TrimEnd(',', ';', ' ');
        Match? match = text.Length > MaxLength
            ? null
            : new[] { InstrumentLine(), Remark() }.Select(form => form.Match(text)).FirstOrDefault(one => one.Success);
        if (match is null)
        {
            return null;
        }

        double amount = double.Parse(match.Groups["amount"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return match.Groups["unit"].Value.ToLowerInvariant() switch
        {
            "g" => amount * 1e3,
            "μg" or "ug" => amount / 1e3,
            _ => amount,
        };
    }

    /// <summary>Quantum Design's header, in mg, with the key last (MPMS3, PPMS) or first (MPMS).</summary>
    [GeneratedRegex(
        $"^INFO[,; ]+({Amount} *{Symbol}?[,; ]+SAMPLE_MASS|(WEIGHT|MASS|SAMPLE_MASS)[,; ]+{Amount} *{Symbol}?)$",
        AnyCase)]
    private static partial Regex InstrumentLine();

    /// <summary>"Sample mass: 12.3 mg" or "mass (mg), 12.3". The unit must be there.</summary>
    [GeneratedRegex(
        $@"(^#?|[,;(]) *(sample[ _]?)?(mass|weight)([ :=,;]+{Amount}[ ,;]*{Symbol}(?![\w/])" +
        $@"|[ _(\[/]+{Symbol}[)\]]?[ :=,;]+{Amount}$)",
        AnyCase)]
    private static partial Regex Remark();
}
