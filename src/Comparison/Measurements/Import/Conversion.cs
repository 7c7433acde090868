namespace SpinIceTheory.Comparison.Measurements;

/// <summary>The factors that turn a table's field into tesla and its moment into m.</summary>
internal sealed class Conversion
{
    private readonly List<string> inputs = [];
    private readonly List<string> missing = [];

    public Conversion(Columns columns, Layout layout, ImportOptions options)
    {
        Material? material = options.Material;
        TeslaPerField = columns.Field?.Unit.Dimension != Dimension.Kelvin ? 1
            : material?.ToTesla(1) ?? throw new InvalidDataException(
                $"the field {columns.Field.Heading.Label} is b in kelvin: give --material to turn it into tesla.");

        Unit unit = columns.Moments[0].Unit;
        if (unit.Dimension == Dimension.ReducedMoment)
        {
            MomentPerMagnetization = unit.PerBase;
            inputs.Add("the moment as it stands"
                + (material is null ? "" : $", in units of {Wording.Number(material.Moment)} μ_B"));
            return;
        }

        Need(material?.Moment, "--material", moment => $"{material!.Name} with {moment} μ_B an ion");
        double? bohrMagnetons = unit.ToBase(1) * unit.Dimension switch
        {
            Dimension.Emu => PerGram(material) / Grams(layout, options),
            Dimension.EmuPerGram => PerGram(material),
            Dimension.EmuPerCubicCentimetre => PerCubicCentimetre(material),
            _ => PerIon(unit, options),
        };
        MomentPerMagnetization = material?.Moment / bohrMagnetons;
    }

    public double TeslaPerField { get; }

    public double? MomentPerMagnetization { get; }

    public string? Obstacle => missing is [] ? null : $"m needs {string.Join(" and ", missing)}";

    public string Note => Obstacle is null ? $"m: from {string.Join(", ", inputs)}" : $"no m: {Obstacle}";

    /// <summary>μ_B per ion in 1 emu/g.</summary>
    private double? PerGram(Material? material) => material is null ? null
        : Need(material.MolarMass, "--molar-mass", mass => $"{mass} g/mol")
            / (Material.IonsPerFormulaUnit * Unit.EmuPerMoleOfBohrMagnetons);

    /// <summary>μ_B per ion in 1 emu/cm³, which is 1000 A/m.</summary>
    private double? PerCubicCentimetre(Material? material) =>
        material is null || Need(material.LatticeConstant, "--lattice-constant", a => $"a = {a} Å") is null
            ? null
            : material.Moment * 1e3 / material.ToAmperesPerMetre(1);

    private double? Grams(Layout layout, ImportOptions options)
    {
        (double Milligrams, int Line)? stated = options.Mass is null ? SampleMass.Find(layout) : null;
        string source = stated is null ? "as given" : $"as on line {stated.Value.Line}";
        return Need(
            options.Mass ?? stated?.Milligrams,
            "--mass (the file states no single sample mass)",
            mass => $"a mass of {mass} mg {source}") / 1e3;
    }

    private double? PerIon(Unit unit, ImportOptions options)
    {
        MomentBasis? basis = options.Per ?? unit.Basis;
        return 1 / Need(
            basis switch { MomentBasis.Ion => 1, MomentBasis.FormulaUnit => Material.IonsPerFormulaUnit, _ => null },
            $"--per ion or --per formula-unit ({Wording.Quote(unit.Symbol)} could be either)",
            _ => basis == MomentBasis.Ion ? "the moment per ion" : "the moment per formula unit of two ions");
    }

    /// <summary>Records an input of the conversion, or else the option that would supply it.</summary>
    private double? Need(double? value, string option, Func<string, string> describe)
    {
        if (value is double known)
        {
            inputs.Add(describe(Wording.Number(known)));
        }
        else
        {
            missing.Add(option);
        }

        return value;
    }
}
