using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The runs of m(h) that several checks share: for each size, from h = 0 to past the last string.</summary>
internal static class FieldScan
{
    public static IReadOnlyList<int> Sizes(Effort effort) =>
        effort.Pick([1, 2, 3, 4, 6], [1, 2, 3, 4, 6, 8], Box.PaperSizes);

    public static IEnumerable<SampleRequest> Requests(Effort effort) =>
        Sizes(effort).SelectMany(size => Requests(effort, size));

    public static IEnumerable<SampleRequest> Requests(Effort effort, int size)
    {
        // The error of m depends on the time spent, and hardly on the size.
        double seconds = effort.Pick(0.012, 0.05, 1.5) * (size <= CountedStates.LargestSize ? 0.4 : 1);
        double perUnit = effort.Pick(10, 10, 20);
        int steps = (int)Math.Ceiling(perUnit * (Box.LastStringField(size) + Box.StringStep(size)));
        return Enumerable.Range(0, steps + 1).Select(step => Run.Ice(size, step / perUnit, seconds));
    }

    /// <summary>1/3 − m.</summary>
    public static Estimate Deficit(this SampleResult run) => run["m"].Scaled(-1, 1.0 / 3);

    /// <summary>−Δ ln(1/3 − m)/Δh between two runs, placed halfway.</summary>
    public static CheckPoint Exponent(SampleResult low, SampleResult high, double theory)
    {
        double step = high.At("h") - low.At("h");
        Estimate exponent = Jackknife.Of(
            [low, high], means => Math.Log(IceSampler.Deficit(means[0]) / IceSampler.Deficit(means[1])) / step);
        return new("exponent", [("L", low.Size()), ("h", Math.Round(low.At("h") + (step / 2), 12))], theory, exponent);
    }
}
