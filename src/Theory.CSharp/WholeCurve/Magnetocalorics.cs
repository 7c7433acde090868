namespace SpinIceTheory;

/// <summary>Adiabatic sweeps of the field (Sec. VII), derived in <c>derivations/magnetocalorics.md</c>.</summary>
public static class Magnetocalorics
{
    /// <summary>An entropy this close to its limit has too few digits left; its leading terms take over.</summary>
    private const double Unresolved = 1e-9;

    /// <summary>The search for a temperature covers e^±50 times the largest energy.</summary>
    private const double LogSpan = 50;

    private static readonly double PlateauEntropy = Math.Log(4.0 / 3) / 4;
    private static readonly double PeakEntropy = Bethe.Entropy(1);
    private static readonly Parameter FinalField = new("b_final", "field μB/k_B at the end of the sweep", "K");
    private static readonly Parameter Entropy = EntropyUpTo(0.6931);
    private static readonly Parameter BetheEntropy = EntropyUpTo(0.2907);
    private static readonly Quantity Temperature = new("T", "temperature; 0 below the residual entropy", "K");

    internal static Curve CoolingCurve { get; } = new(
        "cool",
        "The final temperature of an adiabatic sweep, on the Husimi tree",
        "Sec. VII",
        [Inputs.Temperature, Inputs.Field, FinalField, Inputs.Exchange],
        [new("T_final", "final temperature; 0 below the residual entropy", "K"), Quantity.Entropy],
        values =>
        [
            FinalTemperature(values[0], values[1], values[2], values[3]),
            Husimi.Solve(values[0], values[1], values[3]).Entropy,
        ]);

    internal static Curve IsentropeCurve { get; } = new(
        "isentrope",
        "A line of constant entropy, on the Husimi tree",
        "Sec. VII",
        [Entropy, Inputs.Field, Inputs.Exchange],
        [Temperature],
        values => [Isentrope(values[0], values[1], values[2])]);

    internal static Curve BetheIsentropeCurve { get; } = new(
        "bethe-isentrope",
        "A line of constant entropy near B_c, in the Bethe approximation",
        "Sec. VII",
        [BetheEntropy, Inputs.PositiveField, Inputs.Exchange],
        [Temperature],
        values => [BetheIsentrope(values[0], values[1], values[2])]);

    /// <summary>The temperature after a reversible adiabatic sweep, in kelvin, on the Husimi tree.</summary>
    /// <param name="temperature">T &gt; 0 at the start, in kelvin.</param>
    /// <param name="field">b = μB/k_B at the start, in kelvin.</param>
    /// <param name="finalField">b at the end, in kelvin.</param>
    /// <param name="exchange">J &gt; 0, in kelvin.</param>
    /// <returns>Zero if the ground states at the final field hold more entropy than the sample has.</returns>
    /// <exception cref="ArgumentException">A value is out of range.</exception>
    public static double FinalTemperature(double temperature, double field, double finalField, double exchange = 1)
    {
        double entropy = Husimi.Solve(temperature, field, Inputs.Exchange.Require(exchange)).Entropy;
        (double start, double end) = (Math.Abs(field), Math.Abs(FinalField.Require(finalField)));
        (double startExcess, double endExcess) = (AboveCritical(start, exchange), AboveCritical(end, exchange));
        if (start == end)
        {
            return temperature;
        }

        if (Math.Log(2) - entropy < Unresolved)
        {
            return AtHighTemperature(temperature, start, end, exchange);
        }

        if (entropy < Unresolved && startExcess > 0 && endExcess > 0)
        {
            // Only single flips out of saturation are left, and they depend on (b − 6J)/T alone.
            return temperature * (endExcess / startExcess);
        }

        bool withinPlateau = start > 0 && end > 0 && startExcess < 0 && endExcess < 0;
        return withinPlateau && entropy - PlateauEntropy < Unresolved
            ? AlongPlateau(temperature, start, end, exchange)
            : TemperatureAt(entropy, end, exchange);
    }

