using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>--format</c> and <c>--out</c>.</summary>
internal sealed class OutputOptions
{
    private static readonly Dictionary<string, Format> Formats = new()
    {
        ["table"] = Format.Table,
        ["csv"] = Format.Csv,
        ["json"] = Format.Json,
    };

    private readonly string[] extensions;
    private readonly Option<string> file;
    private readonly Option<string> format = new("--format")
    {
        Description = "A table on a terminal and CSV in a pipe, unless given.",
        HelpName = string.Join('|', Formats.Keys),
    };

    /// <summary>Adds the two options to a command that can write files with these extensions.</summary>
    public OutputOptions(Command command, params string[] extensions)
    {
        this.extensions = extensions;
        file = new("--out") { Description = $"Write to a file: {string.Join(", ", extensions)}.", HelpName = "FILE" };
        command.Add(format);
        command.Add(file);
    }

    /// <summary>Checks both options, so call it before the work.</summary>
    public Destination Resolve(ParseResult parse, Terminal terminal)
    {
        Format? asked = parse.GetValue(format) is { } name ? Names.Choose("format", name, Formats) : null;
        Format onScreen = asked ?? (terminal.OutIsInteractive ? Format.Table : Format.Csv);
        if (parse.GetValue(file) is not { } path)
        {
            return new Destination(terminal, onScreen, null);
        }

        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (!extensions.Contains(extension))
        {
            throw new ArgumentException(
                $"cannot tell what to write to '{path}': end its name in {string.Join(", ", extensions)}.");
        }

        AtomicFile.RequireWritable(path);
        if (!Formats.TryGetValue(extension[1..], out Format implied))
        {
            return new Destination(terminal, onScreen, path);
        }

        return asked is null || asked == implied
            ? new Destination(terminal, implied, path)
            : throw new ArgumentException($"--format contradicts the extension of '{path}': drop --format.");
    }
}
