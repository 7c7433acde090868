namespace SpinIceTheory.Comparison.Measurements;

/// <summary>A reading with its m, in units of the material's nominal moment.</summary>
internal readonly record struct Point(double Temperature, double Field, double Magnetization);

/// <summary>The Husimi theory of a sample of finite shape, as a magnetometer sees it.</summary>
/// <param name="Material">Sets the density of ions, and the nominal moment in which m is counted.</param>
/// <param name="Values">J, μ and N, in the order of <see cref="Parameters"/>.</param>
internal sealed record SampleModel(Material Material, double[] Values)
{
    public static IReadOnlyList<ModelParameter> Parameters { get; } =
    [
        new(FitParameters.Exchange, "J", Min: 1e-3, Max: 1e3),
        new(FitParameters.Moment, "moment", Min: 1e-3, Max: 1e3),
        new(FitParameters.Demagnetization, "demag", Min: 0, Max: 1),
    ];

    public double Exchange => Values[0];

    public double Moment => Values[1];

    public double Demagnetization => Values[2];

    /// <summary>The moment over the nominal one.</summary>
    public double Scale => Moment / Material.Moment;

    public double KelvinPerTesla => Moment * PhysicalConstants.KelvinPerTesla;

    /// <summary>μ₀M in tesla at nominal m = 1. Without a lattice constant N is 0, and this goes unused.</summary>
    private double Polarization =>
        Material.LatticeConstant is null ? 0 : PhysicalConstants.VacuumPermeability * Material.ToAmperesPerMetre(1);

    /// <summary>B − Nμ₀M, in tesla.</summary>
    public double InternalField(double applied, double nominal) => applied - (Demagnetization * Polarization * nominal);

    /// <summary>The nominal m at a point's temperature and applied field.</summary>
    public double Predict(Point point) => Scale * Solve(point).State.Magnetization;

    /// <summary>The nominal m, and its derivatives by the three parameters.</summary>
    public double Predict(Point point, Span<double> gradient)
    {
        (double b, HusimiState state) = Solve(point);
        double m = state.Magnetization;
        double slope = state.Susceptibility / point.Temperature;
        double step = 1e-6 * Math.Min(Exchange, point.Temperature);
        double byExchange = (Husimi.Solve(point.Temperature, b, Exchange + step).Magnetization - m) / step;

        // Any change of m moves the demagnetising field against it, which damps all three derivatives alike.
        double feedback = Feedback(Demagnetization);
        double damped = Scale / (1 + (feedback * slope));
        gradient[0] = damped * byExchange;
        gradient[1] = ((Scale * m) + (damped * slope * (b - (feedback * m)))) / Moment;
        gradient[2] = -damped * slope * Feedback(1) * m;
        return Scale * m;
    }

    /// <summary>The demagnetising field in kelvin at m = 1.</summary>
    private double Feedback(double factor) => factor * Polarization * Scale * KelvinPerTesla;

    /// <summary>
    /// Solves b + αm(b) = b_applied by Newton's method in a bracket. Correcting the field with the measured m instead
    /// would put noise on both axes, and that biases a fit.
    /// </summary>
    private (double InternalField, HusimiState State) Solve(Point point)
    {
        double applied = KelvinPerTesla * point.Field;
        double alpha = Feedback(Demagnetization);
        (double low, double high) = (applied - (alpha / 2), applied + (alpha / 2));
        double b = Math.Clamp(applied - (alpha * point.Magnetization / Scale), low, high);
        double lastExcess = double.PositiveInfinity;
        for (int round = 0; ; round++)
        {
            HusimiState state = Husimi.Solve(point.Temperature, b, Exchange);
            double excess = b + (alpha * state.Magnetization) - applied;
            if (Math.Abs(excess) <= 1e-11 * (point.Temperature + Math.Abs(applied)) || round == 100)
            {
                return (b, state);
            }

            (low, high) = excess > 0 ? (low, b) : (b, high);
            double next = b - (excess / (1 + (alpha * state.Susceptibility / point.Temperature)));
            bool converges = next >= low && next <= high && Math.Abs(excess) < lastExcess / 2;
            (b, lastExcess) = (converges ? next : (low + high) / 2, Math.Abs(excess));
        }
    }
}

/// <summary>A parameter of <see cref="SampleModel"/>, with its name in <c>--free</c> and its bounds.</summary>
internal sealed record ModelParameter(FitParameters Flag, string Name, double Min, double Max);