    /// <summary>The temperature, in kelvin, at which the Husimi tree has the given entropy.</summary>
    /// <param name="entropy">S in k_B per spin, between 0 and ln 2.</param>
    /// <param name="field">b = μB/k_B, in kelvin.</param>
    /// <param name="exchange">J &gt; 0, in kelvin.</param>
    /// <returns>Zero if the ground states at this field hold more entropy.</returns>
    /// <exception cref="ArgumentException">A value is out of range.</exception>
    public static double Isentrope(double entropy, double field, double exchange = 1) =>
        TemperatureAt(
            Entropy.Require(entropy), Math.Abs(Inputs.Field.Require(field)), Inputs.Exchange.Require(exchange));

    /// <summary>The same from Eq. 4.3, whose isentropes are straight lines that meet at b = 6J, T = 0.</summary>
    internal static double BetheIsentrope(double entropy, double field, double exchange = 1)
    {
        BetheEntropy.Require(entropy);
        double excess = AboveCritical(field, exchange);
        if (excess < 0 && entropy <= PlateauEntropy)
        {
            return 0;
        }

        double Mismatch(double distance) =>
            -Math.Log(BetheCavity.AtDetuning(Math.CopySign(distance, excess)).Entropy / entropy + double.Epsilon);
        return Math.Abs(excess) / Roots.OfIncreasing(Mismatch, 0, BetheCavity.WidestDetuning);
    }

    private static double TemperatureAt(double entropy, double field, double exchange)
    {
        if (entropy <= ResidualEntropy(field, exchange))
        {
            return 0;
        }

        // A power of two leaves b − 6J as exact as it was.
        double unit = Math.ScaleB(1, Math.ILogB(Math.Max(field, exchange)));
        double Mismatch(double logT) =>
            Math.Log(Husimi.Solve(Math.Exp(logT), field / unit, exchange / unit).Entropy / entropy + double.Epsilon);
        return unit * Math.Exp(Roots.OfIncreasing(Mismatch, -LogSpan, LogSpan));
    }

    /// <summary>To third order, ln 2 − S = (9J² + b²)/6(T + θ)², with θ = J(12J² − 2b²)/(9J² + b²).</summary>
    private static double AtHighTemperature(double temperature, double start, double end, double exchange)
    {
        double Width(double b) => double.Hypot(exchange, b / 3);
        double Theta(double b) => exchange * (10.0 / 3 * Math.Pow(exchange / Width(b), 2) - 2);
        double hot = (temperature + Theta(start)) * (Width(end) / Width(start));
        return double.IsFinite(hot) ? hot - Theta(end) : hot;
    }

    /// <summary>Matches the entropy of the dilute defects, which the plateau's own entropy would swamp.</summary>
    private static double AlongPlateau(double temperature, double start, double end, double exchange)
    {
        // Strings, and tetrahedra with no and with two kagome spins against the field.
        // A third of each gap is taken, which cannot overflow.
        double[] amplitudes = [0.5, 2 * Math.Sqrt(2) / 3, Math.Sqrt(2)];
        double[] Gaps(double b) =>
        [
            Math.Max(b / 9 * 8, double.Epsilon),
            Math.Max(-AboveCritical(b / 16, exchange / 16) / 9 * 16, double.Epsilon),
            exchange / 1.5 + b / 9,
        ];
        double LogDefectEntropy(double[] gaps, double smallestOverT)
        {
            double[] reduced = [.. gaps.Select(gap => Math.Min(gap / gaps.Min() * smallestOverT, 1e300))];
            return Math.Log(reduced.Zip(amplitudes, (x, c) => c * (1 + x) * Math.Exp(smallestOverT - x)).Sum())
                - smallestOverT;
        }

        (double[] before, double[] after) = (Gaps(start), Gaps(end));
        double depth = Math.Min(before.Min() / temperature * 3, 1e20);
        double target = LogDefectEntropy(before, depth);
        double finalDepth = Roots.OfIncreasing(x => target - LogDefectEntropy(after, x), depth / 2, depth * 2);
        return temperature * (after.Min() / before.Min()) * (depth / finalDepth);
    }

    private static double ResidualEntropy(double field, double exchange) => AboveCritical(field, exchange) switch
    {
        > 0 => 0,
        0 => PeakEntropy,
        _ => field > 0 ? PlateauEntropy : IceEntropy.Pauling,
    };

    private static double AboveCritical(double field, double exchange) => Math.FusedMultiplyAdd(-6, exchange, field);

    private static Parameter EntropyUpTo(double most) =>
        new("S", "entropy", "k_B per spin") { Min = 0, ExcludesMin = true, Max = most };
}
