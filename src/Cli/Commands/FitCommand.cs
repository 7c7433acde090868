using System.CommandLine;
using SpinIceTheory.Comparison;
using SpinIceTheory.Comparison.Measurements;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice fit</c>: the Husimi theory fitted to a user's isotherms.</summary>
internal static class FitCommand
{
    private static readonly Dictionary<string, FitParameters> Freeable = new(
        SampleModel.Parameters.Select(one => KeyValuePair.Create(one.Name, one.Flag))
            .Append(KeyValuePair.Create("none", FitParameters.None)),
        StringComparer.OrdinalIgnoreCase);

    private static readonly Column[] Columns =
    [
        new("parameter") { IsKey = true },
        new("value") { Digits = 4 },
        new("error") { ErrorOf = "value" },
        new("unit"),
    ];

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("DATA")
        {
            Description = "Files as 'spinice import' reads them, fitted together.",
            Arity = ArgumentArity.OneOrMore,
        };
        var free = new Option<string>("--free")
        {
            Description = "What to fit, of J,moment,demag; or none. By default J,moment.",
            HelpName = "NAMES",
        };
        var demag = new Option<string>("--demag") { Description = "The demagnetising factor, in SI.", HelpName = "N" };
        var coldest = new Option<string>("--min-temperature") { Description = "Skip colder data.", HelpName = "K" };
        var warmest = new Option<string>("--max-temperature") { Description = "Skip warmer data.", HelpName = "K" };
        var command = new DocumentedCommand(
            "fit",
            "Fit the Husimi theory to magnetization measured along [111].",
            "spinice fit examples/simulated-dy2ti2o7.csv --material Dy2Ti2O7 --demag 0.15")
        {
            files, free, demag, coldest, warmest,
        };
        var materials = new MaterialOptions(command);
        var reading = new DataOptions(command);
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            Material material = materials.Resolve(parse) ?? throw new ArgumentException(
                "fit needs a material to start from: give --material, or --J and --moment.");
            var options = new FitOptions
            {
                Free = ParseFree(parse.GetValue(free) ?? "J,moment"),
                Demagnetization = parse.Number(demag) ?? 0,
                MinTemperature = parse.Number(coldest) ?? 0,
                MaxTemperature = parse.Number(warmest) ?? double.PositiveInfinity,
            };
            MeasuredData[] data =
            [
                .. parse.GetRequiredValue(files)
                    .Select(path => RequireM(reading.Read(path, parse, material, terminal, destination))),
            ];
            FitResult fit = HusimiFit.Run(data.SelectMany(one => one.Readings), material, options);
            Array.ForEach(data, one => DataOptions.Describe(one, terminal));
            if (parse.GetValue(demag) is null && fit.Demagnetization.Error is null)
            {
                terminal.Note("no correction for demagnetisation: give --demag N, or add demag to --free");
            }

            Report(fit, terminal, destination);
            return ExitCode.Held;
        });
        return command;
    }

    private static FitParameters ParseFree(string names) => names.Split(',', StringSplitOptions.TrimEntries)
        .Aggregate(FitParameters.None, (all, name) => all | Names.Choose("parameter in --free", name, Freeable));

    private static MeasuredData RequireM(MeasuredData data) =>
        data.WhyNoMagnetization is string obstacle ? throw new ArgumentException($"{data.Name}: {obstacle}.") : data;

    private static void Report(FitResult fit, Terminal terminal, Destination destination)
    {
        if (fit.Isotherms.Count > 0)
        {
            terminal.Note($"isotherms at {Wording.List(fit.Isotherms.Select(one => Wording.Number(one, 3)))} K");
        }

        if (fit.Crossing is null)
        {
            terminal.Note("no crossing point: no two isotherms cross clearly above the plateau");
        }

        var table = new Table(
            Columns,
            [
                Row("J", fit.Exchange, "K"),
                Row("moment", fit.Moment, "muB"),
                Row("demag", fit.Demagnetization, ""),
                Row("crossing_B", fit.Crossing?.Field, "T"),
                Row("crossing_m", fit.Crossing?.Magnetization, "mu"),
                ["crossing_B_theory", fit.LimitingCrossingField, null, "T"],
                ["rms_residual", fit.RmsResidual, null, "mu"],
                ["noise", fit.Noise, null, "mu"],
                ["reduced_chi2", fit.ReducedChiSquared, null, ""],
                ["readings", fit.ReadingCount, null, ""],
                ["isotherms", fit.Isotherms.Count, null, ""],
            ]);
        destination.Write(table, () => fit.Figure);
        if (destination.IsFigure)
        {
            destination.OnScreen().Write(table);
        }

        terminal.Out.Flush();
        foreach (string warning in fit.Warnings)
        {
            terminal.Warn(warning);
        }

        static object?[] Row(string name, FittedValue? fitted, string unit) =>
            [name, fitted?.Value, fitted?.Error, unit];
    }
}
