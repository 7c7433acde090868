namespace SpinIceTheory;

/// <summary>Where a line of first-order transitions ends. All but the magnetization are in kelvin.</summary>
internal readonly record struct CriticalPoint(double Alpha, double Temperature, double Field, double Magnetization);

/// <summary>The equal-area field and the two spinodals, in kelvin, and the magnetizations that coexist.</summary>
internal readonly record struct Coexistence(
    double Field, double LowerSpinodal, double UpperSpinodal, double LowMagnetization, double HighMagnetization);

/// <summary>
/// Eq. 4.2 in the effective field b + αm (Sec. VI), derived in <c>derivations/molecular-field.md</c>. A state is named
/// by its detuning x = (b + αm − 6J)/T, and lies at the reduced field (b − 6J)/α = (T/α) x − m(x).
/// </summary>
internal static class MolecularField
{
    private const double Widest = BetheCavity.WidestDetuning;

    private static readonly Parameter Alpha =
        new("alpha", "molecular field: b becomes b + αm", "K") { Min = 0, ExcludesMin = true };

    /// <summary>The detuning at which Eq. 4.2 is steepest, and T ∂m/∂b there.</summary>
    public static (double Detuning, double Slope) Steepest { get; } = FindSteepest();

    public static Curve Curve { get; } = new(
        "molecular-field",
        "The stable magnetization with a molecular field",
        "Sec. VI",
        [Inputs.Temperature, Inputs.Field, Inputs.Exchange, Alpha],
        [Quantity.Magnetization],
        values => [Magnetization(values[0], values[1], values[2], values[3])]);

    public static Curve CoexistenceCurve { get; } = new(
        "coexistence",
        "The equal-area line and the spinodals; above T_c, the steepest point",
        "Sec. VI",
        [Inputs.Temperature, Inputs.Exchange, Alpha],
        [
            new("b_transition", "equal-area field", "K"),
            new("b_lower", "lower spinodal", "K"),
            new("b_upper", "upper spinodal", "K"),
            new("m_low", "magnetization just below the jump", "μ per spin"),
            new("m_high", "magnetization just above the jump", "μ per spin"),
        ],
        values =>
        {
            var (field, lower, upper, low, high) = Coexistence(values[0], values[1], values[2]);
            return [field, lower, upper, low, high];
        });

    public static Curve CriticalCurve { get; } = new(
        "critical-point",
        "Where the first-order line of the molecular-field model ends",
        "Sec. VI",
        [Inputs.Exchange, Alpha],
        [
            new("T_c", "critical temperature", "K"),
            new("b_c", "critical field", "K"),
            new("m_c", "critical magnetization", "μ per spin"),
        ],
        values =>
        {
            CriticalPoint point = Critical(values[0], values[1]);
            return [point.Temperature, point.Field, point.Magnetization];
        });

    public static CriticalPoint Critical(double exchange, double alpha) => new(
        Alpha.Require(alpha),
        alpha * Steepest.Slope,
        Crossings.HighField(exchange) + alpha * ReducedField(Steepest.Slope, Steepest.Detuning),
        M(Steepest.Detuning));

    /// <summary>The critical point for the α that puts it at this field, which must lie below 6J.</summary>
    public static CriticalPoint CriticalAtField(double field, double exchange) =>
        Critical(exchange, (field - Crossings.HighField(exchange)) / ReducedField(Steepest.Slope, Steepest.Detuning));

    /// <summary>The critical point for the α that puts it at this temperature.</summary>
    public static CriticalPoint CriticalAtTemperature(double temperature, double exchange) =>
        Critical(exchange, temperature / Steepest.Slope);

    /// <summary>The magnetization of the state of lowest free energy, in μ per spin.</summary>
    public static double Magnetization(double temperature, double field, double exchange, double alpha)
    {
        double t = temperature / Alpha.Require(alpha);
        if (t >= Steepest.Slope)
        {
            double bare = Math.Clamp(Bethe.Detuning(temperature, field, exchange), -2 * Widest, 2 * Widest);
            return M(Roots.OfIncreasing(x => x - M(x) / t - bare, -Widest, Widest));
        }

        double reduced = Bethe.Detuning(alpha, field, exchange);
        var (low, high) = Branches(t, Math.Clamp(reduced, -Widest, Widest), Spinodals(t));
        return M(reduced < EqualArea(t) ? low : high);
    }

    public static Coexistence Coexistence(double temperature, double exchange, double alpha)
    {
        double critical = Crossings.HighField(exchange);
        double t = Inputs.Temperature.Require(temperature) / Alpha.Require(alpha);
        if (t >= Steepest.Slope)
        {
            double m = M(Steepest.Detuning);
            double field = critical + temperature * Steepest.Detuning - alpha * m;
            return new(field, field, field, m, m);
        }

        var spinodals = Spinodals(t);
        double reduced = EqualArea(t);
        var (low, high) = Branches(t, reduced, spinodals);
        return new(
            critical + alpha * reduced,
            critical + alpha * ReducedField(t, spinodals.High),
            critical + alpha * ReducedField(t, spinodals.Low),
            M(low),
            M(high));
    }

    /// <summary>The slope peaks where y = x² solves 4y³ − 8y² − 5y + 1 = 0.</summary>
    private static (double Detuning, double Slope) FindSteepest()
    {
        double y = Roots.OfIncreasing(y => ((8 - 4 * y) * y + 5) * y - 1, 0, 0.5);
        double z = Math.Sqrt(y) / (1 - 2 * y);
        return (-3 * Math.Log(z), Bethe.Susceptibility(z));
    }

    /// <summary>The detunings at which the slope of Eq. 4.2 equals t = T/α: the ends of the stable branches.</summary>
    private static (double Low, double High) Spinodals(double t) => (
        Roots.OfIncreasing(x => BetheCavity.AtDetuning(x).Susceptibility - t, -Widest, Steepest.Detuning),
        Roots.OfIncreasing(x => t - BetheCavity.AtDetuning(x).Susceptibility, Steepest.Detuning, Widest));

    private static (double Low, double High) Branches(double t, double reduced, (double Low, double High) ends) => (
        Roots.OfIncreasing(x => ReducedField(t, x) - reduced, -Widest, ends.Low),
        Roots.OfIncreasing(x => ReducedField(t, x) - reduced, ends.High, Widest));

    /// <summary>The reduced field at which both branches have one free energy, −α(tS + reduced·m + m²/2).</summary>
    private static double EqualArea(double t)
    {
        var spinodals = Spinodals(t);
        double Advantage(double reduced)
        {
            var (low, high) = Branches(t, reduced, spinodals);
            double entropyGain = BetheCavity.AtDetuning(high).Entropy - BetheCavity.AtDetuning(low).Entropy;
            return t * entropyGain + (M(high) - M(low)) * (reduced + (M(high) + M(low)) / 2);
        }

        return Roots.OfIncreasing(Advantage, ReducedField(t, spinodals.High), ReducedField(t, spinodals.Low));
    }

    private static double ReducedField(double t, double x) => t * x - M(x);

    private static double M(double x) => BetheCavity.AtDetuning(x).Magnetization;
}
