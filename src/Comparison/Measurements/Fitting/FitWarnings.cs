using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>The reasons to distrust a fit. docs/data.md states the same thresholds.</summary>
internal static class FitWarnings
{
    /// <summary>About the largest error of the Husimi theory itself, in m.</summary>
    private const double ToleratedMisfit = 0.005;

    /// <summary>A twentieth of saturation.</summary>
    private const double ToleratedResidual = 0.025;

    private const double ToleratedCorrelation = 0.98;
    private const double ToleratedRelativeError = 0.2;
    private const double ToleratedMomentChange = 0.15;

    /// <summary>Dy₂Ti₂O₇, with J = 1.1 K, has a first-order transition below about 0.4 K (Sec. VI).</summary>
    private const double FirstOrderTemperatureOverExchange = 0.4 / 1.1;

    /// <summary>In K. The ions' first excited crystal-field levels lie at a few hundred kelvin.</summary>
    private const double HighestIsingTemperature = 50;

    public static IEnumerable<string> PoorFit(SampleModel model, double rms, double? noise, int readings)
    {
        // Both squares are estimates; three standard errors of their difference are allowed for.
        double noiseSquared = Math.Pow(noise ?? 0, 2) * (1 + (3 * Math.Sqrt(2.0 / readings)));
        if ((rms * rms) - noiseSquared > ToleratedMisfit * ToleratedMisfit || rms > ToleratedResidual)
        {
            string scatter = noise is double known ? $", where the noise is {Wording.Number(known, 2)}" : "";
            yield return $"poor fit: data and theory differ by {Wording.Number(rms, 2)} in m (rms){scatter}. " +
                "Check the mass, the units, --demag and the alignment with [111].";
        }

        if (Math.Abs(model.Scale - 1) > ToleratedMomentChange)
        {
            yield return $"the fitted moment is {Wording.Number(model.Scale, 2)} times the material's: " +
                "check --mass, --moment-unit and --per.";
        }
    }

    public static IEnumerable<string> Undetermined(LeastSquares fit, Matrix<double> covariance, double[] errors)
    {
        for (int i = 0; i < fit.Free.Length; i++)
        {
            ModelParameter parameter = SampleModel.Parameters[fit.Free[i]];
            double value = fit.Model.Values[fit.Free[i]];
            if (errors[i] > ToleratedRelativeError * (parameter.Min > 0 ? value : parameter.Max))
            {
                yield return $"{parameter.Name} is not determined by these data: leave it out of --free.";
            }
            else if (value == parameter.Min || value == parameter.Max)
            {
                yield return $"{parameter.Name} ended at its bound, {Wording.Number(value)}: its error is one-sided.";
            }

            for (int j = 0; j < i; j++)
            {
                double correlation = covariance[i, j] / Math.Sqrt(covariance[i, i] * covariance[j, j]);
                if (Math.Abs(correlation) > ToleratedCorrelation)
                {
                    yield return $"{SampleModel.Parameters[fit.Free[j]].Name} and {parameter.Name} are not " +
                        $"separately determined (correlation {Wording.Number(correlation, 3)}): " +
                        "leave one out of --free, or add other temperatures and fields.";
                }
            }
        }
    }

    public static IEnumerable<string> OutsideTheModel(Material material, Point[] points)
    {
        bool isDysprosium = material.Name == Material.Dy2Ti2O7.Name;
        double limit = isDysprosium ? 0.4 : FirstOrderTemperatureOverExchange * material.Exchange;
        if (points.Count(point => point.Temperature < limit) is > 0 and int cold)
        {
            yield return $"{Wording.Count(cold, "reading")} below {Wording.Number(limit, 2)} K, where the " +
                "nearest-neighbour model fails: the dipolar interaction makes the transition to saturation " +
                $"first-order in Dy2Ti2O7{(isDysprosium ? "" : " at the same T/J")}. " +
                "--min-temperature leaves them out.";
        }

        if (points.Count(point => point.Temperature > HighestIsingTemperature) is > 0 and int hot)
        {
            yield return $"{Wording.Count(hot, "reading")} above {Wording.Number(HighestIsingTemperature)} K, where " +
                "excited crystal-field levels spoil the Ising model. --max-temperature leaves them out.";
        }
    }
}
