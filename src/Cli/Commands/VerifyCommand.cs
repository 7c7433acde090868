using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice verify</c>: gives each claim of some derivations its verdict.</summary>
internal static class VerifyCommand
{
    private const int MostErrorsShown = 20;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = $"Each is {DerivationSource.Help}. Without any, all the built-in ones.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var command = new DocumentedCommand(
            "verify",
            "Prove or refute the claims of a derivation.",
            "spinice verify bethe",
            "spinice verify rg crossings --format json",
            "spinice verify bethe --out bethe.html")
        {
            files,
        };
        var output = new OutputOptions(command, ".csv", ".json", ".html");
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            string[] typed = parse.GetValue(files)!;
            Derivation[] derivations = typed.Length == 0
                ? [.. Derivation.BuiltIn]
                : [.. typed.Distinct().Select(name => DerivationSource.Find(name, terminal))];
            Verification[] verifications = [.. derivations.Select(derivation => derivation.Verify())];
            bool isPage = destination.Extension == ".html";
            VerdictOutput.Write(verifications, isPage ? destination.OnScreen() : destination, terminal);
            if (isPage)
            {
                Report.DerivationPage.Write(destination.Path!, verifications);
            }

            terminal.Out.Flush();
            return Conclude(verifications, terminal);
        });
        return command;
    }

    private static int Conclude(Verification[] verifications, Terminal terminal)
    {
        string[] errors =
        [
            .. verifications.SelectMany(each => each.Errors).Select(error => error.ToString()).Distinct(),
            .. verifications.Where(each => each.IsIdle(verifications)).Select(each => NoClaims(each.Derivation.Name)),
        ];
        Array.ForEach([.. errors.Take(MostErrorsShown)], terminal.Note);
        if (errors.Length > MostErrorsShown)
        {
            terminal.Note($"and {errors.Length - MostErrorsShown} more errors; --format json lists them.");
        }

        ClaimResult[] claims = [.. verifications.SelectMany(each => each.Claims)];
        if (claims.Length > 0)
        {
            string faults = errors.Length == 0 ? "" : $"; {errors.Length} error{(errors.Length == 1 ? "" : "s")}";
            terminal.Note($"{claims.Count(claim => claim.Passed)} of {claims.Length} claims passed{faults}.");
        }

        return errors.Length > 0 ? ExitCode.BadInput : ExitCode.For(claims.All(claim => claim.Passed));
    }

    private static string NoClaims(string file) =>
        $"spinice: {file} has no claims: add one, such as 'claim two: 1 + 1 = 2'"
        + (file.EndsWith(".md", StringComparison.OrdinalIgnoreCase) ? ", in a block fenced with ```spinice." : ".");
}
