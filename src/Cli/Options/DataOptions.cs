using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>The options that settle how a data file is read, shared by <c>import</c> and <c>fit</c>.</summary>
internal sealed class DataOptions
{
    private static readonly Dictionary<string, MomentBasis> Bases = new()
    {
        ["ion"] = MomentBasis.Ion,
        ["formula-unit"] = MomentBasis.FormulaUnit,
    };

    private static readonly Dictionary<string, char> Marks = new() { ["point"] = '.', ["comma"] = ',' };

    private readonly Option<string> mass, per, temperature, field, temperatureColumn, fieldColumn, momentColumn;
    private readonly Option<string> temperatureUnit, fieldUnit, momentUnit, decimalMark, encoding, sheet;

    public DataOptions(Command command)
    {
        mass = Add("--mass", "MG", "The sample's mass, in place of the file's: 4.2, 4.2mg or 0.0042g.");
        per = Add("--per", string.Join('|', Bases.Keys), "What μ_B or emu/mol is counted per.");
        temperature = Add("--temperature", "K", "One temperature for all readings.");
        field = Add("--field", "TESLA", "One applied field for all readings.");
        temperatureColumn = Add("--temperature-column", "NAME", "A heading, or a number from 1.");
        fieldColumn = Add("--field-column", "NAME", "A heading, or a number from 1.");
        momentColumn = Add("--moment-column", "NAME", "A heading, or a number from 1.");
        temperatureUnit = Add("--temperature-unit", "UNIT", "K, mK or C.");
        fieldUnit = Add("--field-unit", "UNIT", "T, mT, Oe, kOe, G, A/m, kA/m, or K for b.");
        momentUnit = Add("--moment-unit", "UNIT", "emu, emu/g, emu/mol, Am2, muB/ion, muB/f.u., or mu for m.");
        decimalMark = Add("--decimal-mark", string.Join('|', Marks.Keys), "Settles a number such as 1,234.");
        encoding = Add("--encoding", "NAME", "Such as shift_jis, if not Unicode or Windows-1252.");
        sheet = Add("--sheet", "NAME", "A worksheet's name, or its number from 1.");

        Option<string> Add(string name, string value, string description)
        {
            var option = new Option<string>(name) { HelpName = value, Description = description };
            command.Add(option);
            return option;
        }
    }

    /// <summary>Reads a file, or standard input for <c>-</c>.</summary>
    public MeasuredData Read(
        string path, ParseResult parse, Material? material, Terminal terminal, Destination destination)
    {
        if (destination.Path is string output && File.Exists(path) && File.Exists(output) && IsSameFile(path, output))
        {
            throw new ArgumentException($"--out would overwrite the data in '{path}': give another name.");
        }

        ImportOptions options = Resolve(parse, material);
        using Stream? input = path == "-" ? terminal.OpenInput() : null;
        return input is null
            ? MeasuredData.Load(path, options)
            : MeasuredData.Read(input, "standard input", options);
    }

    /// <summary>Says on standard error which columns and units were taken, and what was skipped.</summary>
    public static void Describe(MeasuredData data, Terminal terminal) =>
        terminal.Note($"{data.Name}: {string.Join("\n  ", data.Notes)}");

    /// <summary>Compares size and time, because linked folders and letter case let two paths name one file.</summary>
    private static bool IsSameFile(string first, string second)
    {
        (FileInfo one, FileInfo other) = (Target(first), Target(second));
        return one.Exists && other.Exists
            && (one.Length, one.LastWriteTimeUtc) == (other.Length, other.LastWriteTimeUtc);

        static FileInfo Target(string path) =>
            File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new(path);
    }

    private double Milligrams(string text) => text switch
    {
        [.. string number, 'm', 'g'] => Numbers.Real(mass.Name, number),
        [.. string number, 'g'] => 1e3 * Numbers.Real(mass.Name, number),
        _ => Numbers.Real(mass.Name, text),
    };

    private ImportOptions Resolve(ParseResult parse, Material? material) => new()
    {
        Material = material,
        Mass = parse.GetValue(mass) is string amount ? Milligrams(amount) : null,
        Per = parse.GetValue(per) is string basis ? Names.Choose("value of --per", basis, Bases) : null,
        Temperature = parse.Number(temperature),
        Field = parse.Number(field),
        TemperatureColumn = parse.GetValue(temperatureColumn),
        FieldColumn = parse.GetValue(fieldColumn),
        MomentColumn = parse.GetValue(momentColumn),
        TemperatureUnit = parse.GetValue(temperatureUnit),
        FieldUnit = parse.GetValue(fieldUnit),
        MomentUnit = parse.GetValue(momentUnit),
        DecimalMark = parse.GetValue(decimalMark) is string mark ? Names.Choose("decimal mark", mark, Marks) : null,
        Encoding = parse.GetValue(encoding),
        Sheet = parse.GetValue(sheet),
    };
}
