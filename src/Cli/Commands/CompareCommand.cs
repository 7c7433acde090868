using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice compare</c>: runs built-in checks, or sets any curve against a sampler.</summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("CHECK")
        {
            Description = "The checks to run; all unless given. Or CURVE MODEL name=values, where CURVE may be "
                + "FILE:NAME, to test a formula against a sampler.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var list = new Option<bool>("--list") { Description = "List the checks without running them." };
        var points = new Option<bool>("--points") { Description = "Print a row for each point, not each check." };
        var figureName = new Option<string>("--figure")
        {
            Description = "Which of a check's figures to write with --out; its first unless given.",
            HelpName = "NAME",
        };
        var command = new DocumentedCommand(
            "compare",
            "Check theory against simulation.",
            "spinice compare --list",
            "spinice compare bethe --effort quick --out bethe.svg",
            "spinice compare series kagome L=16 z=0.5,1 --sweeps 200000")
        {
            names,
            list,
            points,
            figureName,
        };
        var effort = new EffortOption(command);
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        var curve = new CurveCheckOptions(command);
        var run = new RunOptions(command);
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            string[] typed = parse.GetValue(names)!;
            Check[] checks = curve.Resolve(parse, typed, terminal) is { } own ? [own] : BuiltIn(typed);
            RequireOneFigure(destination, parse.GetValue(list) ? 0 : checks.Length, parse.GetValue(figureName));
            Effort chosen = effort.Resolve(parse);
            if (parse.GetValue(list))
            {
                destination.Write(CheckTables.List(checks, destination.Format));
                return ExitCode.Held;
            }

            if (run.Execute(parse, terminal, (options, stop) => CheckRunner.Run(checks, chosen, options, stop))
                is not { } results)
            {
                return ExitCode.Held;
            }

            Table table = parse.GetValue(points) ? CheckTables.Points(results) : CheckTables.Results(results);
            CheckTables.Write(results, table, destination.IsFigure ? destination.OnScreen() : destination, terminal);
            if (destination.IsFigure)
            {
                FigureFile.Save(Pick(results[0], parse.GetValue(figureName), terminal), destination.Path!);
            }

            return ExitCode.For(results.All(result => result.Passed));
        });
        return command;
    }

    private static Check[] BuiltIn(string[] typed) => typed.Length == 0
        ? [.. Check.All]
        : [.. typed.Select(name => Names.Find("check", name, Check.All, check => check.Name)).Distinct()];

    private static void RequireOneFigure(Destination destination, int checks, string? figureName)
    {
        if (destination.IsFigure && checks != 1)
        {
            throw new ArgumentException("a picture shows one check: name one, or draw all with 'spinice reproduce'.");
        }

        if (!destination.IsFigure && figureName is not null)
        {
            throw new ArgumentException("--figure needs a picture to write: add --out FILE.svg or --out FILE.png.");
        }
    }

    private static Figure Pick(CheckResult result, string? name, Terminal terminal)
    {
        if (name is null && result.Figures.Count > 1)
        {
            terminal.Note($"also with --figure: {string.Join(", ", result.Figures.Skip(1).Select(each => each.Name))}");
        }

        return name is null && result.Figures is [Figure first, ..]
            ? first
            : Names.Find("figure", name ?? result.Name, result.Figures, figure => figure.Name);
    }
}
