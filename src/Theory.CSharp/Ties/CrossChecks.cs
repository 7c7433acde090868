using MathNet.Numerics;
using MathNet.Numerics.Integration;
using static SpinIceTheory.TestPoints;
using Point = (string Name, double Value)[];

namespace SpinIceTheory;

/// <summary>The curves that have no elementary closed form, each against a second method.</summary>
internal static class CrossChecks
{
    public static IReadOnlyList<NumericalCheck> All { get; } =
    [
        Compare(
            "residual-entropy.S_plateau", "Clausen's series", "plateau entropy", 1e-11, Mesh(),
            _ => ClausenEntropy()),
        Compare(
            "dimer-count.ln_coverings", "a torus of half the size and the plateau's entropy", "plateau entropy", 1e-7,
            Mesh(("L", [96])),
            at => DimerTorus.LogCoverings((int)at.Get("L") / 2) + 3 * at.Get("L") * at.Get("L") * IceEntropy.Plateau),
        Compare(
            "winding.variance", "exact counts on the torus", "Eq. 3.2, stiffness", 2e-3, Mesh(("L", [48])),
            at => CountedWindingVariance((int)at.Get("L"))),
        Compare(
            "kernel.G", "quadrature of the Fourier integral", "Eq. 3.9", 1e-8,
            Mesh(("r", [0.5, 2]), ("k", [3, 6])),
            at => Hankel(s => StringKernel.Fourier(s, (int)at.Get("k")), at.Get("r"))),
        Compare(
            "kernel-printed.G", "quadrature of the printed integral", "", 1e-8, Mesh(("r", [1]), ("k", [3])),
            at => Hankel(s => StringKernel.PrintedFourier(s, (int)at.Get("k")), at.Get("r"))),
        Compare(
            "series.m", "the corner transfer matrices", "series", 1e-9, Mesh(("z", [0.2, 0.5])),
            at => MonomerDimer.Solve(at.Get("z")).Magnetization),
        Compare(
            "monomer-dimer.S", "Nagle's series", "Eq. 4.1, series", 1e-9, Mesh(("z", [0.2, 0.5])),
            at => NagleSeries.Entropy(at.Get("z"))),
        Compare(
            "hard-hexagons.S", "Baxter's published 0.333242722", "hard hexagons", 2e-9, Mesh(("activity", [1])),
            _ => 0.333242722),
        Compare(
            "tilted.rho1", "exact counts on a torus of 96 × 96 cells", "tilted field", 2e-3,
            Mesh(("T", [1]), ("b", [3]), ("theta", [0.02, 0.05]), ("phi", [0, 1])),
            CountedDensity),
        Compare(
            "cool.S", "the entropy at the end of the sweep", "isentropes", 1e-10,
            Mesh(("T", [0.8, 3]), ("b", [3, 9]), ("b_final", [4, 12])),
            at => Husimi.Solve(Column("cool.T_final", at), at.Get("b_final")).Entropy),
        Compare(
            "isentrope.T", "the temperature at which that entropy was taken", "isentropes", 1e-9,
            from at in Mesh(("T", [0.5, 3]), ("b", [0, 5, 8]))
            select at.With("S", Column("husimi.S", at)),
            at => at.Get("T")),
        Compare(
            "husimi.chi", "the slope of m", "Husimi tree", 1e-7, Mesh(("T", [0.5, 1, 10]), ("b", [-1, 2, 6, 8])),
            at => at.Get("T") * Slope(b => Husimi.Solve(at.Get("T"), b).Magnetization, at.Get("b"))),
        Compare(
            "husimi.C", "the slope of S", "Husimi tree", 1e-7, Mesh(("T", [0.5, 1, 10]), ("b", [-1, 2, 6, 8])),
            at => at.Get("T") * Slope(t => Husimi.Solve(t, at.Get("b")).Entropy, at.Get("T"))),
    ];

    /// <summary>Cl₂(π/3)/4π = Σ sin(nπ/3)/4πn², summed over whole periods. The rest is below 1e-13.</summary>
    private static double ClausenEntropy()
    {
        const int periods = 1_000_000;
        static double Pair(double n) => 1 / (n * n) + 1 / ((n + 1) * (n + 1));
        double sum = 0;
        for (double n = 6.0 * periods; n >= 0; n -= 6)
        {
            sum += Pair(n + 1) - Pair(n + 4);
        }

        return Math.Sqrt(3) / 2 * sum / (4 * Math.PI);
    }

    /// <summary>A check of the column that is named as <c>curve.column</c>.</summary>
    private static NumericalCheck Compare(
        string name, string method, string labels, double tolerance, IEnumerable<Point> grid, Func<Point, double> other)
        => new(name, method, labels, tolerance, () =>
            grid.Select(at => new NumericalPoint(at, Column(name, at), other(at))));

    /// <summary>The variance of the dimers in one direction is the response of their mean to its weight.</summary>
    private static double CountedWindingVariance(int size) =>
        Slope(log => DimerTorus.Densities(size, Math.Exp(log), 1, 1)[0], 0);

    private static double CountedDensity(Point at)
    {
        double[] weights = TiltedField.Weights(at.Get("b") / at.Get("T"), at.Get("theta"), at.Get("phi"));
        return DimerTorus.Densities(96, weights[0], weights[1], weights[2])[0];
    }

    /// <summary>∫ s J₀(sr) f(s) ds/2π, for an f that falls at least as s⁻⁸.</summary>
    private static double Hankel(Func<double, double> f, double r)
    {
        double Integrand(double s) => s * SpecialFunctions.BesselJ(0, s * r) * f(s) / Constants.Pi2;
        return Enumerable.Range(0, 80).Sum(i => GaussLegendreRule.Integrate(Integrand, i / 2.0, (i + 1) / 2.0, 12));
    }

    private static double Slope(Func<double, double> f, double x)
    {
        const double step = 1e-5;
        return (f(x + step) - f(x - step)) / (2 * step);
    }
}
