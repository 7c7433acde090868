#if SAMPLING
namespace SpinIceTheory.Sampling;
#else
namespace SpinIceTheory;
#endif

/// <summary>One output of a curve or a sampler.</summary>
public sealed class Quantity
{
    internal Quantity(string name, string meaning, string unit = "")
    {
        Name = name;
        Meaning = meaning;
        Unit = unit;
    }

    /// <summary>The name of its column.</summary>
    public string Name { get; }

    /// <summary>What it stands for, in a few words.</summary>
    public string Meaning { get; }

    /// <summary>The unit, such as <c>μ per spin</c>; empty for a pure number.</summary>
    public string Unit { get; }

    internal static Quantity Magnetization { get; } = new("m", "magnetization", "μ per spin");

    internal static Quantity Entropy { get; } = new("S", "entropy", "k_B per spin");

    internal static Quantity Energy { get; } = new("E", "energy", "K per spin");

    internal static Quantity HeatCapacity { get; } = new("C", "heat capacity", "k_B per spin");

    internal static Quantity Susceptibility { get; } = new("chi", "susceptibility T ∂m/∂b");
}
