using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Shorthand for asking for runs and reading them.</summary>
internal static class Run
{
    /// <summary>A run of a fixed length: the sweeps that its model expects to make in these core-seconds.</summary>
    public static SampleRequest Of(string sampler, double coreSeconds, params (string Name, double Value)[] values) =>
        new SampleRequest(Sampler.Find(sampler), values).WithSeconds(coreSeconds);

    /// <summary>The value of one of the run's parameters.</summary>
    public static double At(this SampleResult run, string parameter) => run.Request[parameter];

    /// <summary>An observable beside its prediction, at the run's own parameters.</summary>
    public static CheckPoint Point(this SampleResult run, string observable, double theory) =>
        run.Point(observable, theory, run[observable]);

    /// <summary>A derived quantity beside its prediction, at the run's own parameters.</summary>
    public static CheckPoint Point(this SampleResult run, string quantity, double theory, Estimate estimate) => new(
        quantity, run.Request.Sampler.Parameters.Select(each => (each.Name, run.At(each.Name))), theory, estimate);
}
