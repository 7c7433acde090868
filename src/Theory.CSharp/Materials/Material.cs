namespace SpinIceTheory;

/// <summary>A spin ice compound R₂M₂O₇: the constants that turn the model's units into laboratory ones.</summary>
public sealed class Material
{
    internal const int IonsPerFormulaUnit = 2;
    private const int IonsPerCubicCell = 16;
    private const double MetresPerAngstrom = 1e-10;

    /// <summary>Describes a compound of your own.</summary>
    /// <param name="name">What to call it in messages and figures.</param>
    /// <param name="exchange">The effective nearest-neighbour exchange J, in kelvin.</param>
    /// <param name="moment">The moment μ of one ion, in Bohr magnetons.</param>
    /// <param name="molarMass">Grams per mole of formula units, each with two ions; needed to convert a mass.</param>
    /// <param name="latticeConstant">The side of the cubic cell in ångström; needed for A/m.</param>
    /// <exception cref="ArgumentException">A constant is not a positive number.</exception>
    public Material(
        string name, double exchange, double moment, double? molarMass = null, double? latticeConstant = null)
    {
        Name = name;
        Exchange = Positive("J", exchange);
        Moment = Positive("moment", moment);
        MolarMass = molarMass is double mass ? Positive("molar mass", mass) : null;
        LatticeConstant = latticeConstant is double side ? Positive("lattice constant", side) : null;
    }

    /// <summary>Dysprosium titanate: J = 1.1 K, 10 μ_B.</summary>
    public static Material Dy2Ti2O7 { get; } = new("Dy2Ti2O7", 1.1, 10, 532.73, 10.136);

    /// <summary>Holmium titanate: J = 1.8 K, 10 μ_B.</summary>
    public static Material Ho2Ti2O7 { get; } = new("Ho2Ti2O7", 1.8, 10, 537.59, 10.1);

    /// <summary>The built-in compounds.</summary>
    public static IReadOnlyList<Material> All { get; } = [Dy2Ti2O7, Ho2Ti2O7];

    /// <summary>The formula, or the name that it was given.</summary>
    public string Name { get; }

    /// <summary>The effective nearest-neighbour exchange J, in kelvin.</summary>
    public double Exchange { get; }

    /// <summary>The moment μ of one ion, in Bohr magnetons.</summary>
    public double Moment { get; }

    /// <summary>Grams per mole of formula units; null if unknown.</summary>
    public double? MolarMass { get; }

    /// <summary>The side of the cubic cell of 16 ions, in ångström; null if unknown.</summary>
    public double? LatticeConstant { get; }

    /// <summary>The built-in compound of this name, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Material Find(string name) =>
        All.FirstOrDefault(material => material.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no material '{name}': choose {string.Join(" or ", All.Select(material => material.Name))}, "
            + "or give your own J and moment.");

    /// <summary>Converts an entropy or a heat capacity from k_B per spin to J/(mol K), per mole of ions.</summary>
    public static double ToJoulesPerMoleKelvin(double perSpin) =>
        perSpin * (PhysicalConstants.Boltzmann * PhysicalConstants.Avogadro);

    /// <summary>Converts a field B in tesla to b = μB/k_B in kelvin.</summary>
    public double ToKelvin(double tesla) => tesla * (Moment * PhysicalConstants.KelvinPerTesla);

    /// <summary>Converts a field b = μB/k_B in kelvin to B in tesla.</summary>
    public double ToTesla(double kelvin) => kelvin / (Moment * PhysicalConstants.KelvinPerTesla);

    /// <summary>Converts a magnetization m from μ per spin to Bohr magnetons per ion.</summary>
    public double ToBohrMagnetons(double m) => m * Moment;

    /// <summary>Converts a magnetization m from μ per spin to A/m.</summary>
    /// <exception cref="ArgumentException">The lattice constant is unknown.</exception>
    public double ToAmperesPerMetre(double m)
    {
        double side = MetresPerAngstrom * LatticeConstant
            ?? throw new ArgumentException($"The volume of {Name} is unknown: give its lattice constant.");
        return ToBohrMagnetons(m) * PhysicalConstants.BohrMagneton * IonsPerCubicCell / (side * side * side);
    }

    /// <summary>The moles of magnetic ions in a sample of this many grams.</summary>
    /// <exception cref="ArgumentException">The molar mass is unknown.</exception>
    public double MolesOfIons(double grams) =>
        IonsPerFormulaUnit * grams / MolarMass
        ?? throw new ArgumentException($"The number of ions in a gram of {Name} is unknown: give its molar mass.");

    /// <summary>A copy in which the given constants are replaced.</summary>
    internal Material With(
        double? exchange = null, double? moment = null, double? molarMass = null, double? latticeConstant = null) =>
        new(Name, exchange ?? Exchange, moment ?? Moment, molarMass ?? MolarMass, latticeConstant ?? LatticeConstant);

    private static double Positive(string name, double value) =>
        new Parameter(name, name) { Min = 0, ExcludesMin = true }.Require(value);
}
