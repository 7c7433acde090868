using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary>Turns a command line that does not parse into one line that says how to mend it.</summary>
internal static class Usage
{
    public static void RequireValid(ParseResult parse, IReadOnlyList<string> arguments)
    {
        if (parse.Action is HelpWithExamples)
        {
            return;
        }

        Command command = parse.CommandResult.Command;
        bool isRoot = command.Subcommands.Count > 0;

        // A list of arguments would otherwise swallow a mistyped option as a file or a name.
        IEnumerable<string> plain = parse.CommandResult.Children.OfType<System.CommandLine.Parsing.ArgumentResult>()
            .SelectMany(argument => argument.Tokens, (_, token) => token.Value).Concat(parse.UnmatchedTokens);
        string? option = plain.Intersect(arguments.TakeWhile(argument => argument != "--"))
            .FirstOrDefault(token => token.Length > 1 && token[0] == '-');

        if (isRoot && parse.UnmatchedTokens is [string typed, ..] && !typed.StartsWith('-'))
        {
            throw Names.Unknown("command", typed, command.Subcommands.Select(subcommand => subcommand.Name));
        }

        if (option is not null)
        {
            IEnumerable<Option> known = command.Options.Where(each => !each.Hidden);
            throw Names.Unknown("option", option.Split('=')[0], known.Select(each => each.Name));
        }

        if (parse.Errors is [var error, ..])
        {
            string message = string.Join(
                ' ', error.Message.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries));
            throw new ArgumentException(
                $"{message.TrimEnd('.')}. See 'spinice {(isRoot ? "" : command.Name + " ")}--help'.");
        }
    }
}
