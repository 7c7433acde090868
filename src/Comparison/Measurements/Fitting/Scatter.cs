namespace SpinIceTheory.Comparison.Measurements;

/// <summary>How much of a fit's residuals is noise, and how much is a smooth misfit.</summary>
/// <param name="Noise">In the residuals' unit, from their second differences along each sweep.</param>
/// <param name="Inflation">How many readings count as one independent reading.</param>
internal sealed record Scatter(double Noise, double Inflation)
{
    /// <summary>
    /// Neighbours are taken in the order of measurement and in sorted order, and the smoother counts: sorting mixes
    /// the branches of a hysteresis loop, and a spreadsheet may have lost the order of measurement.
    /// </summary>
    public static Scatter? Of(MeasuredSweep[] sweeps, Point[] points, double[] residuals)
    {
        if (sweeps is [])
        {
            return null;
        }

        Scatter measured = Along(sweeps.Select(sweep => sweep.Members.AsEnumerable()), residuals);
        Scatter sorted =
            Along(sweeps.Select(sweep => sweep.Members.OrderBy(i => sweep.Position(points[i]))), residuals);
        return measured.Noise <= sorted.Noise ? measured : sorted;
    }

    private static Scatter Along(IEnumerable<IEnumerable<int>> orders, double[] residuals)
    {
        double[][] runs = [.. orders.Select(order => order.Select(index => residuals[index]).ToArray())];
        double curvature = runs
            .SelectMany(run => Enumerable.Range(2, run.Length - 2).Select(i => run[i] - (2 * run[i - 1]) + run[i - 2]))
            .Average(difference => difference * difference);
        double squares = runs.Sum(run => run.Sum(residual => residual * residual));
        double products = runs.Sum(run => run.Zip(run.Skip(1), (left, right) => left * right).Sum());

        // The integrated autocorrelation of an AR(1) process with the residuals' correlation between neighbours.
        double correlation = squares > 0 ? Math.Max(0, products / squares) : 0;
        return new Scatter(Math.Sqrt(curvature / 6), (1 + correlation) / (1 - correlation));
    }
}
