using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>
/// A model with its residuals and their derivatives, and Levenberg–Marquardt steps from it. Math.NET's minimiser
/// maps bounds away and so cannot start from one or rest on it, as N = 0 must.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>In m. Without it, noise-free data would seem to fix even what they do not depend on.</summary>
    public const double LeastNoise = 1e-7;

    private const int MaxSteps = 200;

    private readonly Point[] points;
    private readonly Matrix<double> jacobian;

    /// <param name="model">The parameters to evaluate.</param>
    /// <param name="free">Indices into the model's values.</param>
    /// <param name="points">The data.</param>
    /// <param name="cancellation">Polled at each point.</param>
    public LeastSquares(SampleModel model, int[] free, Point[] points, CancellationToken cancellation)
    {
        (Model, Free, this.points) = (model, free, points);
        Residuals = new double[points.Length];
        jacobian = Matrix<double>.Build.Dense(points.Length, free.Length);
        Span<double> gradient = stackalloc double[model.Values.Length];
        for (int row = 0; row < points.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            Residuals[row] = points[row].Magnetization - model.Predict(points[row], gradient);
            SumOfSquares += Residuals[row] * Residuals[row];
            for (int column = 0; column < free.Length; column++)
            {
                jacobian.At(row, column, gradient[free[column]]);
            }
        }
    }

    public SampleModel Model { get; }

    public int[] Free { get; }

    /// <summary>Data minus theory, in nominal m.</summary>
    public double[] Residuals { get; }

    public double SumOfSquares { get; }

    public double Variance => SumOfSquares / (points.Length - Free.Length);

    public LeastSquares Minimize(CancellationToken cancellation)
    {
        LeastSquares best = this;
        double damping = 1e-4;
        for (int step = 0; step < MaxSteps && damping < 1e12 && best.Step(damping) is SampleModel next; step++)
        {
            var trial = new LeastSquares(next, Free, points, cancellation);
            (best, damping) = trial.SumOfSquares < best.SumOfSquares ? (trial, damping / 5) : (best, damping * 10);
        }

        return best;
    }

    /// <summary>
    /// The covariance of the free parameters if the noise is alike everywhere, and White's sandwich estimate, which
    /// also holds if it grows with the signal.
    /// </summary>
    public (Matrix<double> Uniform, Matrix<double> Sandwich) Covariances()
    {
        Matrix<double> inverse = Inverse(Curvature(_ => 1), damping: 0);
        double correction = (double)points.Length / (points.Length - Free.Length);
        return (
            inverse * Math.Max(Variance, LeastNoise * LeastNoise),
            inverse * Curvature(row => Residuals[row] * Residuals[row] * correction) * inverse);
    }

    /// <summary>Inverts in scaled form. A ridge turns a direction left free by the data into a huge error.</summary>
    private static Matrix<double> Inverse(Matrix<double> curvature, double damping)
    {
        const double Ridge = 1e-12;
        Matrix<double> scale =
            Matrix<double>.Build.DenseOfDiagonalVector(curvature.Diagonal().Map(one => 1 / Math.Sqrt(one + 1e-60)));
        Matrix<double> scaled = scale * curvature * scale;
        scaled.SetDiagonal([.. Enumerable.Repeat(1 + damping + Ridge, curvature.RowCount)]);
        return scale * scaled.Inverse() * scale;
    }

    /// <summary>The next parameters to try; null when they would move by under a hundredth of their errors.</summary>
    private SampleModel? Step(double damping)
    {
        if (Free is [])
        {
            return null;
        }

        Matrix<double> curvature = Curvature(_ => 1);
        Vector<double> descent = jacobian.TransposeThisAndMultiply(Vector<double>.Build.Dense(Residuals));
        for (int i = 0; i < Free.Length; i++)
        {
            ModelParameter bounds = SampleModel.Parameters[Free[i]];
            if (Model.Values[Free[i]] == (descent[i] < 0 ? bounds.Min : bounds.Max))
            {
                curvature.ClearRow(i);
                curvature.ClearColumn(i);
                descent[i] = 0;
            }
        }

        if (descent * (Inverse(curvature, 0) * descent) <= (1e-4 * Variance) + 1e-22)
        {
            return null;
        }

        Vector<double> change = Inverse(curvature, damping) * descent;
        double[] values = [.. Model.Values];
        for (int i = 0; i < Free.Length; i++)
        {
            ModelParameter bounds = SampleModel.Parameters[Free[i]];
            double value = values[Free[i]];

            // J and μ change by at most a factor of two, lest one step land where the theory no longer feels them.
            double moved = bounds.Min > 0 ? Math.Clamp(value + change[i], value / 2, value * 2) : value + change[i];
            values[Free[i]] = Math.Clamp(moved, bounds.Min, bounds.Max);
        }

        return Model with { Values = values };
    }

    private Matrix<double> Curvature(Func<int, double> weight) => Matrix<double>.Build.Dense(
        Free.Length,
        Free.Length,
        (i, j) => Enumerable.Range(0, points.Length)
            .Sum(row => weight(row) * jacobian.At(row, i) * jacobian.At(row, j)));
}
