using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// ln Z of a hard-core gas from its simulated densities ρ, as the integral of ρ d ln a from the empty lattice. In the
/// variable u = ln(1 + scale × a) the integrand is smooth at both ends, so that a few rungs suffice.
/// </summary>
internal sealed class ActivityIntegral
{
    private readonly Estimate[] densities;
    private readonly double[][] weightsOfRung;
    private readonly Estimate[] exactParts;

    /// <param name="rungs">Independent densities, at rising activities a.</param>
    /// <param name="scale">Best near −1/a at the singularity of ln Z. Any value gives the same integral.</param>
    /// <param name="places">The places for one particle on the empty lattice, in the unit of the density.</param>
    public ActivityIntegral(IReadOnlyList<(double Activity, Estimate Density)> rungs, double scale, int places)
    {
        densities = [.. rungs.Select(rung => rung.Density)];
        double[] nodes = [0, .. rungs.Select(rung => Math.Log(1 + (scale * rung.Activity)))];
        double[] factors = [.. rungs.Select(rung => 1 + (1 / (scale * rung.Activity)))];
        Estimate[] Integrate(double atZero, Func<int, double> density) => Quadrature.Cumulative(
            nodes,
            [.. factors.Select((factor, i) => factor * density(i)).Prepend(atZero).Select(Exactly)])[1..];

        // The integral is linear in the densities, so its weights are the integrals of one rung at a time.
        weightsOfRung = [.. rungs.Select((_, rung) => Integrate(0, i => i == rung ? 1 : 0).Select(Value).ToArray())];
        exactParts = [.. Integrate(places / scale, _ => 0).Zip(
            Integrate(places / scale, i => densities[i].Value),
            (start, whole) => Propagation.Constant(start.Value, whole.Error))];
    }

    /// <summary>The activity at which u takes this value.</summary>
    public static double Activity(double u, double scale) => (Math.Exp(u) - 1) / scale;

    /// <summary>ln Z − factor × ρ at a rung, with the error of the rule. A factor ln a gives the entropy.</summary>
    public Estimate LessDensity(int rung, double factor) => Propagation.Linear(
        [.. weightsOfRung.Select((weights, i) => weights[rung] - (i == rung ? factor : 0)), 1],
        [.. densities, exactParts[rung]]);

    private static Estimate Exactly(double value) => Propagation.Constant(value);

    private static double Value(Estimate estimate) => estimate.Value;
}
