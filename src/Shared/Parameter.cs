using System.Globalization;

// Curves and samplers describe themselves alike, yet Sampling may not refer to a theory project.
// This folder is therefore compiled into both.
#if SAMPLING
namespace SpinIceTheory.Sampling;
#else
namespace SpinIceTheory;
#endif

/// <summary>One input of a curve or a sampler. Help, listings and validation all read this description.</summary>
public sealed class Parameter
{
    internal Parameter(string name, string meaning, string unit = "")
    {
        Name = name;
        Meaning = meaning;
        Unit = unit;
    }

    /// <summary>The name, as typed in <c>name=values</c>.</summary>
    public string Name { get; }

    /// <summary>What it stands for, in a few words.</summary>
    public string Meaning { get; }

    /// <summary>The unit, such as <c>K</c>; empty for a pure number.</summary>
    public string Unit { get; }

    /// <summary>The value taken when none is given, in <see cref="Unit"/>; null if one is required.</summary>
    public double? Default { get; internal init; }

    /// <summary>The allowed values in words, such as "a whole number from 1 to 64".</summary>
    public string Range
    {
        get
        {
            string kind = IsInteger ? "a whole number" : "a number";
            return (double.IsFinite(Min), double.IsFinite(Max)) switch
            {
                (true, true) when ExcludesMin => $"{kind} above {Show(Min)}, up to {Show(Max)}",
                (true, true) => $"{kind} from {Show(Min)} to {Show(Max)}",
                (true, false) => $"{kind} {(ExcludesMin ? ">" : ">=")} {Show(Min)}",
                (false, true) => $"{kind} <= {Show(Max)}",
                _ => IsInteger ? kind : "a finite number",
            };
        }
    }

    internal double Min { get; init; } = double.NegativeInfinity;

    internal double Max { get; init; } = double.PositiveInfinity;

    internal bool ExcludesMin { get; init; }

    internal bool IsInteger { get; init; }

    /// <summary>Returns the value, or throws an <see cref="ArgumentException"/> that names the allowed range.</summary>
    internal double Require(double value)
    {
        bool allowed = double.IsFinite(value) && (ExcludesMin ? value > Min : value >= Min) && value <= Max
            && (!IsInteger || double.IsInteger(value));
        return allowed ? value : throw new ArgumentException($"{Name} = {Show(value)} is out of range: give {Range}.");
    }

    /// <summary>Puts named values in the order of <paramref name="parameters"/>, checked, with defaults.</summary>
    internal static double[] Bind(
        string owner, IReadOnlyList<Parameter> parameters, IEnumerable<(string Name, double Value)> values)
    {
        var given = new Dictionary<string, double>();
        foreach ((string name, double value) in values)
        {
            if (parameters.All(parameter => parameter.Name != name))
            {
                string known = string.Join(", ", parameters.Select(parameter => parameter.Name));
                throw new ArgumentException($"{owner} has no parameter '{name}': it takes {known}.");
            }

            if (!given.TryAdd(name, value))
            {
                throw new ArgumentException($"{name} is given twice: give it once.");
            }
        }

        return [.. parameters.Select(parameter => parameter.Require(
            given.TryGetValue(parameter.Name, out double value)
                ? value
                : parameter.Default ?? throw new ArgumentException(
                    $"{owner} needs {parameter.Name} ({parameter.Meaning}): give {parameter.Range}.")))];
    }

    private static string Show(double value) => value.ToString(CultureInfo.InvariantCulture);
}
