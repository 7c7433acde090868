using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice figure</c>: draws one of the report's figures that need no simulation.</summary>
internal static class FigureCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "A figure. Without it, lists the figures.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new DocumentedCommand(
            "figure",
            "Draw one of the report's figures of theory, or print its data.",
            "spinice figure whole-curve --out whole-curve.svg")
        {
            name,
        };
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            if (parse.GetValue(name) is not { } typed)
            {
                destination.Write(new Table(
                    ["name", "title"], Illustration.All.Select(each => (object?[])[each.Name, each.Title])));
                return ExitCode.Held;
            }

            Figure figure = Names.Find("figure", typed, Illustration.All, each => each.Name).Draw();
            destination.Write(FigureFile.Data(figure), () => figure);
            return ExitCode.Held;
        });
        return command;
    }
}
