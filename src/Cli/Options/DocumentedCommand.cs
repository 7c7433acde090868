using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SpinIceTheory.Cli;

/// <summary>A command with examples, which its help prints and a test runs.</summary>
internal sealed class DocumentedCommand(string name, string summary, params string[] examples) : Command(name, summary)
{
    public IReadOnlyList<string> Examples => examples;
}

internal sealed class HelpWithExamples(HelpAction help, Terminal terminal) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        help.MaxWidth = terminal.Width;
        int code = help.Invoke(parseResult);
        if (parseResult.CommandResult.Command is DocumentedCommand command)
        {
            terminal.Out.WriteLine("Examples:");
            foreach (string example in command.Examples)
            {
                terminal.Out.WriteLine($"  {example}");
            }
        }

        return code;
    }
}
