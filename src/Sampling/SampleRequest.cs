using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>
/// One point to simulate, and for how long: set <see cref="Sweeps"/> or <see cref="TargetError"/>. With neither, the
/// run takes about half a second of one core, or longer on a lattice that needs it.
/// </summary>
public sealed class SampleRequest
{
    internal const long MostSweeps = 1_000_000_000_000_000;

    /// <summary>Asks for a sampler at named parameter values, in the units of its parameters.</summary>
    /// <exception cref="ArgumentException">A parameter is unknown, missing or out of range.</exception>
    public SampleRequest(Sampler sampler, params (string Name, double Value)[] values)
    {
        ArgumentNullException.ThrowIfNull(sampler);
        double[] bound = Parameter.Bind(sampler.Name, sampler.Parameters, values);
        Sampler = sampler;
        Values = Array.AsReadOnly(bound);
        Model = sampler.Bind(bound);
    }

    /// <summary>The model to simulate.</summary>
    public Sampler Sampler { get; }

    /// <summary>The value of each of <see cref="Sampler.Parameters"/>, in that order, defaults included.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The sweeps to measure, summed over all replicas. A sweep visits each spin once on average.</summary>
    public long? Sweeps
    {
        get;
        init => field = value is null or (>= 1 and <= MostSweeps)
            ? Alone(value, TargetError is not null)
            : throw new ArgumentException(
                Invariant($"{value} sweeps is out of range: give a whole number from 1 to {MostSweeps:0e0}."));
    }

    /// <summary>Run until the standard error of the first observable is at most this, in its unit.</summary>
    public double? TargetError
    {
        get;
        init => field = value is null or (> 0 and < double.PositiveInfinity)
            ? Alone(value, Sweeps is not null)
            : throw new ArgumentException(Invariant($"A target error of {value} is out of range: give a number > 0."));
    }

    internal Model Model { get; }

    /// <summary>Equal for requests that give the same numbers.</summary>
    internal string Key => Invariant($"{this} sweeps={Sweeps} error={TargetError}");

    /// <summary>The value of a parameter, in its unit.</summary>
    /// <exception cref="ArgumentException">The sampler has no such parameter.</exception>
    public double this[string parameter] => Named.Any(each => each.Name == parameter)
        ? Named.First(each => each.Name == parameter).Value
        : throw new ArgumentException($"{Sampler.Name} has no parameter '{parameter}'.");

    private IEnumerable<(string Name, double Value)> Named =>
        Sampler.Parameters.Select((parameter, i) => (parameter.Name, Values[i]));

    /// <summary>The point as it is typed, such as <c>ice L=4 h=0.5</c>.</summary>
    public override string ToString() =>
        string.Join(' ', Named.Select(each => Invariant($"{each.Name}={each.Value}")).Prepend(Sampler.Name));

    /// <summary>The same point, measured for as many sweeps as the model expects to make in this time.</summary>
    internal SampleRequest WithSeconds(double coreSeconds) => new(Sampler, [.. Named])
    {
        Sweeps = (long)Math.Ceiling(coreSeconds * 1e9 / Model.SweepNanoseconds) * Model.Replicas,
    };

    private static T? Alone<T>(T? value, bool otherIsSet)
        where T : struct => value is not null && otherIsSet
        ? throw new ArgumentException("Both a number of sweeps and a target error are given: give one of them.")
        : value;
}
