using System.CommandLine;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary><c>spinice import</c>: a magnetometer's file as a tidy table.</summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("DATA")
        {
            Description = "A Quantum Design .dat file, a text table or a workbook; - for standard input.",
        };
        var command = new DocumentedCommand(
            "import",
            "Read measured magnetization: T in K, B in tesla, the moment, and m.",
            "spinice import examples/simulated-dy2ti2o7.csv --material Dy2Ti2O7")
        {
            file,
        };
        var materials = new MaterialOptions(command);
        var reading = new DataOptions(command);
        var output = new OutputOptions(command, ".csv", ".json", ".svg", ".png");
        command.SetAction(parse =>
        {
            Destination destination = output.Resolve(parse, terminal);
            MeasuredData data =
                reading.Read(parse.GetRequiredValue(file), parse, materials.Resolve(parse), terminal, destination);
            DataOptions.Describe(data, terminal);
            IEnumerable<object?[]> rows =
                data.Readings.Select(one => (object?[])[one.Temperature, one.Field, one.Moment, one.Magnetization]);
            destination.Write(new Table(["T", "B", "moment", "m"], rows), () => data.Figure);
            return ExitCode.Held;
        });
        return command;
    }
}
