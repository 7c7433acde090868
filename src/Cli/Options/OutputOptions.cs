using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>--format</c> and <c>--out</c>.</summary>
internal sealed class OutputOptions
{
    private readonly string[] extensions;
    private readonly Option<string> file;
    private readonly FormatOption format;

    /// <summary>Adds the two options to a command that can write files with these extensions.</summary>
    public OutputOptions(Command command, params string[] extensions)
    {
        this.extensions = extensions;
        file = new("--out") { Description = $"Write to a file: {string.Join(", ", extensions)}.", HelpName = "FILE" };
        format = new FormatOption(command);
        command.Add(file);
    }

    /// <summary>Checks both options, so call it before the work.</summary>
    public Destination Resolve(ParseResult parse, Terminal terminal)
    {
        Format? asked = format.Asked(parse);
        Destination onScreen = format.OnScreen(parse, terminal);
        if (parse.GetValue(file) is not { } path)
        {
            return onScreen;
        }

        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (!extensions.Contains(extension))
        {
            throw new ArgumentException(
                $"cannot tell what to write to '{path}': end its name in {string.Join(", ", extensions)}.");
        }

        AtomicFile.RequireWritable(path);
        if (!FormatOption.Known.TryGetValue(extension[1..], out Format implied))
        {
            return new Destination(terminal, onScreen.Format, path);
        }

        return asked is null || asked == implied
            ? new Destination(terminal, implied, path)
            : throw new ArgumentException($"--format contradicts the extension of '{path}': drop --format.");
    }
}
