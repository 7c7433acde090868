using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>--format</c>.</summary>
internal sealed class FormatOption
{
    private readonly Option<string> option = new("--format")
    {
        Description = "A table on a terminal and CSV in a pipe, unless given.",
        HelpName = string.Join('|', Known.Keys),
    };

    public FormatOption(Command command) => command.Add(option);

    public static Dictionary<string, Format> Known { get; } =
        Enum.GetValues<Format>().ToDictionary(format => format.Word());

    public Format? Asked(ParseResult parse) =>
        parse.GetValue(option) is { } name ? Names.Choose("format", name, Known) : null;

    /// <summary>Standard output, in the format that was asked for or that suits it.</summary>
    public Destination OnScreen(ParseResult parse, Terminal terminal) =>
        new(terminal, Asked(parse) ?? (terminal.OutIsInteractive ? Format.Table : Format.Csv), null);
}
