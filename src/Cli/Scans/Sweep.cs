using System.Globalization;

namespace SpinIceTheory.Cli;

/// <summary>The values of one parameter, from an argument such as <c>z=0.5,1</c> or <c>z=0.1:10:50:log</c>.</summary>
internal sealed record Sweep(string Name, double[] Values, bool IsLog = false)
{
    private const string Forms = "write name=0.5, name=0.5,1,2, name=from:to:count or name=from:to:count:log";

    public static Sweep Parse(string argument, int mostValues)
    {
        if (argument.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } text])
        {
            throw new ArgumentException($"cannot read '{argument}': {Forms}, with no spaces.");
        }

        List<double> values = [];
        foreach (string part in text.Split(','))
        {
            values.AddRange(part.Split(':') switch
            {
                [string single] => [Numbers.Real(name, single)],
                [string from, string to, string count, .. var scale] when scale is [] or ["log"] => Range(
                    name,
                    Numbers.Real(name, from),
                    Numbers.Real(name, to),
                    (int)Numbers.Whole($"the count in {name}=from:to:count", count, 1, mostValues - values.Count),
                    isLog: scale is not []),
                _ => throw new ArgumentException($"cannot read '{argument}': {Forms}."),
            });
        }

        return new Sweep(name, [.. values], text.EndsWith(":log", StringComparison.Ordinal));
    }

    private static double[] Range(string name, double from, double to, int count, bool isLog)
    {
        if (isLog && (from <= 0 || to <= 0))
        {
            throw new ArgumentException($"{name}: a logarithmic range cannot reach zero: give two positive ends.");
        }

        double[] values = new double[count];
        for (int i = 1; i < count - 1; i++)
        {
            double share = (double)i / (count - 1);
            values[i] = isLog
                ? Neat(Math.Pow(10, double.Lerp(Math.Log10(from), Math.Log10(to), share)), scale: 0)
                : Neat(double.Lerp(from, to, share), Math.Max(Math.Abs(from), Math.Abs(to)));
        }

        (values[^1], values[0]) = (to, from);
        return values;
    }

    /// <summary>Removes rounding dust, so that 0:1:11 holds 0.3 and 2:16:4:log holds whole numbers.</summary>
    private static double Neat(double value, double scale)
    {
        double dust = 2e-15 * Math.Max(scale, Math.Abs(value));
        double rounded =
            double.Parse(value.ToString("e10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(value) <= dust ? 0 : Math.Abs(rounded - value) <= dust ? rounded : value;
    }
}
