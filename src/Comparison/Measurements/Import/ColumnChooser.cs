using System.Globalization;

namespace SpinIceTheory.Comparison.Measurements;

internal sealed record Column(Heading Heading, Unit Unit)
{
    public int Index => Heading.Index;

    public override string ToString() => $"{Heading.Label} in {Unit.Symbol}";
}

/// <summary>The columns to read. A null column has one value for all rows, which the options give.</summary>
/// <param name="Temperature">The column of temperatures.</param>
/// <param name="Field">The column of applied fields.</param>
/// <param name="Moments">In one unit. A row's moment is in the first of them that is filled.</param>
internal sealed record Columns(Column? Temperature, Column? Field, IReadOnlyList<Column> Moments);

/// <summary>Decides which columns to read and in which units, or says which options would decide it.</summary>
internal sealed class ColumnChooser(Layout layout, ImportOptions options, List<string> notes)
{
    private const int MaxListed = 20;

    /// <summary>
    /// Quantum Design's names for the DC moment. Where M-DC exists, "Moment" is the AC amplitude. The MPMS3 fills
    /// "Moment" in VSM mode and both centred fits in DC mode, and one file can hold both modes.
    /// </summary>
    private static readonly string[][] InstrumentMoments =
        [["mdc"], ["dcmoment"], ["moment", "dcmomentfreectr", "dcmomentfixedctr"], ["longmoment"]];

    private static readonly Dictionary<string, string> OwnUnits =
        new() { ["T"] = "K", ["B"] = "T", ["b"] = "K", ["m"] = "mu" };

    private readonly List<string> questions = [];
    private bool mustListColumns;

    /// <summary>The table is one that spinice wrote, whose names fix their units.</summary>
    private bool IsOwnTable => Own("T") is not null && Own("m") is not null && (Own("B") ?? Own("b")) is not null;

    public Columns Choose()
    {
        Column? temperature = options.Temperature is null ? Choose(Role.Temperature).FirstOrDefault() : null;
        Column? field = options.Field is null ? Choose(Role.Field).FirstOrDefault() : null;
        Column[] moments = Choose(Role.Moment);
        int[] taken = [.. new[] { temperature, field }.Concat(moments).OfType<Column>().Select(column => column.Index)];
        if (taken.Distinct().Count() < taken.Length)
        {
            Ask("one column is taken twice: give --temperature-column, --field-column and --moment-column");
        }

        return questions.Count == 0
            ? new Columns(temperature, field, moments)
            : throw new InvalidDataException(string.Join("; ", questions) + "." + (mustListColumns ? Listing() : ""));
    }

    private Column[] Choose(Role role)
    {
        Heading[] headings = role.Chosen(options).Column is string wanted ? Named(role, wanted) : Recognised(role);
        return
        [
            .. headings.Select(heading => UnitOf(role, heading) is Unit unit ? new Column(heading, unit) : null)
                .OfType<Column>(),
        ];
    }

    private Heading[] Named(Role role, string wanted)
    {
        Heading[] found = [.. layout.Headings.Where(heading => heading.IsCalled(wanted, StringComparison.Ordinal))];
        if (found is [])
        {
            found = int.TryParse(wanted, CultureInfo.InvariantCulture, out int number)
                ? [.. layout.Headings.Where(heading => heading.Index == number - 1)]
                : [.. layout.Headings.Where(heading => heading.IsCalled(wanted, StringComparison.OrdinalIgnoreCase))];
        }

        return found is [_] ? found : Ask(
            $"{Wording.Quote(wanted)} names {Wording.Count(found.Length, "column")}: " +
            $"give {role.ColumnOption} one heading or number");
    }

