using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>One chain, from its start to its last measurement. Its name fixes its seed, and so its numbers.</summary>
internal sealed class WorkUnit
{
    // A round fills about this many bins, which gives its errors to 5% and its autocorrelation times to 10%.
    private const int BinsInRound = 256, MostBlocks = 64;

    // A long run discards this share of its length, if that is more than the model asks for.
    private const int DiscardedShare = 64;

    // Looking at the clock and the token about once a millisecond costs nothing.
    private const double NanosecondsBetweenLooks = 1e6;

    private readonly Model model;
    private readonly ulong seed;
    private readonly int rows, blocks;
    private long done, restored;

    public WorkUnit(SampleRequest request, string name, long sweeps, int unitsInRound)
    {
        model = request.Model;
        Sweeps = sweeps;
        Equilibration = Math.Max(model.Equilibration, sweeps / DiscardedShare);
        rows = Math.Clamp(BinsInRound / unitsInRound, 1, model.Streams);
        long mostBlocks = Math.Clamp(BinsInRound / (unitsInRound * rows), 1, Math.Min(MostBlocks, sweeps));
        blocks = 1 << BitOperations.Log2((ulong)mostBlocks);
        seed = Hash(name);
        Key = Invariant($"{request.Sampler.Name}-{seed:x16}");
    }

    /// <summary>Its name in a store.</summary>
    public string Key { get; }

    /// <summary>The sweeps that each replica measures.</summary>
    public long Sweeps { get; }

    /// <summary>The sweeps that each replica discards first.</summary>
    public long Equilibration { get; }

    /// <summary>Whether it only serves to plan the next round, so that every shard needs it.</summary>
    public bool IsPilot { get; init; }

    public Recorder Recorder => field ??= new Recorder(model, rows, blocks);

    public bool IsFinished => done == Length;

    public double Bytes => model.Bytes;

    /// <summary>The estimated work of the whole unit, in nanoseconds.</summary>
    public double Cost => Length * model.SweepNanoseconds;

    /// <summary>The part of <see cref="Cost"/> that is done. Any thread may ask.</summary>
    public double CostDone => Volatile.Read(ref done) * model.SweepNanoseconds;

    /// <summary>The part of <see cref="CostDone"/> that an earlier run did.</summary>
    public double CostRestored => Volatile.Read(ref restored) * model.SweepNanoseconds;

    private long Length => Equilibration + Sweeps;

    /// <summary>
    /// Carries on from the store to the end. After <paramref name="stop"/> it saves a checkpoint between two sweeps,
    /// unless <paramref name="abandon"/> cuts the current sweep short.
    /// </summary>
    public void Run(IUnitStore? store, CancellationToken stop, CancellationToken abandon)
    {
        if (Resume(store) is not IChain chain)
        {
            return;
        }

        long stride = (long)Math.Max(1, NanosecondsBetweenLooks / model.SweepNanoseconds);
        long savedAt = Stopwatch.GetTimestamp();
        while (!IsFinished)
        {
            Advance(chain, stride, abandon);
            bool stopping = stop.IsCancellationRequested;
            if (store is not null
                && (IsFinished || stopping || Stopwatch.GetElapsedTime(savedAt) >= store.CheckpointInterval))
            {
                store.Save(Key, stream => Save(new Archive(stream, isLoading: false), chain));
                savedAt = Stopwatch.GetTimestamp();
            }

            if (stopping)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(IChain chain, long mostSweeps, CancellationToken abandon)
    {
        long end = Equilibration;
        if (done >= Equilibration)
        {
            int block = (int)((done - Equilibration) * blocks / Sweeps);
            end += (((block + 1) * Sweeps) + blocks - 1) / blocks;
            Recorder.Enter(block);
        }

        end = Math.Min(end, done + mostSweeps);
        Recorder recorder = Recorder;
        for (long sweep = done; sweep < end; sweep++)
        {
            chain.Sweep(recorder, abandon);
        }

        Volatile.Write(ref done, end);
    }

    private void Save(Archive archive, IChain chain)
    {
        archive.Value(ref done);
        Recorder.Transfer(archive);
        if (!IsFinished)
        {
            chain.Transfer(archive);
        }
    }

    /// <summary>The chain where it was left, or at its start; null if the store holds the finished unit.</summary>
    private IChain? Resume(IUnitStore? store)
    {
        using Stream? saved = store?.Open(Key);
        if (saved is null)
        {
            return model.Start(new Rng(seed));
        }

        var archive = new Archive(saved, isLoading: true);
        archive.Value(ref restored);
        Volatile.Write(ref done, restored);
        Recorder.Transfer(archive);
        IChain? chain = IsFinished ? null : model.Start(new Rng(seed));
        chain?.Transfer(archive);
        return chain;
    }

    private static ulong Hash(string name) =>
        Encoding.UTF8.GetBytes(name).Aggregate(0UL, (hash, next) => new Rng(hash ^ next).Next());
}
