namespace SpinIceTheory.Sampling;

public sealed partial record SamplingOptions
{
    /// <summary>Where to keep finished work and checkpoints, so that a run survives interruptions.</summary>
    public RunFolder? RunFolder { get; init; }

    /// <summary>These options with the store for one batch. The disk is not touched yet.</summary>
    internal SamplingOptions For(IEnumerable<SampleRequest> requests) => RunFolder is null ? this : this with
    {
        Store = new FolderStore(RunFolder, Seed, requests),

        // The machine that queues a run says nothing about the memory of the machines that will do it.
        MemoryBytes = RunFolder.Use == FolderUse.Run ? MemoryBytes : double.PositiveInfinity,
    };
}
