using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>
/// Finds where measured isotherms cross above the plateau (Sec. V). Only the data place the crossing: the fit supplies
/// the units of m and T, the noise and the demagnetising field.
/// </summary>
internal sealed class CrossingFinder(SampleModel model, double noise)
{
    private const int ColdestUsed = 6;
    private const double Significance = 3;

    // Warmer isotherms cross at ever lower fields, so they count only when no colder ones cross.
    private const double WarmestOverExchange = 0.8;

    // Between the plateau at 1/3 and saturation at 1/2, where all isotherms meet anyway.
    private const double LowestMagnetization = 0.34;
    private const double HighestMagnetization = 0.48;

    public CrossingPoint? Find(MeasuredSweep[] sweeps, Point[] points)
    {
        Isotherm[] isotherms =
        [
            .. sweeps.Where(sweep => sweep.IsIsotherm).Take(ColdestUsed).Select(sweep => Fold(sweep, points)),
        ];
        var pairs = new List<CrossingPoint>();
        foreach ((int colder, Isotherm warm) in isotherms.Index())
        {
            if (pairs is [] || warm.Temperature <= WarmestOverExchange * model.Exchange)
            {
                pairs.AddRange(isotherms.Take(colder).Select(cold => Cross(cold, warm)).OfType<CrossingPoint>());
            }
        }

        if (pairs is [])
        {
            return null;
        }

        FittedValue m = Combine(pair => pair.Magnetization);
        FittedValue applied = Combine(pair => pair.Field);
        return new CrossingPoint(applied with { Value = model.InternalField(applied.Value, m.Value * model.Scale) }, m);

        // Pairs share isotherms, so the error is the best pair's, or their spread if they disagree by more.
        FittedValue Combine(Func<CrossingPoint, FittedValue> part)
        {
            double Mean(Func<double, double> of) =>
                pairs.Sum(pair => Weight(pair) * of(part(pair).Value)) / pairs.Sum(Weight);
            double mean = Mean(value => value);
            double spread = Math.Sqrt(Mean(value => (value - mean) * (value - mean)));
            return new FittedValue(mean, Math.Max(spread, part(pairs.MaxBy(Weight)!).Error!.Value));
        }

        static double Weight(CrossingPoint pair) => 1 / (Math.Pow(pair.Field.Error!.Value, 2) + 1e-30);
    }

    /// <summary>Turns negative fields over, as m is odd in the field.</summary>
    private Isotherm Fold(MeasuredSweep sweep, Point[] points)
    {
        Point[] sorted = [.. sweep.Members.Select(index => points[index]).OrderBy(point => Math.Abs(point.Field))];
        return new Isotherm(
            sweep.Level,
            [.. sorted.Select(point => Math.Abs(point.Field))],
            [.. sorted.Select(point => (point.Field < 0 ? -point.Magnetization : point.Magnetization) / model.Scale)]);
    }

    private CrossingPoint? Cross(Isotherm cold, Isotherm warm)
    {
        if (RoughCrossing(cold, warm) is not double start)
        {
            return null;
        }

        // The colder isotherm rises over a few T in b, and over that range it is close to a parabola.
        double reach = 2 * cold.Temperature / model.KelvinPerTesla;
        double field = start;
        for (int round = 0; ; round++)
        {
            if (cold.Near(field, reach) is not Tangent steep || warm.Near(field, reach) is not Tangent gentle
                || steep.Slope <= gentle.Slope || Math.Abs(field - start) > 2 * reach)
            {
                return null;
            }

            double gain = 1 / (steep.Slope - gentle.Slope);
            double step = gain * (gentle.Value - steep.Value);
            field += step;
            if (round == 3)
            {
                double fieldError = noise * gain * double.Hypot(steep.Error, gentle.Error);
                double error = noise * gain * double.Hypot(gentle.Slope * steep.Error, steep.Slope * gentle.Error);
                return new CrossingPoint(new(field, fieldError), new(steep.Value + (steep.Slope * step), error));
            }
        }
    }

    /// <summary>
    /// The field below which the colder isotherm lies lower and above which it lies higher, both significantly. The
    /// minimum of the summed difference finds it however often noise makes the two touch.
    /// </summary>
    private double? RoughCrossing(Isotherm cold, Isotherm warm)
    {
        (double Field, double Excess)[] shared =
        [
            .. cold.Fields.Select((field, i) => (Field: field, Cold: cold.Values[i], Warm: warm.At(field)))
                .Where(both => (both.Cold + both.Warm) / 2 is > LowestMagnetization and < HighestMagnetization)
                .Select(both => (both.Field, both.Cold - both.Warm)),
        ];
        double sum = 0;
        double[] sums = [0, .. shared.Select(point => sum += point.Excess)];
        int below = Array.IndexOf(sums, sums.Min());
        int above = shared.Length - below;
        bool isClear = below > 0 && above > 0
            && sums.Take(below).Select((earlier, i) => (earlier - sums[below]) / Math.Sqrt(2 * (below - i))).Max()
                > Significance * noise
            && (sum - sums[below]) / Math.Sqrt(2 * above) > Significance * noise;
        return isClear ? (shared[below - 1].Field + shared[below].Field) / 2 : null;
    }

    /// <summary>A smoothed isotherm at one field. The error of the value is for unit noise.</summary>
    private sealed record Tangent(double Value, double Slope, double Error);

    private sealed record Isotherm(double Temperature, double[] Fields, double[] Values)
    {
        /// <summary>By linear interpolation; NaN outside the measured range.</summary>
        public double At(double field)
        {
            int next = Array.BinarySearch(Fields, field);
            return next >= 0 ? Values[next]
                : ~next == 0 || ~next == Fields.Length ? double.NaN
                : double.Lerp(
                    Values[~next - 1],
                    Values[~next],
                    (field - Fields[~next - 1]) / (Fields[~next] - Fields[~next - 1]));
        }

        /// <summary>Fits a parabola to the readings within reach, or to the four nearest fields.</summary>
        public Tangent? Near(double field, double reach)
        {
            double[] nearest =
            [
                .. Fields.DistinctBy(one => Math.Round(one / reach * 50)).Select(one => Math.Abs(one - field)).Order()
                    .Take(4),
            ];
            if (nearest.Length < 4)
            {
                return null;
            }

            reach = Math.Max(reach, nearest[^1]);
            int[] used = [.. Enumerable.Range(0, Fields.Length).Where(i => Math.Abs(Fields[i] - field) <= reach)];
            Matrix<double> powers =
                Matrix<double>.Build.Dense(used.Length, 3, (row, power) => Math.Pow(Fields[used[row]] - field, power));
            Matrix<double> covariance = powers.TransposeThisAndMultiply(powers).Inverse();
            Vector<double> measured = Vector<double>.Build.Dense(used.Length, i => Values[used[i]]);
            Vector<double> parabola = covariance * powers.TransposeThisAndMultiply(measured);
            return new Tangent(parabola[0], parabola[1], Math.Sqrt(covariance[0, 0]));
        }
    }
}
