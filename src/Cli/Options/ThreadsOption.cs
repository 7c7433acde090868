using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>--threads</c>.</summary>
internal sealed class ThreadsOption
{
    private const int Most = 4096;

    private readonly Option<string> option = new("--threads")
    {
        Description = "The most threads to use; one a core unless given. It never changes the numbers.",
        HelpName = "N",
    };

    public ThreadsOption(Command command) => command.Add(option);

    public int Resolve(ParseResult parse) => parse.GetValue(option) is { } text
        ? (int)Numbers.Whole(option.Name, text, 1, Most)
        : Environment.ProcessorCount;
}
