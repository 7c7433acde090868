using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>The outcome of one <see cref="SampleRequest"/>.</summary>
public sealed class SampleResult
{
    // In autocorrelation times. A bin of 16 misses 3% of the error, and a start decays by exp(−6) before measuring.
    private const double BinLength = 16, ShortestRun = 8, ShortestEquilibration = 6;

    // Over all replicas, this many autocorrelation times are 100 independent samples.
    private const double ShortestRequest = 200;

    private readonly List<string> warnings = [];

    internal SampleResult(SampleRequest request, IReadOnlyList<WorkUnit> units)
    {
        Request = request;
        Model model = request.Model;
        Sweeps = units.Sum(unit => unit.Sweeps) * model.Replicas;

        // Longer bins reveal a longer autocorrelation time, which may call for longer bins again.
        (long, Recorder)[] recorded = [.. units.Select(unit => (unit.Sweeps, unit.Recorder))];
        Bins = new Bins(model, recorded, length: 0);
        Estimate[] estimates = Analyse(model, Bins);
        while (new Bins(model, recorded, BinLength * estimates.Max(each => each.Tau)) is var longer
            && longer.Count < Bins.Count)
        {
            Bins = longer;
            estimates = Analyse(model, Bins);
        }

        WarnIfShort(estimates.Max(each => each.Tau), units.MaxBy(unit => unit.Sweeps)!);
        WarnOf(estimates, each => each.Error == 0, "never changed, so the error is unknown");
        WarnOf(estimates, each => each.Error != 0, "changed too rarely for more than a rough error");
        Estimates = [.. estimates.Select(each => each with { IsReliable = each.IsReliable && IsLongEnough })];
    }

    /// <summary>What was asked for.</summary>
    public SampleRequest Request { get; }

    /// <summary>One estimate for each of <see cref="Sampler.Observables"/>, in that order.</summary>
    public IReadOnlyList<Estimate> Estimates { get; }

    /// <summary>The sweeps measured over all replicas. Each replica makes a whole number of them.</summary>
    public long Sweeps { get; }

    /// <summary>Reasons to distrust the estimates, one line each; usually none.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal Bins Bins { get; }

    /// <summary>The mean of each series of the model, then of each tally.</summary>
    internal double[] Means => Bins.Means;

    internal bool IsLongEnough { get; private set; }

    /// <summary>The estimate of an observable, such as <c>m</c>.</summary>
    /// <exception cref="ArgumentException">The sampler has no such observable.</exception>
    public Estimate this[string observable] => Estimates[Request.Sampler.IndexOf(observable)];

    /// <summary>Estimates any smooth function of the means.</summary>
    internal Estimate Derive(Func<double[], double> function) => Jackknife.Of([this], means => function(means[0]));

    /// <summary>An observable as a function of the means, for use in a derived quantity.</summary>
    internal double Observe(string observable, double[] means) =>
        Request.Model.Observables[Request.Sampler.IndexOf(observable)](means);

    private static Estimate[] Analyse(Model model, Bins bins) => [.. model.Observables.Select(observable =>
    {
        Estimate estimate = Jackknife.Of([bins], means => observable(means[0]));
        if (estimate.Error == 0 && model.RareEvents.Count > 0)
        {
            // Not even a rare event would move it: it is known as well as a double can hold it.
            return new Estimate(estimate.Value, Jackknife.RoundingNoise * Math.Abs(estimate.Value));
        }

        double variance = estimate.IsBound ? 0 : bins.RecordVariance(observable);
        return variance > 0
            ? estimate with { Tau = Math.Max(0.5, estimate.Error * estimate.Error * bins.Records / (2 * variance)) }
            : estimate;
    })];

    private void WarnIfShort(double tau, WorkUnit longest)
    {
        IsLongEnough = longest.Sweeps >= ShortestRun * tau && longest.Equilibration >= ShortestEquilibration * tau;
        if (!IsLongEnough)
        {
            warnings.Add(
                Invariant($"{Request}: the run is too short for an autocorrelation time of {tau:0.#} sweeps or more ")
                + Invariant($"(a replica discarded {longest.Equilibration} and measured {longest.Sweeps}): ")
                + "give more sweeps.");
        }
        else if (Request.Sweeps < Math.Min(Sweeps, ShortestRequest * tau))
        {
            warnings.Add(
                Invariant($"{Request}: a run of {Request.Sweeps} sweeps is too short, so {Sweeps} were measured, ")
                + "and the errors are rough: give more sweeps.");
        }
    }

    private void WarnOf(Estimate[] estimates, Func<Estimate, bool> isAffected, string trouble)
    {
        string[] names =
            [.. Request.Sampler.Observables.Where((_, i) => !estimates[i].IsReliable && isAffected(estimates[i]))
                .Select(each => each.Name)];
        if (names.Length > 0)
        {
            warnings.Add($"{Request}: the run is too short: {string.Join(", ", names)} {trouble}; give more sweeps.");
        }
    }
}
