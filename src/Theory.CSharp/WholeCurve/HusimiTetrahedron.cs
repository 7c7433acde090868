using MathNet.Numerics;

namespace SpinIceTheory;

/// <summary>One tetrahedron deep inside the Husimi tree, in a field b ≥ 0.</summary>
/// <remarks>
/// Its 16 states fall into 8 classes: class n + 4d has n kagome spins and d triangular spins against the field.
/// A state weighs t·xⁿ·a^d. The bare weight t carries the tetrahedron's exchange and half the Zeeman energy of its
/// spins, counted from the ground state, so that no weight exceeds 1. The cavity fields x and a stand for the rest of
/// the tree.
/// </remarks>
internal sealed class HusimiTetrahedron
{
    private const int Classes = 8;
    private const int Saturated = 0;
    private const int Plateau = 1;

    /// <summary>A gap, in units of T, whose weight has long underflowed. Larger ones are cut to it.</summary>
    private const double ClosedGap = 1e4;

    private static readonly double[] Multiplicity = [1, 3, 3, 1, 1, 3, 3, 1];

    /// <summary>(Σσ)², which is 0 in an ice state.</summary>
    private static readonly double[] ChargeSquared = [4, 0, 4, 16, 16, 4, 0, 4];

    /// <summary>The moment along the field, in μ/3.</summary>
    private static readonly double[] Moment = [6, 4, 2, 0, 0, -2, -4, -6];

    private static readonly double[] KagomeDown = [0, 1, 2, 3, 0, 1, 2, 3];
    private static readonly double[] TriangularDown = [0, 0, 0, 0, 1, 1, 1, 1];

    /// <summary>The energy of a cell (four spins, two tetrahedra) above the ground state, in units of T.</summary>
    private readonly double[] gap = new double[Classes];
    private readonly double[] probability = new double[Classes];
    private readonly int ground;

    /// <summary>The probability that a given kagome spin points against the field.</summary>
    private readonly double kagome;

    /// <summary>The probability that the triangular spin points against the field.</summary>
    private readonly double triangular;

    public HusimiTetrahedron(double temperature, double field, double exchange)
    {
        // A power of two keeps sums of energies in range, and keeps the degeneracy at b = 6J exact.
        int shift = Math.Max(field, exchange) > 1e300 ? -8 : 0;
        (double b, double j) = (Math.ScaleB(field, shift), Math.ScaleB(exchange, shift));
        ground = Math.FusedMultiplyAdd(-6, j, b) > 0 ? Saturated : Plateau;
        Span<double> bare = stackalloc double[Classes];
        for (int c = 0; c < Classes; c++)
        {
            double thrice = Math.FusedMultiplyAdd(
                3 * (ChargeSquared[c] - ChargeSquared[ground]), j, b * (Moment[ground] - Moment[c]));
            gap[c] = Math.Min(Math.ScaleB(thrice / temperature / 3, -shift), ClosedGap);
            bare[c] = Math.Exp(-gap[c] / 2);
        }

        double x = SolveCavity(bare);
        double a = TriangularField(bare, x).Value;
        CavityFields = (x, a);
        double total = 0;
        for (int c = 0; c < Classes; c++)
        {
            probability[c] = Multiplicity[c] * bare[c] * Math.Pow(x, KagomeDown[c]) * (TriangularDown[c] == 1 ? a : 1);
            total += probability[c];
        }

        for (int c = 0; c < Classes; c++)
        {
            probability[c] /= total;
        }

        kagome = Mean(KagomeDown) / 3;
        triangular = Mean(TriangularDown);
    }

    /// <summary>x and a, which the derivation calls p and a.</summary>
    public (double Kagome, double Triangular) CavityFields { get; }

    public double Magnetization => (1 - kagome - triangular) / 2;

    /// <summary>The exchange energy per spin, in units of J.</summary>
    public double ExchangeEnergy => Mean(ChargeSquared) / 4 - 1;

    public double Susceptibility => Fluctuation(Moment) / 9 / 4;

    public double HeatCapacity => Fluctuation(gap) / 4;

