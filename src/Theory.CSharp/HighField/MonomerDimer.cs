namespace SpinIceTheory;

/// <summary>The model of Eq. 4.1 on the infinite lattice, by transfer matrices, with an error estimate.</summary>
public static class MonomerDimer
{
    /// <summary>The monomer density falls as z to minus this power: 2/(2 − κ/2).</summary>
    internal const double MonomerExponent = 2 / (2 - Heights.Kappa / 2);

    /// <summary>Below this z the series is exact to rounding, and keeps the digits of the small entropy.</summary>
    private const double Dilute = 0.1;

    /// <summary>Above this z the correlation length outgrows the matrices, and critical scaling takes over.</summary>
    private const double Critical = 200;

    private const double Rounding = 4e-15;

    private static readonly Lazy<MonomerDimerState> LastSolved = new(() => ByTransferMatrix(Critical));

    internal static Curve Curve { get; } = new(
        "monomer-dimer",
        "Between the plateaux, exactly, by corner transfer matrices",
        "Eq. 4.1",
        [Inputs.Fugacity],
        [
            Quantity.Magnetization,
            Quantity.Entropy,
            new("m_err", "numerical error of m", Quantity.Magnetization.Unit),
            new("S_err", "numerical error of S", Quantity.Entropy.Unit),
        ],
        values =>
        {
            MonomerDimerState state = Solve(values[0]);
            return [state.Magnetization, state.Entropy, state.MagnetizationError, state.EntropyError];
        });

    /// <summary>The equilibrium state at the pure number z &gt; 0, where a dimer weighs z².</summary>
    /// <exception cref="ArgumentException">z is not a positive number.</exception>
    public static MonomerDimerState Solve(double z) => Inputs.Fugacity.Require(z) switch
    {
        < Dilute => NagleSeries.Solve(z) with { MagnetizationError = Rounding, EntropyError = Rounding },
        <= Critical => ByTransferMatrix(z),
        _ => WithErrors(Scaled(z, 2), Scaled(z, 2 * MonomerExponent), Math.Pow(Critical / z, MonomerExponent)),
    };

    /// <summary>−Δ ln n/Δ ln z of the monomer density n between two fugacities.</summary>
    internal static double LocalExponent(double from, double to) =>
        Math.Log(Solve(from).MonomerDensity / Solve(to).MonomerDensity) / Math.Log(to / from);

    /// <summary>The error is the change on keeping more states, which overstates that of the finer result.</summary>
    private static MonomerDimerState ByTransferMatrix(double z)
    {
        var lattice = new CornerTransferMatrix(z);
        MonomerDimerState Keeping(int states)
        {
            var (logSum, monomers) = lattice.Converge(states, tolerance: 1e-15 * Math.Max(1, z * z));
            return FromMonomers(z, logSum, monomers);
        }

        (int fewer, int more) = z <= 4 ? (8, 12) : (16, 24);
        MonomerDimerState coarse = Keeping(fewer);
        return WithErrors(Keeping(more), coarse);
    }

    /// <summary>
    /// Continues ln Z as the plateau's value plus A z^(−8/7) plus one correction, matched in value and slope at the
    /// last solved point. The next two powers are 2 and 16/7, and the choice between them measures the error.
    /// </summary>
    private static MonomerDimerState Scaled(double z, double nextPower)
    {
        MonomerDimerState last = LastSolved.Value;
        double plateau = 4 * IceEntropy.Plateau;
        double excess = last.LogPartitionFunction - 2 * Math.Log(Critical) - plateau;
        double next = (2 * last.MonomerDensity - MonomerExponent * excess) / (nextPower - MonomerExponent);
        double first = (excess - next) * Math.Pow(Critical / z, MonomerExponent);
        double second = next * Math.Pow(Critical / z, nextPower);
        return FromMonomers(z, plateau + first + second, (MonomerExponent * first + nextPower * second) / 2);
    }

    /// <summary>The state, from ln Z per cell with a dimer weighing 1 and a monomer 1/z.</summary>
    private static MonomerDimerState FromMonomers(double z, double logSum, double monomers) => new()
    {
        LogPartitionFunction = logSum + 2 * Math.Log(z),
        MonomerDensity = monomers,
        Entropy = (logSum + 2 * monomers * Math.Log(z)) / 4,
    };

    /// <summary>Takes the errors from a second estimate, and adds a share of those at the last solved point.</summary>
    private static MonomerDimerState WithErrors(MonomerDimerState best, MonomerDimerState other, double share = 0)
    {
        MonomerDimerState inherited = share > 0 ? LastSolved.Value : default;
        return best with
        {
            MagnetizationError =
                Math.Abs(best.Magnetization - other.Magnetization) + share * inherited.MagnetizationError + Rounding,
            EntropyError = Math.Abs(best.Entropy - other.Entropy) + share * inherited.EntropyError + Rounding,
        };
    }
}
