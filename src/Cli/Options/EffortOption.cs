using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>--effort</c>.</summary>
internal sealed class EffortOption
{
    private readonly Option<string> option = new("--effort")
    {
        Description = "How long to simulate: seconds, under a minute (the default), or the paper's sizes and more.",
        HelpName = "quick|standard|paper",
    };

    public EffortOption(Command command) => command.Add(option);

    public Effort Resolve(ParseResult parse) => parse.GetValue(option) is { } name
        ? Names.Choose("effort", name, Enum.GetValues<Effort>().ToDictionary(effort => effort.Word()))
        : Effort.Standard;
}
