using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>One of the three columns of a reading: how it is recognised, and which options override that.</summary>
/// <param name="Name">Also the stem of its options.</param>
/// <param name="Names">Matches a <see cref="Heading.Key"/> that stands for it.</param>
/// <param name="ParseUnit">Null for a unit of something else.</param>
/// <param name="Units">Examples for messages.</param>
/// <param name="Chosen">The column and the unit that the user asked for.</param>
internal sealed partial record Role(
    string Name,
    Regex Names,
    Func<string, Unit?> ParseUnit,
    string Units,
    Func<ImportOptions, (string? Column, string? Unit)> Chosen)
{
    public static Role Temperature { get; } = new(
        "temperature", TemperatureNames(), Unit.OfTemperature, "K, mK or C",
        options => (options.TemperatureColumn, options.TemperatureUnit));

    public static Role Field { get; } = new(
        "field", FieldNames(), Unit.OfField, "T, mT, Oe, kOe, A/m, or K for b",
        options => (options.FieldColumn, options.FieldUnit));

    public static Role Moment { get; } = new(
        "moment", MomentNames(), Unit.OfMoment, "emu, emu/g, emu/mol, Am2, muB/ion, muB/f.u., or mu for m",
        options => (options.MomentColumn, options.MomentUnit));

    public static IReadOnlyList<Role> All { get; } = [Temperature, Field, Moment];

    public string ColumnOption => $"--{Name}-column";

    public string UnitOption => $"--{Name}-unit";

    /// <summary>The unit that the options give, or else the one with this symbol.</summary>
    public Unit Given(ImportOptions options, string otherwise = "") =>
        ParseUnit(Chosen(options).Unit ?? otherwise) ?? throw new ArgumentException(
            $"{UnitOption} does not know {Wording.Quote(Chosen(options).Unit)}: give {Units}.");

    /// <summary>How surely a heading stands for this role: 3 by name and unit, 2 by name, 1 by unit, else 0.</summary>
    public int Rank(Heading heading)
    {
        Unit? unit = heading.Unit is null ? null : ParseUnit(heading.Unit);
        if (Names.IsMatch(heading.Key))
        {
            return unit is null ? 2 : 3;
        }

        bool isOther = All.Any(role => role.Names.IsMatch(heading.Key)) || OtherQuantity().IsMatch(heading.Name);
        return unit is null || isOther || (this == Field && unit.Dimension == Dimension.Kelvin) ? 0 : 1;
    }

    [GeneratedRegex("^(sample)?(t|temp|temperatur[ea]?)(sample)?$")]
    private static partial Regex TemperatureNames();

    [GeneratedRegex("^(applied|external|magnetic|mag|dc)*(m?u0)?(h|b|field|[hb]field)(a|app|applied|ext|dc|111)?$")]
    private static partial Regex FieldNames();

    [GeneratedRegex("^(dc|long|magnetic)?(m|mag|moment|magneti[sz]ation)(dc|111|(free|fixed)ctr)?$")]
    private static partial Regex MomentNames();

    /// <summary>Shares a unit with a reading, but is an error, a bound, a ratio, a scaled copy or the like.</summary>
    [GeneratedRegex(
        @"err|std|dev|sigma|uncert|delta|[±Δσ/*×'^]|10|1e|min|max|step|set|drive|ampl|quad|trans|fit|mass|weight" +
        @"|motor|chamber|energy|susc|^chi|χ|(\b|_)(ac|sd|d[tbhm]|[je])(\b|_)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherQuantity();
}