    /// <summary>Two tetrahedra a cell, less the four spins that this counts twice.</summary>
    public double Entropy
    {
        get
        {
            double excited = 0;
            double tetrahedron = 0;
            for (int c = 0; c < Classes; c++)
            {
                if (c != ground)
                {
                    excited += probability[c];
                    tetrahedron += Multiplicity[c] * Elementary.EntropyTerm(probability[c] / Multiplicity[c]);
                }
            }

            tetrahedron += probability[ground] * (Math.Log(Multiplicity[ground]) - SpecialFunctions.Log1p(-excited));
            return (2 * tetrahedron - Elementary.BinaryEntropy(triangular) - 3 * Elementary.BinaryEntropy(kagome)) / 4;
        }
    }

    /// <summary>Solves x·(weight of a kagome spin up) = (weight of it down) by Newton's rule, bracketed.</summary>
    private static double SolveCavity(ReadOnlySpan<double> t)
    {
        const int mostSteps = 100;
        (double lower, double upper) = (0, 2);

        // Start from the Bethe root, which is exact once the triangular spins are pinned.
        double x = 2 * t[Plateau] / (t[Saturated] + double.Hypot(t[Saturated], Math.Sqrt(8) * t[Plateau]));
        for (int step = 0; step < mostSteps; step++)
        {
            var a = TriangularField(t, x);
            var up = Branch(t, x, a);
            var down = Branch(t[1..], x, a);
            double residual = x * up.Value - down.Value;
            double change = residual / (up.Value + x * up.Slope - down.Slope);
            if (Math.Abs(change) <= 1e-9 * x)
            {
                return x - change; // the error left is the square of this step
            }

            (lower, upper) = residual < 0 ? (x, upper) : (lower, x);
            x = x - change > lower && x - change < upper ? x - change : (lower + upper) / 2;
        }

        return x;
    }

    /// <summary>The cavity field a on a triangular spin, and its slope in x.</summary>
    private static (double Value, double Slope) TriangularField(ReadOnlySpan<double> t, double x)
    {
        double up = Pair(t, x) + x * Pair(t[1..], x);
        double a = (Pair(t[4..], x) + x * Pair(t[5..], x)) / up;
        return (a, 3 * (Pair(t[5..], x) - a * Pair(t[1..], x)) / up);
    }

    /// <summary>The sum over the triangular spin and two kagome spins, and its slope in x.</summary>
    private static (double Value, double Slope) Branch(ReadOnlySpan<double> t, double x, (double Value, double Slope) a)
    {
        double flipped = Pair(t[4..], x);
        double slope = 2 * (t[1] + t[2] * x + a.Value * (t[5] + t[6] * x)) + a.Slope * flipped;
        return (Pair(t, x) + a.Value * flipped, slope);
    }

    /// <summary>The sum over two kagome spins.</summary>
    private static double Pair(ReadOnlySpan<double> t, double x) => t[0] + x * (2 * t[1] + x * t[2]);

    /// <summary>
    /// The variance of a sum over the whole tree, per cell: half its variance in one tetrahedron, and what the
    /// neighbours hand back through the shared spins. Both parts are positive, so nothing cancels.
    /// </summary>
    private double Fluctuation(double[] value)
    {
        // Each kind of spin is measured in its own standard deviation, which keeps the 2 × 2 system near the identity.
        double first = triangular > 0 ? 1 / Math.Sqrt(triangular * (1 - triangular)) : 0;
        double second = kagome > 0 ? 1 / Math.Sqrt(3 * kagome * (1 - kagome)) : 0;
        double u = Covariance(value, TriangularDown) * first;
        double v = Covariance(value, KagomeDown) * second;
        double mixed = Covariance(TriangularDown, KagomeDown) * first * second;
        double stiffness = 2 - Covariance(KagomeDown, KagomeDown) * second * second - mixed * mixed;
        return (Covariance(value, value) + u * u + (v + mixed * u) * (v + mixed * u) / stiffness) / 2;
    }

    private double Covariance(double[] first, double[] second)
    {
        (double firstMean, double secondMean) = (MeanAboveGround(first), MeanAboveGround(second));
        double sum = 0;
        for (int c = 0; c < Classes; c++)
        {
            sum += probability[c] * (first[c] - first[ground] - firstMean) * (second[c] - second[ground] - secondMean);
        }

        return sum;
    }

    private double Mean(double[] value) => value[ground] + MeanAboveGround(value);

    private double MeanAboveGround(double[] value)
    {
        double sum = 0;
        for (int c = 0; c < Classes; c++)
        {
            sum += probability[c] * (value[c] - value[ground]);
        }

        return sum;
    }
}
