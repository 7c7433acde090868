using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary>A column that goes into a curve or a sampler, or comes out of one.</summary>
internal record Field(string Name, string Meaning, string Unit)
{
    public string Label => Unit == "" ? Name : $"{Name} ({Unit})";
}

/// <summary><paramref name="Require"/> refuses a value outside <paramref name="Range"/>.</summary>
internal sealed record Input(
    string Name, string Meaning, string Unit, string Range, double? Default, Func<double, double> Require)
    : Field(Name, Meaning, Unit);

/// <summary>A curve or a sampler as the tool sees it. Their libraries can share no type, so this joins them.</summary>
internal sealed record Subject(string Name, string Summary, string Source, Input[] Inputs, Field[] Outputs)
{
    public static Subject Of(Curve curve) => new(
        curve.Name,
        curve.Summary,
        curve.Source,
        [.. curve.Parameters.Select(p => new Input(p.Name, p.Meaning, p.Unit, p.Range, p.Default, p.Require))],
        [.. curve.Columns.Select(column => new Field(column.Name, column.Meaning, column.Unit))]);

    public static Subject Of(Sampler sampler) => new(
        sampler.Name,
        sampler.Summary,
        sampler.Source,
        [.. sampler.Parameters.Select(p => new Input(p.Name, p.Meaning, p.Unit, p.Range, p.Default, p.Require))],
        [.. sampler.Observables.Select(observable => new Field(observable.Name, observable.Meaning, observable.Unit))]);

    public static Table List(IEnumerable<Subject> subjects, Format format) => format == Format.Table
        ? new(["name", "parameters: columns", "summary"], subjects.Select(subject => (object?[])
        [
            subject.Name, $"{Join(subject.Inputs)}: {Join(subject.Outputs)}", $"{subject.Summary} ({subject.Source})",
        ]))
        : new(["name", "parameters", "columns", "source", "summary"], subjects.Select(subject => (object?[])
            [subject.Name, Join(subject.Inputs), Join(subject.Outputs), subject.Source, subject.Summary]));

    public void Describe(Terminal terminal)
    {
        terminal.Out.WriteLine(Terminal.Printable($"{Name}: {Summary} ({Source})\n"));
        IEnumerable<object?[]> inputs = Inputs.Select(input => (object?[])
        [
            input.Label,
            $"{input.Meaning}: {input.Range}"
                + (input.Default is { } value ? $"; {NumberText.Rounded(value, 10)} unless given" : ""),
        ]);
        TextTable.Write(new Table(["parameter", ""], inputs), terminal.Out, terminal.Width);
        terminal.Out.WriteLine();
        IEnumerable<object?[]> outputs = Outputs.Select(output => (object?[])[output.Label, output.Meaning]);
        TextTable.Write(new Table(["column", ""], outputs), terminal.Out, terminal.Width);
    }

    private static string Join(IEnumerable<Field> fields) => string.Join(' ', fields.Select(field => field.Name));
}
