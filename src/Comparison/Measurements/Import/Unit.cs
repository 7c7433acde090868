using System.Globalization;
using System.Text.RegularExpressions;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>What a unit measures. Each has a base unit, named here.</summary>
internal enum Dimension
{
    Kelvin,
    Tesla,
    Emu,
    EmuPerGram,
    EmuPerCubicCentimetre,

    /// <summary>Per ion or per formula unit; see <see cref="Unit.Basis"/>.</summary>
    BohrMagnetons,

    /// <summary>The paper's m: a share of the ion's moment μ.</summary>
    ReducedMoment,
}

/// <param name="Symbol">As the user wrote it.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="PerBase">How many make one base unit. Dividing by 10⁴ keeps a decimal short; 10⁻⁴ would not.</param>
internal sealed partial record Unit(string Symbol, Dimension Dimension, double PerBase = 1)
{
    public const double EmuPerMoleOfBohrMagnetons = 1e3 * PhysicalConstants.BohrMagneton * PhysicalConstants.Avogadro;

    private const double AmperesPerMetreInTesla = 1 / PhysicalConstants.VacuumPermeability;

    /// <summary>The base value at this unit's zero.</summary>
    public double Offset { get; init; }

    /// <summary>What a mole or a Bohr magneton is counted per, if the unit says.</summary>
    public MomentBasis? Basis { get; init; }

    public double ToBase(double value) => (value / PerBase) + Offset;

    public static Unit? OfTemperature(string symbol) => Scaled(symbol, key => key switch
    {
        "k" or "kelvin" or "°k" or "degk" => new(symbol, Dimension.Kelvin),
        "mk" or "millikelvin" => new(symbol, Dimension.Kelvin, 1e3),
        "c" or "°c" or "℃" or "degc" or "celsius" => new(symbol, Dimension.Kelvin) { Offset = 273.15 },
        _ => null,
    });

    /// <summary>A field H counts as μ₀H. Kelvin stands for the paper's b = μB/k_B.</summary>
    public static Unit? OfField(string symbol) => Scaled(symbol, key => key switch
    {
        "t" or "tesla" => new(symbol, Dimension.Tesla),
        "mt" or "millitesla" => new(symbol, Dimension.Tesla, 1e3),
        "oe" or "oersted" or "g" or "gs" or "gauss" => new(symbol, Dimension.Tesla, 1e4),
        "koe" or "kg" or "kgauss" => new(symbol, Dimension.Tesla, 10),
        "a/m" => new(symbol, Dimension.Tesla, AmperesPerMetreInTesla),
        "ka/m" => new(symbol, Dimension.Tesla, AmperesPerMetreInTesla / 1e3),
        "k" or "kelvin" => new(symbol, Dimension.Kelvin),
        _ => null,
    });

    public static Unit? OfMoment(string symbol) => Scaled(symbol, key => key switch
    {
        "mu" or "u" or "mu/spin" or "u/spin" => new(symbol, Dimension.ReducedMoment),
        "a/m" => new(symbol, Dimension.EmuPerCubicCentimetre, 1e3),
        "ka/m" => new(symbol, Dimension.EmuPerCubicCentimetre),
        _ => MomentPerAmount().Match(key) is { Success: true } match ? OfMoment(symbol, match.Groups) : null,
    });

    private static Unit? OfMoment(string symbol, GroupCollection parts)
    {
        MomentBasis? basis = parts["ion"].Success ? MomentBasis.Ion
            : parts["formula"].Success ? MomentBasis.FormulaUnit
            : null;
        double? perEmu = parts["moment"].Value switch
        {
            "emu" or "erg/g" or "erg/oe" => 1,
            "memu" => 1e3,
            "uemu" => 1e6,
            "am2" or "j/t" => 1e-3,
            _ => null,
        };
        return (perEmu, parts["amount"].Value, basis) switch
        {
            (null, "", _) => new(symbol, Dimension.BohrMagnetons) { Basis = basis },
            (double scale, "mol" or "mole", _) =>
                new(symbol, Dimension.BohrMagnetons, scale * EmuPerMoleOfBohrMagnetons) { Basis = basis },
            (double scale, "", null) => new(symbol, Dimension.Emu, scale),
            (double scale, "g", null) => new(symbol, Dimension.EmuPerGram, scale),
            (double scale, "mg", null) => new(symbol, Dimension.EmuPerGram, scale / 1e3),
            (double scale, "kg", null) => new(symbol, Dimension.EmuPerGram, scale * 1e3),
            (double scale, "cm3" or "cc", null) => new(symbol, Dimension.EmuPerCubicCentimetre, scale),
            _ => null,
        };
    }

    /// <summary>Looks a unit up by one spelling of it, and applies a leading power of ten.</summary>
    private static Unit? Scaled(string symbol, Func<string, Unit?> find)
    {
        string text = Wording.Plain(symbol).ToLowerInvariant().Replace('μ', 'u');
        Match power = PowerOfTen().Match(text);
        string key = Ornament().Replace(Inverse().Replace(Per().Replace(text[power.Length..], "/"), AsQuotient), "");
        Unit? unit = find(key);
        return unit is null || !power.Success
            ? unit
            : unit with
            {
                PerBase = unit.PerBase * Math.Pow(10, -int.Parse(power.Groups[1].Value, CultureInfo.InvariantCulture)),
            };

        static string AsQuotient(Match inverse) => $"/{inverse.Groups[1]}{(inverse.Value.Contains('3') ? "3" : "")}";
    }

    [GeneratedRegex(@"^[x×]?\s*(?:10\^?|1e)\{?([-+]?[0-9]{1,2})\}?")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"[ _]per[ _]")]
    private static partial Regex Per();

    [GeneratedRegex(@"[ ·⋅*.]([a-z]+)\^?\{?-[13]\}?")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"[-\s·⋅*._^\\${}()\[\]]")]
    private static partial Regex Ornament();

    [GeneratedRegex(
        @"^(?<moment>[mu]?emu|erg/g|erg/oe|am2|j/t|n?a?m?ub|nβ|bohr(magnetons?)?)(/(?<amount>mole?|[mk]?g|cm3|cc))?" +
        @"(/?(of)?((?<formula>fu|formula(unit)?|[a-z]{2}2[a-z]{2}2o7)" +
        @"|(?<ion>((dy|ho|tb|pr|nd|er|yb|gd|re?)(3\+)?)?(ions?|atom)?(?<=[a-z+])|spins?|site)))??$")]
    private static partial Regex MomentPerAmount();
}
