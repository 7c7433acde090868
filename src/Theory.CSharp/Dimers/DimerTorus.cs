using System.Numerics;

namespace SpinIceTheory;

/// <summary>
/// Dimer coverings of a honeycomb torus of size × size cells, by Kasteleyn's four determinants (J. Math. Phys. 4, 287).
/// A cubic box of 16 L³ spins on the plateau is L such tori, of size 2L.
/// </summary>
internal static class DimerTorus
{
    /// <summary>Up to this many, rounding recovers the whole number of coverings from its logarithm.</summary>
    private const double ExactlyCountable = 1e13;

    public static Curve Curve { get; } = new(
        "dimer-count",
        "The plateau states of one periodic kagome plane, counted exactly",
        "Sec. III A",
        [Inputs.KagomeCells],
        [new("coverings", "number of states"), new("ln_coverings", "its logarithm"), Quantity.Entropy],
        values =>
        {
            double log = LogCoverings((int)values[0]);
            double count = Math.Exp(log);
            return [count < ExactlyCountable ? Math.Round(count) : count, log, log / (4 * values[0] * values[0])];
        });

    public static double LogCoverings(int size) => Solve(size, 1, 1, 1).LogSum;

    /// <summary>In k_B per pyrochlore spin.</summary>
    public static double Entropy(int size) => LogCoverings(size) / (4.0 * size * size);

    /// <summary>The fractions of the dimers that lie in each direction, given the directions' weights.</summary>
    public static double[] Densities(int size, double first, double second, double third) =>
        Solve(size, first, second, third).Densities;

    private static (double LogSum, double[] Densities) Solve(int size, double first, double second, double third)
    {
        Inputs.KagomeCells.Require(size);
        Determinant[] parts =
        [
            .. from twistU in Enumerable.Range(0, 2)
               from twistV in Enumerable.Range(0, 2)
               select Multiply(size, first, second, third, twistU, twistV),
        ];

        // Each determinant counts the coverings of one parity of winding numbers with the wrong sign.
        // This combination leaves every covering with the weight 1.
        int exponent = parts.Max(part => part.Exponent);
        double Combine(Func<Determinant, Complex> term) => parts
            .Select((part, i) => (i == 3 ? -0.5 : 0.5) * Math.ScaleB(term(part).Real, part.Exponent - exponent))
            .Sum();
        double sum = Combine(part => part.Value);
        double secondShare = Combine(part => part.BySecond) / sum / size / size;
        double thirdShare = Combine(part => part.ByThird) / sum / size / size;
        return (Math.Log(sum) + exponent * Math.Log(2), [1 - secondShare - thirdShare, secondShare, thirdShare]);
    }

    /// <summary>The product of first − second·u − third·v over the size-th roots u of ∓1 and v of ∓1.</summary>
    private static Determinant Multiply(int size, double first, double second, double third, int twistU, int twistV)
    {
        Complex[] Terms(double weight, int twist) =>
        [
            .. Enumerable.Range(0, size)
                .Select(n => Complex.FromPolarCoordinates(-weight, Math.PI * (2 * n + 1 - twist) / size)),
        ];
        Complex[] thirdTerms = Terms(third, twistV);
        var product = new Determinant(1, 0, 0, 0);
        foreach (Complex u in Terms(second, twistU))
        {
            foreach (Complex v in thirdTerms)
            {
                product = product.Times(first + u + v, u, v);
            }
        }

        return product;
    }

    /// <summary>A product and its derivatives by the logarithms of two weights, all times 2^Exponent.</summary>
    private readonly record struct Determinant(Complex Value, Complex BySecond, Complex ByThird, int Exponent)
    {
        public Determinant Times(Complex factor, Complex bySecond, Complex byThird)
        {
            (Complex value, Complex second, Complex third) =
                (Value * factor, BySecond * factor + Value * bySecond, ByThird * factor + Value * byThird);
            double largest = value.Magnitude + second.Magnitude + third.Magnitude;
            int shift = largest > 0 ? Math.ILogB(largest) : 0;
            double scale = Math.ScaleB(1, -shift);
            return new(value * scale, second * scale, third * scale, Exponent + shift);
        }
    }
}
