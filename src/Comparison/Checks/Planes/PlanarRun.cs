using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>What the checks of planes share.</summary>
internal static class PlanarRun
{
    /// <summary>A run of these core-seconds at quick effort, and longer in proportion at the others.</summary>
    public static SampleRequest Of(
        Sampler sampler, Effort effort, double quickSeconds, params (string Name, double Value)[] values) =>
        new SampleRequest(sampler, values).WithSeconds(quickSeconds * effort.Pick(1, 4.7, 140));

    /// <summary>The estimate of a function that is nearly straight across one error.</summary>
    public static Estimate Through(this Estimate estimate, Func<double, double> function) => estimate with
    {
        Value = function(estimate.Value),
        Error = Math.Abs(function(estimate.Value + estimate.Error) - function(estimate.Value - estimate.Error)) / 2,
    };
}
