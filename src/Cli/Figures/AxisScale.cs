using System.Globalization;
using ScottPlot;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>The range and ticks of one axis. ScottPlot's axes are linear, so a log axis plots logarithms.</summary>
internal sealed class AxisScale
{
    private const double Margin = 0.05;
    private const double Smallest = 1e-305;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    private readonly bool isLog;

    /// <summary>Spans the values with a margin, unless the axis fixes an end itself.</summary>
    public AxisScale(Axis axis, IEnumerable<double> values, bool hasMargin = true)
    {
        isLog = axis.IsLog;
        double[] placed = [.. values.Select(Place).Where(double.IsFinite).DefaultIfEmpty(0)];
        double low = axis.Min is { } min ? Place(min) : placed.Min();
        double high = axis.Max is { } max ? Place(max) : placed.Max();
        bool isFlat = high - low <= Math.Max(1e-12 * Math.Abs(high), Smallest);
        double margin = isFlat
            ? (Math.Abs(high) <= Smallest ? 1 : Margin * Math.Abs(high))
            : (hasMargin ? Margin * (high - low) : 0);
        Low = axis.Min is null || isFlat ? low - margin : low;
        High = axis.Max is null || isFlat ? high + margin : high;
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>Where a value is plotted; NaN if it has no place on this axis.</summary>
    public double Place(double value) =>
        Math.Abs(value) < 1e307 && (!isLog || value > 0) ? (isLog ? Math.Log10(value) : value) : double.NaN;

    /// <summary>At most about <paramref name="count"/> labelled ticks.</summary>
    public Tick[] Ticks(int count, bool labelled = true)
    {
        return [.. (!isLog ? Even(Low, High, count)
                : High - Low < 0.9 ? Even(Math.Pow(10, Low), Math.Pow(10, High), count)
                : Decades(count))
            .Select(tick => new Tick(Place(tick.Value), labelled ? tick.Label : "", tick.Label != ""))
            .Where(tick => tick.Position >= Low - 1e-9 * (High - Low) && tick.Position <= High + 1e-9 * (High - Low))];
    }

    private static IEnumerable<(double Value, string Label)> Even(double low, double high, int count)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / count)));
        double step = RoundSteps.Select(factor => factor * decade).First(size => (high - low) / size <= count * 1.001);
        double first = Math.Floor(low / step);
        return Enumerable.Range(0, count + 2).Select(i => ((first + i) * step, Label((first + i) * step, step)));
    }

    private IEnumerable<(double Value, string Label)> Decades(int count)
    {
        int stride = (int)Math.Ceiling((High - Low) / count);
        for (int power = (int)Math.Floor(Low / stride) * stride; power <= High; power += stride)
        {
            double decade = Math.Pow(10, power);
            bool isPlain = Low > -4 && High < 5;
            yield return (decade, isPlain ? Label(decade, decade) : "10" + Superscript(power));
            for (int digit = 2; digit < 10 && stride == 1; digit++)
            {
                bool isLabelled = digit is 2 or 5 && (High - Low) * 3 <= count;
                yield return (digit * decade, isLabelled ? Label(digit * decade, decade) : "");
            }
        }
    }

    private static string Label(double value, double step)
    {
        int places = -(int)Math.Floor(Math.Log10(step) + 1e-9);
        if (value == 0)
        {
            return "0";
        }

        int power = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        string text = (places > 4 && power < -2) || power > 5
            ? $"{NumberText.Rounded(value / Math.Pow(10, power), 10)}×10{Superscript(power)}"
            : value.ToString($"F{Math.Max(places, 0)}", CultureInfo.InvariantCulture);
        return text.Replace('-', '−');
    }

    private static string Superscript(int power) => string.Concat(
        power.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : Superscripts[c - '0']));
}