    private Heading[] Recognised(Role role)
    {
        int rank = layout.Headings.Select(role.Rank).Append(1).Max();
        Heading[] best = [.. layout.Headings.Where(heading => role.Rank(heading) == rank)];
        Heading[] filled = [.. best.Where(IsFilled)];
        Heading[] chosen = Conventional(role, best) ?? (best is [_] ? best : filled is [_] ? filled : []);
        if (chosen is [])
        {
            string constant = role == Role.Moment ? "" : $", or --{role.Name} for one value";
            string cause = best is []
                ? $"no column is recognised as the {role.Name}"
                : $"the {role.Name} could be {string.Join(" or ", best.Take(MaxListed).Select(one => one.Label))}";
            return Ask($"{cause}: give {role.ColumnOption}{constant}");
        }

        string[] others =
        [
            .. layout.Headings.Except(chosen.Where(IsFilled).Take(1))
                .Where(heading => role.Rank(heading) > 1 && IsFilled(heading))
                .Take(MaxListed).Select(heading => heading.Label),
        ];
        if (others is not [] && !IsOwnTable)
        {
            notes.Add($"{role.ColumnOption} chooses among the other {role.Name} columns: {string.Join(", ", others)}");
        }

        return chosen;
    }

    /// <summary>The columns that spinice or a Quantum Design instrument is known to use, if it wrote this.</summary>
    private Heading[]? Conventional(Role role, Heading[] candidates)
    {
        if (IsOwnTable)
        {
            return [(role == Role.Temperature ? Own("T") : role == Role.Field ? Own("B") ?? Own("b") : OwnMoment())!];
        }

        if (!layout.IsInstrument && !candidates.Any(heading => heading.Key is "mdc" or "dcmomentfreectr"))
        {
            return null;
        }

        string[][] preferences = role == Role.Moment ? InstrumentMoments : [["temperature"], ["magneticfield"]];
        Heading[]? found = preferences
            .Select(keys => keys.SelectMany(key => candidates.Where(heading => heading.Key == key).Take(1)).ToArray())
            .FirstOrDefault(headings => headings is not []);
        return found is null ? null : [.. found.Where(heading => heading.Unit == found[0].Unit)];
    }

    private Unit? UnitOf(Role role, Heading heading)
    {
        if (role.Chosen(options).Unit is not null)
        {
            return role.Given(options);
        }

        string? symbol = heading.Unit;
        if (symbol is null && IsOwnTable && OwnUnits.TryGetValue(heading.Text, out symbol))
        {
            notes.Add($"{heading.Label} has no unit: taken in {symbol}, as spinice writes it ({role.UnitOption})");
        }
        else if (symbol is null && role == Role.Temperature)
        {
            symbol = "K";
            notes.Add($"{heading.Label} has no unit: taken in K ({role.UnitOption})");
        }

        Unit? unit = symbol is null ? null : role.ParseUnit(symbol);
        if (unit is null)
        {
            string fault = symbol is null ? "no unit" : $"the unknown unit {Wording.Quote(symbol)}";
            questions.Add($"the {role.Name} {heading.Label} has {fault}: give {role.UnitOption} ({role.Units})");
        }

        return unit;
    }

    /// <summary>
    /// A curve or a simulation may have had another μ than the material, so its column in μ_B comes before m. An
    /// imported table also holds the moment as measured, for when m is missing or made anew.
    /// </summary>
    private Heading? OwnMoment()
    {
        if (options is { Material: not null, MomentUnit: null }
            && layout.Headings.FirstOrDefault(heading => heading.Text == "m_muB_per_ion") is Heading absolute)
        {
            return absolute;
        }

        return IsFilled(Own("m")!) && Role.Moment.Given(options, "mu").Dimension == Dimension.ReducedMoment
            ? Own("m")
            : Own("moment") ?? Own("m");
    }

    private bool IsFilled(Heading heading) => layout.Sample.Any(row => row.IsNumber(heading.Index));

    private Heading? Own(string name) =>
        layout.Headings.FirstOrDefault(heading => heading.Text == name && heading.Unit is null);

    private Heading[] Ask(string question)
    {
        questions.Add(question);
        mustListColumns = true;
        return [];
    }

    private string Listing() => layout.HeaderLine == 0
        ? $" There is no header: the columns are numbered 1 to {layout.Headings.Count}."
        : " The columns are " + string.Join(", ", layout.Headings.Where(heading => heading.Text != "").Take(MaxListed)
            .Select(heading => $"{heading.Index + 1} {heading.Label}"))
            + (layout.Headings.Count > MaxListed ? ", …" : ".");
}
