namespace SpinIceTheory.Sampling;

/// <summary>A reduced field h ≥ 0 on a lattice, and the field in which its states are drawn.</summary>
/// <param name="Size">L, in cubic cells.</param>
/// <param name="H">The field to which averages refer.</param>
/// <param name="Drawn">The field of the chain, at most <paramref name="H"/>.</param>
internal sealed record IceField(int Size, double H, double Drawn)
{
    // A string crosses each kagome plane in about PlaneCrossings × L^(3/2) ways, as measured for L = 8 to 64. The
    // figure bears on the cost of a run, and never on its averages.
    private const double PlaneCrossings = 3.58;

    /// <summary>What each string takes from m: Eq. 3.21.</summary>
    public double PerString => 1 / (6.0 * Size * Size);

    /// <summary>The probability g/(1 + g) of Eq. A2.</summary>
    public double RareCoin => 1 / (1 + Math.Exp(8 * Drawn / 3));

    /// <summary>Draws the states in the field itself, however rare its strings.</summary>
    public static IceField Direct(int size, double h) => new(size, h, h);

    /// <summary>Draws the states in a field that is low enough for strings to come and go.</summary>
    public static IceField Reweighted(int size, double h) =>
        new(size, h, Math.Min(h, (StringEntropy(size) + 1) * 3 / (8 * size)));

    /// <summary>Roughly, the logarithm of the number of states with one string for each state with none.</summary>
    public static double StringEntropy(int size) => size * Math.Log(PlaneCrossings * size * Math.Sqrt(size));

    /// <summary>The Boltzmann factor that takes a state from the drawn field to the true one.</summary>
    public double Weight(int strings) => strings == 0 ? 1 : Math.Exp((Drawn - H) * strings * 8 * Size / 3);
}
