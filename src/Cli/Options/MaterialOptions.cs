using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>--material</c>, and the constants that override it or describe a compound of the user's own.</summary>
internal sealed class MaterialOptions
{
    private readonly Option<string> name = new("--material")
    {
        Description = "Dy2Ti2O7 or Ho2Ti2O7, for fields in tesla and results per ion.",
        HelpName = "NAME",
    };

    private readonly Option<string> exchange = Constant("--J", "K", "The effective exchange, in kelvin.");
    private readonly Option<string> moment = Constant("--moment", "MU", "The moment of an ion, in Bohr magnetons.");
    private readonly Option<string> molarMass = Constant("--molar-mass", "M", "Grams a mole of R2M2O7.");
    private readonly Option<string> side = Constant("--lattice-constant", "A", "The cubic cell's side, in ångström.");

    public MaterialOptions(Command command)
    {
        foreach (Option option in new[] { name, exchange, moment, molarMass, side })
        {
            command.Add(option);
        }
    }

    /// <summary>Null if no option was given. <paramref name="knownExchange"/> stands in for <c>--J</c>.</summary>
    public Material? Resolve(ParseResult parse, double? knownExchange = null)
    {
        double? j = parse.Number(exchange), mu = parse.Number(moment);
        double? mass = parse.Number(molarMass), a = parse.Number(side);
        if (parse.GetValue(name) is { } typed)
        {
            return Names.Find("material", typed, Material.All, material => material.Name).With(j, mu, mass, a);
        }

        return (j ?? mu ?? mass ?? a) is null
            ? null
            : new Material(
                "your material", j ?? knownExchange ?? throw Lacks(exchange), mu ?? throw Lacks(moment), mass, a);
    }

    private static ArgumentException Lacks(Option option) =>
        new($"a material of your own needs {option.Name}: give it, or start from --material Dy2Ti2O7.");

    private static Option<string> Constant(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };
}
