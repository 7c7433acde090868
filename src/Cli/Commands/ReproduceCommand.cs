using System.CommandLine;
using SpinIceTheory.Cli.Report;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice reproduce</c>: proves, computes and simulates the paper, and writes the report.</summary>
internal static class ReproduceCommand
{
    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--out")
        {
            Description = "The folder for the report.",
            HelpName = "DIR",
            DefaultValueFactory = _ => "report",
        };
        var command = new DocumentedCommand(
            "reproduce",
            "Prove, plot and simulate the whole paper, and write a report.",
            "spinice reproduce --effort quick --out report")
        {
            output,
        };
        var effort = new EffortOption(command);
        var format = new FormatOption(command);
        var run = new RunOptions(command);
        command.SetAction(parse =>
        {
            string folder = parse.GetValue(output)!;
            Destination summary = format.OnScreen(parse, terminal);
            Effort chosen = effort.Resolve(parse);
            PaperReport.RequireWritable(folder);
            if (run.Execute(parse, terminal, (options, stop) => CheckRunner.Run(Check.All, chosen, options, stop))
                is not { } checks)
            {
                return ExitCode.Held;
            }

            int threads = run.Threads(parse);
            Findings findings;
            using (var progress = new ProgressDisplay(terminal))
            {
                progress.Show("proving");
                findings = Examine(checks, threads);
                progress.Show("drawing");
                PaperReport.Write(folder, findings, chosen, run.Seed(parse), threads);
            }

            Summarise(findings, summary, terminal);
            terminal.Note($"The report is {Path.Combine(folder, PaperReport.PageFile)}");
            return ExitCode.For(!findings.Failures.Any());
        });
        return command;
    }

    private static Findings Examine(IReadOnlyList<CheckResult> checks, int threads) => new(
        Work.Map(Derivation.BuiltIn, threads, file => file.Verify()),
        Work.Map(NumericalCheck.All, threads, check => check.Run()),
        checks);

    private static void Summarise(Findings findings, Destination summary, Terminal terminal)
    {
        summary.Write(new Table(
            ["result", "held", "of"],
            findings.Tallies.Select(tally => (object?[])[tally.What, tally.Held, tally.Total])));
        terminal.Out.Flush();
        foreach ((_, string failure) in findings.Failures)
        {
            terminal.Note(failure);
        }
    }
}
