using System.CommandLine;
using System.CommandLine.Help;

namespace SpinIceTheory.Cli;

/// <summary>The command tree, and the one place where failures become a line of text and an exit code.</summary>
internal static class App
{
    private static readonly string[] SharedOptions = ["--seed", "--threads"];

    public static string Version { get; } = typeof(App).Assembly.GetName().Version!.ToString(3);

    public static Command[] Commands(Terminal terminal) =>
    [
        ReproduceCommand.Create(terminal),
        VerifyCommand.Create(terminal),
        CurveCommand.Create(terminal),
        SampleCommand.Create(terminal),
        CompareCommand.Create(terminal),
        FigureCommand.Create(terminal),
        ExportCommand.Create(terminal),
        ImportCommand.Create(terminal),
        FitCommand.Create(terminal),
    ];

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            int code = Dispatch(arguments.Count == 0 ? ["--help"] : arguments, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (OperationCanceledException)
        {
            terminal.Note("spinice: interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception failure) when (IsBadInput(failure))
        {
            terminal.Note($"spinice: {(failure is AggregateException ? failure.InnerException! : failure).Message}");
            return ExitCode.BadInput;
        }
    }

    private static bool IsBadInput(Exception failure) => failure is AggregateException { InnerException: { } inner }
        ? IsBadInput(inner)
        : failure is ArgumentException or InvalidDataException or IOException or UnauthorizedAccessException;

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal)
    {
        var help = new HelpOption();
        help.Action = new HelpWithExamples((HelpAction)help.Action!, terminal);
        var root = new DocumentedCommand(
            "spinice",
            "Verify derivations, draw analytic curves, and compare theory with simulation and data, "
                + "for spin ice in a [111] field.",
            "spinice curve bethe z=0.5,1,2")
        {
            help,
            new VersionOption { Action = new PrintVersion(terminal) },
        };
        foreach (Command command in Commands(terminal))
        {
            // A script may pass these to every command, though some have no use for them.
            foreach (string shared in SharedOptions.Where(name => command.Options.All(option => option.Name != name)))
            {
                command.Add(new Option<string>(shared) { Hidden = true });
            }

            root.Add(command);
        }

        // Without a replacer, a file whose name starts with @ is a file and not a list of arguments.
        ParseResult parse = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Usage.RequireValid(parse, arguments);
        return parse.Invoke(new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        });
    }

    private sealed class PrintVersion(Terminal terminal) : System.CommandLine.Invocation.SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            terminal.Out.WriteLine(Version);
            return ExitCode.Held;
        }
    }
}
