using SpinIceTheory.Comparison.Measurements;

namespace SpinIceTheory.Comparison;

/// <summary>What a moment in μ_B or in emu/mol is counted per.</summary>
public enum MomentBasis
{
    /// <summary>One magnetic ion, or a mole of them.</summary>
    Ion,

    /// <summary>One formula unit, which holds two magnetic ions, or a mole of them.</summary>
    FormulaUnit,
}

/// <summary>
/// Settles what a data file leaves open and overrides what it states. Messages call each property by its option of
/// <c>spinice import</c>: <see cref="FieldUnit"/> is <c>--field-unit</c>.
/// </summary>
public sealed class ImportOptions
{
    /// <summary>The compound. Without it, a moment is not converted to m.</summary>
    public Material? Material { get; init; }

    /// <summary>The mass of the sample, in mg.</summary>
    public double? Mass { get; init; }

    /// <summary>Whether μ_B or emu/mol is per ion or per formula unit.</summary>
    public MomentBasis? Per { get; init; }

    /// <summary>The temperature of every reading, in <see cref="TemperatureUnit"/> or else in K.</summary>
    public double? Temperature { get; init; }

    /// <summary>The applied field of every reading, in <see cref="FieldUnit"/> or else in tesla.</summary>
    public double? Field { get; init; }

    /// <summary>The heading of the temperature column, or its number counted from 1.</summary>
    public string? TemperatureColumn { get; init; }

    /// <summary>The heading of the field column, or its number counted from 1.</summary>
    public string? FieldColumn { get; init; }

    /// <summary>The heading of the moment column, or its number counted from 1.</summary>
    public string? MomentColumn { get; init; }

    /// <summary>K, mK or C.</summary>
    public string? TemperatureUnit { get; init; }

    /// <summary>T, mT, Oe, kOe, G, A/m, kA/m, or K for b = μB/k_B.</summary>
    public string? FieldUnit { get; init; }

    /// <summary>Such as emu, emu/g, emu/mol, Am2, muB/ion, muB/f.u., or mu for m itself.</summary>
    public string? MomentUnit { get; init; }

    /// <summary>A point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The name of a text file's encoding, such as shift_jis, if it is not Unicode or Windows-1252.</summary>
    public string? Encoding { get; init; }

    /// <summary>The name of the worksheet, or its number counted from 1.</summary>
    public string? Sheet { get; init; }

    internal double? Kelvin => Temperature is double value ? Role.Temperature.Given(this, "K").ToBase(value) : null;

    internal double? Tesla => (Field, Role.Field.Given(this, "T")) switch
    {
        (double b, { Dimension: Dimension.Kelvin } unit) => Material?.ToTesla(unit.ToBase(b))
            ?? throw new ArgumentException("--field is b in kelvin: give --material to turn it into tesla."),
        (double value, Unit unit) => unit.ToBase(value),
        _ => null,
    };

    internal void Validate()
    {
        Require(Mass, new Parameter("--mass", "") { Min = 0, ExcludesMin = true });
        Require(Kelvin, new Parameter("--temperature", "") { Min = 0, ExcludesMin = true });
        Require(Tesla, new Parameter("--field", ""));
        if (DecimalMark is not (null or '.' or ','))
        {
            throw new ArgumentException("--decimal-mark is a point or a comma.");
        }

        static void Require(double? value, Parameter range) => _ = value is null ? 0 : range.Require(value.Value);
    }
}
