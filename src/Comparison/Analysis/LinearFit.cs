using MathNet.Numerics.LinearAlgebra;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Weighted least squares on independent estimates, as for an extrapolation in size.</summary>
internal static class LinearFit
{
    /// <summary>The coefficient of each basis function.</summary>
    public static Estimate[] Of(IEnumerable<(double X, Estimate Y)> points, params Func<double, double>[] basis)
    {
        (double X, Estimate Y)[] data = [.. points];
        Estimate[] values = [.. data.Select(point => point.Y)];
        double[] weights = [.. values.Select(value => values.All(other => other.Error > 0) ? 1 / value.Error : 1)];
        Matrix<double> design = Matrix<double>.Build.Dense(
            data.Length, basis.Length, (row, column) => weights[row] * basis[column](data[row].X));
        Matrix<double> solver = design.QR().Solve(Matrix<double>.Build.DenseOfDiagonalArray(weights));
        return [.. solver.EnumerateRows().Select(row => Propagation.Linear([.. row], values))];
    }
}
