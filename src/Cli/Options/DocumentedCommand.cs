using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SpinIceTheory.Cli;

/// <summary>A command with examples, which its help prints and a test runs.</summary>
internal sealed class DocumentedCommand(string name, string summary, params string[] examples) : Command(name, summary)
{
    public IReadOnlyList<string> Examples => examples;

    /// <summary>The curve or sampler that the arguments name, whose own help then replaces the command's.</summary>
    public Func<ParseResult, Subject?> Details { get; set; } = _ => null;
}

internal sealed class HelpWithExamples(HelpAction help, Terminal terminal) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var command = (DocumentedCommand)parseResult.CommandResult.Command;
        if (command.Details(parseResult) is { } subject)
        {
            subject.Describe(terminal);
            return ExitCode.Held;
        }

        help.MaxWidth = terminal.Width;
        int code = help.Invoke(parseResult);
        terminal.Out.WriteLine("Examples:");
        foreach (string example in command.Examples)
        {
            terminal.Out.WriteLine($"  {example}");
        }

        return code;
    }
}
