using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace SpinIceTheory;

/// <summary>
/// The plateau in a field tilted by θ from [111], at the azimuth φ (Sec. VIII), derived in
/// <c>derivations/tilted-field.md</c>. At φ = 0 the tilt favours dimers of the first direction.
/// </summary>
internal static class TiltedField
{
    private static readonly Parameter Tilt = new("theta", "tilt from [111]", "rad") { Min = 0, Max = 1.5 };

    private static readonly Parameter Azimuth =
        new("phi", "azimuth; 0 favours the first direction", "rad") { Min = -7, Max = 7, Default = 0 };

    public static Curve Curve { get; } = new(
        "tilted",
        "Dimer weights and exact densities on the plateau in a tilted field",
        "Sec. VIII",
        [Inputs.Temperature, Inputs.PositiveField, Tilt, Azimuth],
        [
            .. Enumerable.Range(1, 3).Select(i => new Quantity($"w{i}", $"weight of direction {i}")),
            .. Enumerable.Range(1, 3).Select(i => new Quantity($"rho{i}", $"fraction of dimers in direction {i}")),
            Quantity.Entropy,
        ],
        values =>
        {
            double[] logs = LogWeights(Math.Min(values[1] / values[0], 1e300), values[2], values[3]);
            double[] relative = [.. logs.Select(log => Math.Exp(log - logs.Max()))];
            double[] densities = Densities(relative[0], relative[1], relative[2]);
            return [.. logs.Select(Math.Exp), .. densities, Entropy(densities)];
        });

    public static Curve KasteleynCurve { get; } = new(
        "kasteleyn",
        "The temperature below which a tilted field freezes the dimers",
        "Sec. VIII",
        [Inputs.PositiveField, Tilt, Azimuth],
        [new("T_K", "Kasteleyn temperature", "K")],
        values => [KasteleynTemperature(values[0], values[1], values[2])]);

    /// <summary>The three dimer weights at h = b/T, scaled so that their product is 1.</summary>
    public static double[] Weights(double h, double theta, double phi = 0) =>
        [.. LogWeights(h, theta, phi).Select(Math.Exp)];

    /// <summary>
    /// The fractions of the dimers in each direction: the angles over π of the triangle whose sides are the weights
    /// (Kasteleyn, J. Math. Phys. 4, 287). If there is no such triangle, the heaviest direction takes all.
    /// </summary>
    public static double[] Densities(double first, double second, double third)
    {
        // The half-angle formula, which stays exact for a needle of a triangle.
        double[] weights = [first, second, third];
        double[] slack = [Slack(first, second, third), Slack(second, third, first), Slack(third, first, second)];
        if (slack.Min() <= 0)
        {
            int heaviest = weights.Count(weight => weight == weights.Max());
            return [.. weights.Select(weight => weight == weights.Max() ? 1.0 / heaviest : 0)];
        }

        double inradius = Math.Sqrt(slack[0] / weights.Sum() * slack[1]) * Math.Sqrt(slack[2]);
        return [.. slack.Select(opposite => 2 * double.Atan2Pi(inradius, opposite))];
    }

    /// <summary>The entropy at these densities, in k_B per spin.</summary>
    public static double Entropy(double[] densities) => densities.Sum(Lobachevsky) / (4 * Math.PI);

    /// <summary>The T in kelvin at which one weight is the sum of the others; 0 if two are favoured alike.</summary>
    public static double KasteleynTemperature(double field, double theta, double phi = 0)
    {
        // At this angle from the nearest favoured direction, the other weights fall behind at these two rates.
        double angle = Math.Abs(Math.IEEERemainder(Azimuth.Require(phi), Constants.Pi2 / 3));
        double slow = Math.Sin(Math.PI / 3 - angle);
        double fast = Math.Sin(Math.PI / 3 + angle);
        if (slow <= 0)
        {
            return 0;
        }

        double root = Roots.OfIncreasing(x => -Elementary.ExpMinusOne(-slow * x) - Math.Exp(-fast * x), 0, 100);
        return field * (Math.Sqrt(3) * InPlaneSplitting(theta) / root);
    }

    private static double[] LogWeights(double h, double theta, double phi) =>
        [.. ((int[])[0, 1, -1]).Select(i => h * InPlaneSplitting(theta) * Math.Cos(phi - Constants.Pi2 * i / 3))];

    /// <summary>Twice the in-plane part of an easy axis, 2√2/3, times the in-plane part of a unit field.</summary>
    private static double InPlaneSplitting(double theta) => 4 * Constants.Sqrt2 / 3 * Math.Sin(Tilt.Require(theta));

    private static double Slack(double side, double other, double another) =>
        Math.Max(other, another) - side + Math.Min(other, another);

    /// <summary>−∫ ln(2 sin t) dt from 0 to π·fraction, with the singular part integrated in closed form.</summary>
    private static double Lobachevsky(double fraction)
    {
        if (fraction > 0.5)
        {
            return -Lobachevsky(1 - fraction);
        }

        double angle = Math.PI * fraction;
        static double Smooth(double t) => t > 0 ? Math.Log(Math.Sin(t) / t) : 0;
        return angle + Elementary.EntropyTerm(2 * angle) / 2 - GaussLegendreRule.Integrate(Smooth, 0, angle, 16);
    }
}
