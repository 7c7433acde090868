using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The runs of <c>kagome</c> across the transition that several checks share, and their entropies.</summary>
internal sealed class KagomeLadder(IReadOnlyList<SampleResult> runs)
{
    // Rungs are whole steps in ln(1 + 8z²), eight of them to z = 1. Those for worms are three steps apart.
    private const double Scale = 8;
    private const int StepsToOne = 8, FineSteps = 16, CoarseStride = 3;

    private readonly ActivityIntegral integral = new(
        [.. runs.Select(run => (run.At("z") * run.At("z"), run["m"].Scaled(-6, offset: 3)))], Scale, places: 3);

    public static Axis Fugacity { get; } = new("z = exp(−(b − 6J)/3T)", IsLog: true);

    /// <summary>The lattice grows with z, to stay over 14 screening lengths wide.</summary>
    public static IEnumerable<SampleRequest> Requests(Effort effort) =>
        from step in Enumerable.Range(1, effort.Pick(37, 37, 46))
        where step <= FineSteps || (step - FineSteps) % CoarseStride == 0
        let z = step == StepsToOne ? 1 : Math.Sqrt(ActivityIntegral.Activity(step * Math.Log(9) / StepsToOne, Scale))
        let size = Math.Max(16, Math.Ceiling(10 * Math.Sqrt(z)))
        let seconds = step <= FineSteps ? 0.022 * Math.Min(z, 2) : 0.11
        select PlanarRun.Of(KagomeSampler.Sampler, effort, seconds, ("L", size), ("z", z));

    /// <summary>The share of honeycomb sites that no dimer covers.</summary>
    public static Estimate Monomers(SampleResult run) => run["m"].Scaled(6, offset: -2);

    /// <summary>One figure of m, named after the check, and one of S.</summary>
    public static Figure[] Figures(
        string name, string theory, string caption, CheckPoint[] points, Residuals residuals, params Guide[] guides)
    {
        Figure Of(string stem, string title, string quantity, Axis axis)
        {
            var trace = new Trace("simulation", points.Where(point => point.Quantity == quantity), "z")
            {
                TheoryLabel = theory,
            };
            return new(
                stem, $"{title} across the transition: {theory}", caption,
                Plot.Panels(Fugacity, axis, [trace], residuals).With(guides));
        }

        return
        [
            Of(name, "Magnetization", "m", Axes.Magnetization),
            Of($"{name}-entropy", "Entropy", "S", Axes.Entropy),
        ];
    }

    /// <summary>The largest deviation of m and of S among these points, in words.</summary>
    public static string LargestDeviations(IEnumerable<CheckPoint> points) => Text.List(
        from point in points
        group point by point.Quantity into alike
        let worst = alike.MaxBy(point => Math.Abs(point.Deviation))!
        select Text.Of($"{Math.Abs(worst.Deviation):0.0e0} in {alike.Key}"));

    /// <summary>In k_B per spin, at a rung.</summary>
    public Estimate Entropy(int rung) => LessDimers(rung, 2 * Math.Log(runs[rung].At("z"))).Scaled(0.25);

    /// <summary>ln Z less a multiple of the number of dimers, per cell.</summary>
    public Estimate LessDimers(int rung, double factor) => integral.LessDensity(rung, factor);

    /// <summary>m and S at every rung, beside a theory and its rival as functions of z.</summary>
    public CheckPoint[] Compare(Func<double, MonomerDimerState> theory, Func<double, MonomerDimerState> rival) =>
    [
        .. runs.SelectMany((run, rung) =>
        {
            (MonomerDimerState right, MonomerDimerState wrong) = (theory(run.At("z")), rival(run.At("z")));
            return (CheckPoint[])
            [
                run.Point("m", right.Magnetization) with
                {
                    Rival = wrong.Magnetization, TheoryError = right.MagnetizationError,
                },
                run.Point("S", right.Entropy, Entropy(rung)) with
                {
                    Rival = wrong.Entropy, TheoryError = right.EntropyError,
                },
            ];
        }),
    ];
}
