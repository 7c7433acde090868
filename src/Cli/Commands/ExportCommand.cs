using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice export</c>: writes a derivation in the notation of another system.</summary>
internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var formats = Enum.GetValues<ExportFormat>().ToDictionary(format => format.Word());
        var file = new Argument<string>("FILE") { Description = $"This is {DerivationSource.Help}." };
        var notation = new Option<string>("--to")
        {
            Description = "The notation to write.",
            HelpName = string.Join('|', formats.Keys),
        };
        var output = new Option<string>("--out") { Description = "Write to a file.", HelpName = "FILE" };
        var command = new DocumentedCommand(
            "export",
            "Write a derivation for LaTeX, SymPy, Mathematica or AngouriMath.",
            "spinice export bethe --to sympy",
            "spinice export rg --to latex --out rg.tex")
        {
            file,
            notation,
            output,
        };
        command.SetAction(parse =>
        {
            string typed = parse.GetValue(notation)
                ?? throw new ArgumentException($"name a notation: add --to {notation.HelpName}.");
            ExportFormat format = Names.Choose("notation", typed.ToLowerInvariant(), formats);
            Derivation derivation = DerivationSource.Find(parse.GetValue(file)!, terminal);
            string? path = parse.GetValue(output);
            if (path is not null)
            {
                RequireOtherFile(path, derivation);
                AtomicFile.RequireWritable(path);
            }

            if (derivation.Errors is [var first, ..])
            {
                terminal.Note(first.ToString());
                return ExitCode.BadInput;
            }

            new Destination(terminal, Format.Table, path).WriteText(writer => writer.Write(derivation.Export(format)));
            return ExitCode.Held;
        });
        return command;
    }

    private static void RequireOtherFile(string path, Derivation derivation)
    {
        if (derivation.UsedFiles.Append(Path.GetFullPath(derivation.Name)).Contains(Path.GetFullPath(path)))
        {
            throw new ArgumentException($"'{path}' is part of the derivation itself: give --out another file.");
        }
    }
}
