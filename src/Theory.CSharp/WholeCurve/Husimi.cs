namespace SpinIceTheory;

/// <summary>
/// The model of Eq. 2.2 solved on the Husimi tree of tetrahedra: one theory from zero field to saturation, at any
/// temperature. It is derived in <c>derivations/husimi.md</c>.
/// </summary>
public static class Husimi
{
    /// <summary>Below this b/T the moment is a small difference, and is taken from its slope instead.</summary>
    private const double WeakField = 1e-3;

    private static readonly Parameter Exchange = new("J", "effective exchange", "K") { Min = 0, Default = 1 };

    internal static Curve Curve { get; } = new(
        "husimi",
        "The whole magnetization curve, on the Husimi tree of tetrahedra",
        "Eq. 2.2",
        [Inputs.Temperature, Inputs.Field, Exchange],
        [Quantity.Magnetization, Quantity.Entropy, Quantity.Energy, Quantity.HeatCapacity, Quantity.Susceptibility],
        values =>
        {
            HusimiState state = Solve(values[0], values[1], values[2]);
            return [state.Magnetization, state.Entropy, state.Energy, state.HeatCapacity, state.Susceptibility];
        });

    internal static Curve IceCurve { get; } = new(
        "husimi-ice",
        "From zero field to the plateau, on the Husimi tree with strict ice rules",
        "Sec. III",
        [Inputs.SignedReducedField],
        [Quantity.Magnetization, Quantity.Entropy, Quantity.Susceptibility],
        values =>
        {
            HusimiState state = SolveIce(values[0]);
            return [state.Magnetization, state.Entropy, state.Susceptibility];
        });

    /// <summary>The equilibrium state.</summary>
    /// <param name="temperature">T &gt; 0, in kelvin.</param>
    /// <param name="field">b = μB/k_B along [111], of either sign, in kelvin.</param>
    /// <param name="exchange">J ≥ 0, in kelvin.</param>
    /// <exception cref="ArgumentException">A value is out of range.</exception>
    public static HusimiState Solve(double temperature, double field, double exchange = 1)
    {
        Inputs.Temperature.Require(temperature);
        Exchange.Require(exchange);
        double strength = Math.Abs(Inputs.Field.Require(field));
        var tetrahedron = new HusimiTetrahedron(temperature, strength, exchange);

        // The two-point Gauss rule for ∫ chi dh is exact through h³, and chi is even.
        double h = strength / temperature;
        double magnetization = h < WeakField
            ? h * new HusimiTetrahedron(temperature, strength / Math.Sqrt(3), exchange).Susceptibility
            : tetrahedron.Magnetization;
        return new HusimiState
        {
            Magnetization = field < 0 ? -magnetization : magnetization,
            Entropy = tetrahedron.Entropy,
            Energy = exchange * tetrahedron.ExchangeEnergy - strength * magnetization,
            HeatCapacity = tetrahedron.HeatCapacity,
            Susceptibility = tetrahedron.Susceptibility,
        };
    }

    /// <summary>The magnetization at h = b/T when T ≪ J, in μ per spin.</summary>
    internal static double IceMagnetization(double h) => SolveIce(h).Magnetization;

    /// <summary>The state when J is so large that every weight outside the ice rules underflows.</summary>
    internal static HusimiState SolveIce(double h) =>
        Solve(1, Math.Clamp(Inputs.SignedReducedField.Require(h), -1e4, 1e4), 1e6);
}
