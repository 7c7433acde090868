namespace SpinIceTheory.Sampling;

/// <summary>An update rule with its state: the Markov chains of a group of replicas.</summary>
internal interface IChain
{
    /// <summary>
    /// Sweeps every replica once, and records once for each stream. Only a sweep that can last over a second need
    /// look at <paramref name="cancellation"/>.
    /// </summary>
    void Sweep(Recorder recorder, CancellationToken cancellation);

    /// <summary>Lists everything that a sweep changes, to save it or to restore it.</summary>
    void Transfer(Archive archive);
}
