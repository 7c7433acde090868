namespace SpinIceTheory.Cli;

/// <summary>Every combination of the <c>name=values</c> of a curve or a sampler, checked in advance.</summary>
internal sealed class Scan
{
    /// <summary>Per input of the subject: which sweep holds it, and the factor that gives the model's unit.</summary>
    private readonly (int Sweep, double Factor)[] sources;
    private readonly double kelvinPerTesla;

    public Scan(Subject subject, IEnumerable<string> arguments, Func<double?, Material?> material, int mostPoints)
    {
        Subject = subject;
        List<Sweep> sweeps = [.. arguments.Select(argument => Sweep.Parse(argument, mostPoints))];
        double count = sweeps.Aggregate(1.0, (product, sweep) => product * sweep.Values.Length);
        Count = count <= mostPoints
            ? (int)count
            : throw new ArgumentException(
                $"{NumberText.Rounded(count, 10)} points are past the limit of {mostPoints}: give fewer values.");
        Material = material(sweeps.Find(sweep => sweep.Name == "J")?.Values[0]);
        kelvinPerTesla = Material?.ToKelvin(1) ?? double.NaN;
        RequireKnownNames(sweeps);
        sources = [.. subject.Inputs.Select(input => Locate(input, sweeps))];
        Sweeps = sweeps;
        LabColumns = Material is null ? [] : LabUnits.Columns(subject.Outputs, Material);
        Keys = [.. subject.Inputs.SelectMany(input => InTesla(input) is { } name
            ? [new Field(name, input.Meaning, "T"), input]
            : new Field[] { input })];
        if (Material is not null && LabColumns.Length == 0 && Keys.Length == subject.Inputs.Length)
        {
            throw new ArgumentException($"{subject.Name} has nothing to convert: drop the material.");
        }
    }

    public Subject Subject { get; }

    public Material? Material { get; }

    public int Count { get; }

    /// <summary>As typed, then the defaults. The last changes fastest.</summary>
    public IReadOnlyList<Sweep> Sweeps { get; }

    /// <summary>The parameter columns: the subject's inputs, each field preceded by its value in tesla.</summary>
    public Field[] Keys { get; }

    public LabColumn[] LabColumns { get; }

    /// <summary>The subject's inputs at one point, in the model's units.</summary>
    public double[] Point(int index)
    {
        double[] typed = Typed(index);
        return Array.ConvertAll(sources, source => typed[source.Sweep] * source.Factor);
    }

    public (string Name, double Value)[] NamedPoint(int index) =>
        [.. Subject.Inputs.Select(input => input.Name).Zip(Point(index))];

    /// <summary>The value of each of <see cref="Sweeps"/> at one point.</summary>
    public double[] Typed(int index)
    {
        double[] typed = new double[Sweeps.Count];
        for (int i = typed.Length - 1; i >= 0; i--)
        {
            (index, int place) = Math.DivRem(index, Sweeps[i].Values.Length);
            typed[i] = Sweeps[i].Values[place];
        }

        return typed;
    }

    /// <summary>The cells of <see cref="Keys"/> at one point.</summary>
    public IEnumerable<object?> KeyCells(int index)
    {
        double[] typed = Typed(index);
        for (int i = 0; i < sources.Length; i++)
        {
            (int sweep, double factor) = sources[i];
            if (InTesla(Subject.Inputs[i]) is { } name)
            {
                yield return Sweeps[sweep].Name == name ? typed[sweep] : typed[sweep] / kelvinPerTesla;
            }

            yield return typed[sweep] * factor;
        }
    }

    /// <summary>Only what varies is repeated when a wide table is cut into blocks.</summary>
    public IEnumerable<Column> KeyColumns() => Keys.Select(key => new Column(key.Name)
    {
        IsKey = Sweeps.Any(sweep => sweep.Name == key.Name && sweep.Values.Length > 1),
        Digits = 6,
    });

    private string? InTesla(Input input) => Material is null ? null : LabUnits.TeslaName(input);

    private void RequireKnownNames(List<Sweep> sweeps)
    {
        string[] known =
            [.. Subject.Inputs.Select(input => input.Name), .. Subject.Inputs.Select(InTesla).OfType<string>()];
        foreach (string name in sweeps.Select(sweep => sweep.Name).Except(known))
        {
            throw Subject.Inputs.FirstOrDefault(input => LabUnits.TeslaName(input) == name) is { } field
                ? new ArgumentException(
                    $"{name} in tesla needs a material: add --material Dy2Ti2O7, or give {field.Name} in kelvin.")
                : new ArgumentException(
                    $"{Subject.Name} has no parameter '{name}': "
                    + $"it takes {string.Join(", ", known.DefaultIfEmpty("none"))}.");
        }
    }

    private (int Sweep, double Factor) Locate(Input input, List<Sweep> sweeps)
    {
        string? tesla = InTesla(input);
        List<Sweep> given = sweeps.FindAll(sweep => sweep.Name == input.Name || sweep.Name == tesla);
        if (given.Count > 1)
        {
            throw new ArgumentException(
                $"{input.Name} is given twice: give it once, with all its values, such as {input.Name}=1,2.");
        }

        if (given.Count == 0)
        {
            double? fallback = (input.Name == "J" ? Material?.Exchange : null) ?? input.Default;
            double value = fallback ?? throw new ArgumentException(
                $"{Subject.Name} needs {tesla ?? input.Name} ({(tesla is null ? input.Meaning : "field in tesla")}): "
                + $"add {tesla ?? input.Name}=VALUES, each {input.Range}.");
            given.Add(new Sweep(input.Name, [value]));
            sweeps.Add(given[0]);
        }

        double factor = given[0].Name == tesla ? kelvinPerTesla : 1;
        Array.ForEach(given[0].Values, value => input.Require(value * factor));
        return (sweeps.IndexOf(given[0]), factor);
    }
}
