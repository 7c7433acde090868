using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>Shorthand for asking for runs and reading them.</summary>
internal static class Run
{
    /// <summary>A run of a fixed length: the sweeps that its model expects to make in these core-seconds.</summary>
    public static SampleRequest Of(string sampler, double coreSeconds, params (string Name, double Value)[] values) =>
        new SampleRequest(Sampler.Find(sampler), values).WithSeconds(coreSeconds);

    public static SampleRequest Ice(int size, double h, double coreSeconds, Sampler? variant = null) =>
        AtLeast(4, variant ?? IceSampler.Sampler, coreSeconds, ("L", size), ("h", h));

    /// <summary>With J = 1 K, so that T and b are in units of J.</summary>
    public static SampleRequest Pyrochlore(int size, double temperature, double field, double coreSeconds) =>
        AtLeast(2, PyrochloreSampler.Sampler, coreSeconds, ("L", size), ("T", temperature), ("b", field));

    /// <summary>L, for a sampler that has one.</summary>
    public static int Size(this SampleResult run) => (int)run.At("L");

    /// <summary>The value of one of the run's parameters.</summary>
    public static double At(this SampleResult run, string parameter) => run.Request[parameter];

    /// <summary>An observable beside its prediction, at the run's own parameters.</summary>
    public static CheckPoint Point(this SampleResult run, string observable, double theory) =>
        run.Point(observable, theory, run[observable]);

    /// <summary>A derived quantity beside its prediction, at the run's own parameters.</summary>
    public static CheckPoint Point(this SampleResult run, string quantity, double theory, Estimate estimate) => new(
        quantity, run.Request.Sampler.Parameters.Select(each => (each.Name, run.At(each.Name))), theory, estimate);

    /// <summary>However little time it is given, a run needs a few equilibration lengths to know its errors.</summary>
    private static SampleRequest AtLeast(
        int equilibrations, Sampler sampler, double coreSeconds, params (string Name, double Value)[] values)
    {
        SampleRequest timed = new SampleRequest(sampler, values).WithSeconds(coreSeconds);
        long fewest = equilibrations * timed.Model.Equilibration * timed.Model.Replicas;
        return timed.Sweeps >= fewest ? timed : new(sampler, values) { Sweeps = fewest };
    }
}
