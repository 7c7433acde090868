using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Two simulated isotherms near their crossing: the warm one at four fields, then the cold one.</summary>
internal sealed class Isotherms(SampleResult[] runs)
{
    private static readonly double[] Offsets = [-1, -1.0 / 3, 1.0 / 3, 1];

    private readonly double[] fields = [.. runs.Take(Offsets.Length).Select(run => run.At("b"))];

    public double Warm => runs[0].At("T");

    public double Cold => runs[^1].At("T");

    /// <summary>Splits the results of consecutive <see cref="Requests"/>.</summary>
    public static Isotherms[] Of(IEnumerable<SampleResult> runs) =>
        [.. runs.Chunk(2 * Offsets.Length).Select(pair => new Isotherms(pair))];

    /// <summary>The fields reach to either side of a guess, which decides nothing else.</summary>
    public static IEnumerable<SampleRequest> Requests(
        int size, double warm, double cold, double guess, double reach, double seconds) =>
        from temperature in new[] { warm, cold }
        from offset in Offsets
        select Run.Pyrochlore(size, temperature, Math.Round(guess + (offset * reach), 3), seconds);

    /// <summary>Where the same two isotherms cross on the Husimi tree, within a bracket.</summary>
    public static double OnTree(double warm, double cold, double from, double to) => Brent.FindRoot(
        field => Husimi.Solve(warm, field).Magnetization - Husimi.Solve(cold, field).Magnetization, from, to, 1e-10);

    /// <summary>The field at which they cross.</summary>
    public CheckPoint Field(double theory) => Point("crossing field", theory, Crossing);

    /// <summary>The magnetization at which they cross.</summary>
    public CheckPoint Magnetization(double theory) => Point("crossing m", theory, (warm, cold) =>
        Crossing(warm, cold) is var field && double.IsFinite(field) ? Through(cold)(field) : double.NaN);

    private CheckPoint Point(string quantity, double theory, Func<double[], double[], double> measure)
    {
        Estimate estimate = Jackknife.Of(runs, means =>
        {
            double[] moments = [.. runs.Select((run, i) => run.Observe("m", means[i]))];
            return measure(moments[..Offsets.Length], moments[Offsets.Length..]);
        });
        return new(quantity, [("L", runs[0].Size()), ("T", Math.Round((Warm + Cold) / 2, 12))], theory, estimate);
    }

    /// <summary>Not a number if they do not cross among the simulated fields.</summary>
    private double Crossing(double[] warm, double[] cold)
    {
        Func<double, double> difference = Through([.. warm.Zip(cold, (first, second) => first - second)]);
        return Bisection.TryFindRoot(difference, fields[0], fields[^1], 1e-12, 100, out double field)
            ? field
            : double.NaN;
    }

    private Func<double, double> Through(double[] values) => Interpolate.Polynomial(fields, values).Interpolate;
}
