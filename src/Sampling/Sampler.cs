namespace SpinIceTheory.Sampling;

/// <summary>A Monte Carlo model, as it describes itself. Run it with <see cref="Simulation"/>.</summary>
public sealed class Sampler
{
    internal Sampler(
        string name,
        string summary,
        string source,
        IReadOnlyList<Parameter> parameters,
        IReadOnlyList<Quantity> observables,
        Func<double[], Model> bind)
    {
        Name = name;
        Summary = summary;
        Source = source;
        Parameters = parameters;
        Observables = observables;
        Bind = bind;
    }

    /// <summary>Every sampler.</summary>
    public static IReadOnlyList<Sampler> All =>
    [
        IceSampler.Sampler,
        PyrochloreSampler.Sampler,
        KagomeSampler.Sampler,
        DimerSampler.Sampler,
        HexagonSampler.Sampler,
        LayeredSampler.FixedNumber,
        LayeredSampler.FreeNumber,
    ];

    /// <summary>The name, as typed after <c>spinice sample</c>.</summary>
    public string Name { get; }

    /// <summary>What it simulates, in one line.</summary>
    public string Summary { get; }

    /// <summary>Where the paper defines the model.</summary>
    public string Source { get; }

    /// <summary>Its inputs, with their ranges and units.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>What it measures, with units. A target error refers to the first.</summary>
    public IReadOnlyList<Quantity> Observables { get; }

    /// <summary>Gives the model for checked values, in the order of <see cref="Parameters"/>.</summary>
    internal Func<double[], Model> Bind { get; }

    /// <summary>The sampler of this name.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Sampler Find(string name) => All.FirstOrDefault(sampler => sampler.Name == name)
        ?? throw new ArgumentException(
            $"There is no sampler '{name}': choose from {string.Join(", ", All.Select(sampler => sampler.Name))}.");

    internal int IndexOf(string observable)
    {
        string[] names = [.. Observables.Select(quantity => quantity.Name)];
        return Array.IndexOf(names, observable) is >= 0 and var index
            ? index
            : throw new ArgumentException(
                $"{Name} has no observable '{observable}': it measures {string.Join(", ", names)}.");
    }
}
