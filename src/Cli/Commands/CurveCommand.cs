using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice curve</c>: tabulates or plots a closed form, or a definition in a derivation file.</summary>
internal static class CurveCommand
{
    private const int MostPoints = 10_000_000;

    /// <summary>A block is computed before any of it is printed, so a small table is whole or absent.</summary>
    private const int PointsPerBlock = 50_000;

    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string?>("NAME")
        {
            Description = "A curve, or FILE:NAME for a definition in a derivation. Without it, lists the curves.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Argument<string[]> values = ScanArguments.Values();
        var command = new DocumentedCommand(
            "curve",
            "Tabulate or plot an analytic curve.",
            "spinice curve bethe z=0.1:10:5:log",
            "spinice curve husimi T=0.5,1 B=0:2:99 --material Dy2Ti2O7 --out m.svg",
            "spinice curve husimi --help")
        {
            name,
            values,
        };
        command.Details = parse =>
            parse.GetValue(name) is { } typed ? Subject.Of(CurveSource.Find(typed, terminal)) : null;
        var material = new MaterialOptions(command);
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        var threads = new ThreadsOption(command);
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            if (parse.GetValue(name) is not { } typed)
            {
                return ScanArguments.List(Curve.All.Select(Subject.Of), destination);
            }

            Curve curve = CurveSource.Find(typed, terminal);
            var scan = new Scan(
                Subject.Of(curve), parse.GetValue(values)!, j => material.Resolve(parse, j), MostPoints);
            Write(curve, scan, threads.Resolve(parse), destination);
            ScanArguments.NoteMaterial(scan, terminal);
            return ExitCode.Held;
        });
        return command;
    }

    private static void Write(Curve curve, Scan scan, int threads, Destination destination)
    {
        ScanFigure? figure = destination.IsFigure ? new ScanFigure(scan) : null;
        IEnumerable<double[]> results = Evaluate(curve, scan, 0, threads).Concat(
            Enumerable.Range(1, (scan.Count - 1) / PointsPerBlock)
                .SelectMany(block => Evaluate(curve, scan, block, threads)));
        IEnumerable<Field> outputs = scan.Subject.Outputs.Concat(scan.LabColumns.Select(column => column.Field));
        var table = new Table(
            [.. scan.KeyColumns(), .. outputs.Select(output => new Column(output.Name) { Digits = 8 })],
            results.Select((result, point) => (object?[])
            [
                .. scan.KeyCells(point),
                .. result,
                .. scan.LabColumns.Select(column => result[column.Of] * column.Factor),
            ]));
        destination.Write(table, () =>
        {
            double[][] all = [.. results];
            return figure!.Draw(SeriesStyle.Line, (point, column) => (all[point][column], 0));
        });
    }

    private static double[][] Evaluate(Curve curve, Scan scan, int block, int threads)
    {
        int first = block * PointsPerBlock;
        int[] points = [.. Enumerable.Range(first, Math.Min(PointsPerBlock, scan.Count - first))];
        return Work.Map(points, threads, point => curve.EvaluateBound(scan.Point(point)));
    }
}
