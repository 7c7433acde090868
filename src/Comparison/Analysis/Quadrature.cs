using MathNet.Numerics.Integration;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Thermodynamic integration: integrals of a smooth function known from independent runs on a grid.</summary>
internal static class Quadrature
{
    /// <summary>
    /// The integral from the first node to each node of a monotonic grid. Each step integrates the polynomial through
    /// the six nearest nodes. The difference from the rule on four nodes is added to the statistical error.
    /// </summary>
    public static Estimate[] Cumulative(IReadOnlyList<double> nodes, IReadOnlyList<Estimate> values) =>
        Integrate(nodes, values, (weights, _) => weights);

    /// <summary>Likewise ∫x dy = [xy] − ∫y dx. Both terms hold the last value, and so share an error.</summary>
    public static Estimate[] CumulativeByParts(IReadOnlyList<double> nodes, IReadOnlyList<Estimate> values) =>
        Integrate(nodes, values, (weights, last) =>
            weights.Select((weight, i) => (i == last ? nodes[i] : i == 0 ? -nodes[i] : 0) - weight));

    private static Estimate[] Integrate(
        IReadOnlyList<double> nodes, IReadOnlyList<Estimate> values, Func<double[], int, IEnumerable<double>> adjust)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(nodes.Count, 6);
        double[] fine = new double[nodes.Count];
        double[] coarse = new double[nodes.Count];
        var integrals = new Estimate[nodes.Count];
        integrals[0] = Propagation.Constant(0);
        for (int step = 0; step + 1 < nodes.Count; step++)
        {
            AddWeights(fine, nodes, step, width: 6);
            AddWeights(coarse, nodes, step, width: 4);
            double truncation = values.Select((value, i) => (fine[i] - coarse[i]) * value.Value).Sum();
            integrals[step + 1] = Propagation.Linear(
                [.. adjust(fine, step + 1), 1], [.. values, Propagation.Constant(0, Math.Abs(truncation))]);
        }

        return integrals;
    }

    private static void AddWeights(double[] weights, IReadOnlyList<double> nodes, int step, int width)
    {
        int[] stencil = [.. Enumerable.Range(Math.Clamp(step + 1 - width / 2, 0, nodes.Count - width), width)];
        foreach (int i in stencil)
        {
            double Lagrange(double x) => stencil.Where(j => j != i)
                .Aggregate(1.0, (product, j) => product * (x - nodes[j]) / (nodes[i] - nodes[j]));

            weights[i] += GaussLegendreRule.Integrate(Lagrange, nodes[step], nodes[step + 1], order: 3);
        }
    }
}
