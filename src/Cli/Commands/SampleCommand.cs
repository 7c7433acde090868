using System.CommandLine;
using SpinIceTheory.Comparison;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice sample</c>: simulates a model at every point of a scan.</summary>
internal static class SampleCommand
{
    public const int MostPoints = 10_000;

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("MODEL")
        {
            Description = "A sampler. Without it, lists the samplers.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Argument<string[]> values = ScanArguments.Values();
        var command = new DocumentedCommand(
            "sample",
            "Simulate a model by Monte Carlo, with errors and autocorrelation times.",
            "spinice sample ice L=2 h=0,0.5 --sweeps 20000",
            "spinice sample kagome L=16 z=1 --error 1e-4",
            "spinice sample pyrochlore --help")
        {
            name,
            values,
        };
        command.Details = parse => parse.GetValue(name) is { } typed ? Subject.Of(Find(typed)) : null;
        var length = new LengthOptions(command);
        var material = new MaterialOptions(command);
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        var run = new RunOptions(command);
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            if (parse.GetValue(name) is not { } typed)
            {
                return ScanArguments.List(Sampler.All.Select(Subject.Of), destination);
            }

            Sampler sampler = Find(typed);
            var scan = new Scan(
                Subject.Of(sampler), parse.GetValue(values)!, j => material.Resolve(parse, j), MostPoints);
            ScanFigure? figure = destination.IsFigure ? new ScanFigure(scan) : null;
            (long? sweeps, double? error) = length.Resolve(parse);
            SampleRequest[] requests = [.. Enumerable.Range(0, scan.Count).Select(point =>
                new SampleRequest(sampler, scan.NamedPoint(point)) { Sweeps = sweeps, TargetError = error })];
            if (run.Execute(parse, terminal, (options, stop) => Simulation.Run(requests, options, stop)) is { } results)
            {
                destination.Write(Tabulate(scan, results), () => figure!.Draw(SeriesStyle.Points, (point, column) =>
                    (results[point].Estimates[column].Value, results[point].Estimates[column].Error)));
                terminal.Out.Flush();
                ScanArguments.NoteMaterial(scan, terminal);
                results.SelectMany(result => result.Warnings).ToList().ForEach(terminal.Warn);
            }

            return ExitCode.Held;
        });
        return command;
    }

    public static Sampler Find(string name) => Names.Find("sampler", name, Sampler.All, sampler => sampler.Name);

    private static Table Tabulate(Scan scan, IReadOnlyList<SampleResult> results) => new(
        [
            .. scan.KeyColumns(),
            .. scan.Subject.Outputs.SelectMany(output => (Column[])
                [new(output.Name), new($"{output.Name}_err"), new($"{output.Name}_tau") { Digits = 3 }]),
            .. scan.LabColumns.SelectMany(lab => (Column[])[new(lab.Field.Name), new($"{lab.Field.Name}_err")]),
            new("sweeps"),
        ],
        results.Select((result, point) => (object?[])
        [
            .. scan.KeyCells(point),
            .. result.Estimates.SelectMany(estimate => (double[])[estimate.Value, estimate.Error, estimate.Tau]),
            .. scan.LabColumns.SelectMany(lab => (double[])
                [result.Estimates[lab.Of].Value * lab.Factor, result.Estimates[lab.Of].Error * lab.Factor]),
            result.Sweeps,
        ]));
}
