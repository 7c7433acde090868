using MathNet.Numerics.LinearAlgebra;
using SpinIceTheory.Comparison.Measurements;

namespace SpinIceTheory.Comparison;

/// <summary>Fits the Husimi theory to magnetization measured along [111], at all temperatures at once.</summary>
public static class HusimiFit
{
    /// <summary>The search for the right minimum sees this many readings; the last steps see all.</summary>
    private const int ScoutedReadings = 1000;

    /// <summary>Fits by least squares in m, each reading at its own temperature and with equal weight.</summary>
    /// <param name="readings">With m in units of the moment of <paramref name="material"/>.</param>
    /// <param name="material">Gives the starting values and those that are held fixed.</param>
    /// <param name="options">By default J and the moment are free and N is 0.</param>
    /// <param name="cancellation">A million readings take some seconds.</param>
    /// <exception cref="ArgumentException">A reading has no m, or there are too few.</exception>
    public static FitResult Run(
        IEnumerable<Reading> readings,
        Material material,
        FitOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(material);
        options ??= new FitOptions();
        int[] free =
        [
            .. Enumerable.Range(0, SampleModel.Parameters.Count)
                .Where(index => options.Free.HasFlag(SampleModel.Parameters[index].Flag)),
        ];
        Point[] points = Select(readings, options, least: free.Length + 2);
        Point[] scouted = Thinning.AtMost(ScoutedReadings, points);
        SampleModel start = Starts(material, options)
            .Select(model => new LeastSquares(model, free, scouted, cancellation).Minimize(cancellation))
            .MinBy(trial => trial.SumOfSquares)!.Model;
        return Describe(new LeastSquares(start, free, points, cancellation).Minimize(cancellation), points);
    }

    private static Point[] Select(IEnumerable<Reading> readings, FitOptions options, int least)
    {
        Point[] points =
        [
            .. readings
                .Select(reading => reading is { Temperature: > 0, Magnetization: double m }
                    && double.IsFinite(reading.Temperature + reading.Field + (m * m))
                    ? new Point(reading.Temperature, reading.Field, m)
                    : throw new ArgumentException("Every reading needs a temperature above 0, a field and a finite m."))
                .Where(point => point.Temperature >= options.MinTemperature)
                .Where(point => point.Temperature <= options.MaxTemperature),
        ];
        return points.Length >= least ? points : throw new ArgumentException(
            $"The fit needs at least {least} readings in its range of temperature, and has {points.Length}.");
    }

    private static IEnumerable<SampleModel> Starts(Material material, FitOptions options)
    {
        double factor = new Parameter("--demag", "") { Min = 0, Max = 1 }.Require(options.Demagnetization);
        if (material.LatticeConstant is null && (factor > 0 || options.Free.HasFlag(FitParameters.Demagnetization)))
        {
            throw new ArgumentException("The demagnetising field needs the density of ions: give --lattice-constant.");
        }

        double[] multiples = options.Free.HasFlag(FitParameters.Exchange) ? [1, 0.3, 3] : [1];
        return multiples.Select(multiple => new SampleModel(
            material, [material.Exchange * multiple, material.Moment, factor]));
    }

    private static FitResult Describe(LeastSquares fit, Point[] points)
    {
        SampleModel model = fit.Model;
        MeasuredSweep[] sweeps = MeasuredSweep.Find(points);
        Scatter? scatter = Scatter.Of(sweeps, points, fit.Residuals);
        double rms = Math.Sqrt(fit.Variance) / model.Scale;
        double? noise = scatter is null ? null : Math.Max(scatter.Noise, LeastSquares.LeastNoise) / model.Scale;
        (double[] errors, IEnumerable<string> undetermined) = Errors(fit, scatter?.Inflation ?? 1);
        CrossingPoint? crossing = new CrossingFinder(model, noise ?? rms).Find(sweeps, points);
        return new FitResult(new FitFigure(fit, points, sweeps).Draw(crossing))
        {
            Exchange = Fitted(0),
            Moment = Fitted(1),
            Demagnetization = Fitted(2),
            ReadingCount = points.Length,
            Isotherms = [.. sweeps.Where(sweep => sweep.IsIsotherm).Select(sweep => sweep.Level)],
            RmsResidual = rms,
            Noise = noise,
            Crossing = crossing,
            Warnings =
            [
                .. FitWarnings.PoorFit(model, rms, noise, points.Length),
                .. undetermined,
                .. FitWarnings.OutsideTheModel(model.Material, points),
            ],
        };

        FittedValue Fitted(int index) =>
            new(model.Values[index], Array.IndexOf(fit.Free, index) is >= 0 and int at ? errors[at] : null);
    }

    /// <summary>Takes the larger of two estimates, widened by the correlation of neighbouring residuals.</summary>
    private static (double[] Errors, IEnumerable<string> Warnings) Errors(LeastSquares fit, double inflation)
    {
        if (fit.Free is [])
        {
            return ([], []);
        }

        (Matrix<double> uniform, Matrix<double> sandwich) = fit.Covariances();
        double[] errors =
        [
            .. fit.Free.Select((index, i) =>
                Math.Sqrt(inflation * Math.Max(uniform[i, i], sandwich[i, i])) is var error
                && error < 100 * SampleModel.Parameters[index].Max ? error : double.PositiveInfinity),
        ];
        return (errors, FitWarnings.Undetermined(fit, uniform, errors));
    }
}
