using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Heat-bath updates of a hard-core gas, one replica a bit. Metropolis in this fixed order would be deterministic at
/// unit activity. Each record holds the shares of the sites that are occupied, and that could take a particle.
/// </summary>
internal sealed class HardCoreChain : IChain
{
    public const int Occupied = 0, Vacant = 1, Series = 2;

    // Sites are counted a few rows behind the updates: their neighbours are done, and all are still in cache.
    private const int Block = 64, Lag = 64 * Block;

    private readonly HardCoreGas gas;
    private readonly Odds filling;
    private readonly int[] neighbours;
    private readonly LaneArray particles;
    private readonly LaneArray batch = new(Block);
    private readonly LaneCounter occupied = new(), unblocked = new();
    private LaneRng rng;

    public HardCoreChain(HardCoreGas gas, Rng seeds)
    {
        this.gas = gas;
        filling = new Odds(gas.Activity / (1 + gas.Activity));
        neighbours = gas.Neighbours();
        particles = new LaneArray(gas.Sites);
        rng = new LaneRng(ref seeds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int first = 0; first < gas.Sites + Lag; first += Block)
        {
            if (first < gas.Sites)
            {
                Update(first);
            }

            if (first >= Lag && recorder.IsMeasuring)
            {
                Count(first - Lag);
            }
        }

        if (recorder.IsMeasuring)
        {
            Record(recorder);
            if (gas.KeepsHistogram)
            {
                Tally(recorder);
            }
        }
    }

    public void Transfer(Archive archive)
    {
        archive.Value(ref rng);
        archive.Values(particles.Span);
    }

    /// <summary>The lanes in which one of the four or six sites listed from here on holds a particle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Blocked(ref Vector512<ulong> sites, ref int listed, int degree)
    {
        Vector512<ulong> blocked = At(ref sites, ref listed, 0) | At(ref sites, ref listed, 1)
            | At(ref sites, ref listed, 2) | At(ref sites, ref listed, 3);
        return degree == 4 ? blocked : blocked | At(ref sites, ref listed, 4) | At(ref sites, ref listed, 5);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> At(ref Vector512<ulong> sites, ref int listed, int i) =>
        Unsafe.Add(ref sites, (uint)Unsafe.Add(ref listed, i));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Update(int first)
    {
        LaneRng random = rng;
        Odds odds = filling;
        int degree = gas.Degree;
        Span<Vector512<ulong>> sites = particles.Span;
        ref int listed = ref neighbours[degree * first];
        foreach (ref Vector512<ulong> site in sites.Slice(first, Math.Min(Block, sites.Length - first)))
        {
            Vector512<ulong> wanted = random.Mask(odds);
            site = Vector512.AndNot(wanted, Blocked(ref MemoryMarshal.GetReference(sites), ref listed, degree));
            listed = ref Unsafe.Add(ref listed, degree);
        }

        rng = random;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int first)
    {
        Span<Vector512<ulong>> sites = particles.Span;
        Span<Vector512<ulong>> masks = batch.Span[..Math.Min(Block, sites.Length - first)];
        int degree = gas.Degree;
        ref int listed = ref neighbours[degree * first];
        foreach (ref Vector512<ulong> mask in masks)
        {
            mask = ~Blocked(ref MemoryMarshal.GetReference(sites), ref listed, degree);
            listed = ref Unsafe.Add(ref listed, degree);
        }

        unblocked.Add(masks);
        occupied.Add(sites.Slice(first, masks.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(Recorder recorder)
    {
        Span<long> taken = stackalloc long[LaneCounter.Groups], allowed = stackalloc long[LaneCounter.Groups];
        occupied.DrainGroups(taken);
        unblocked.DrainGroups(allowed);
        double share = 1.0 / LaneCounter.LanesInGroup / gas.Sites;
        for (int group = 0; group < LaneCounter.Groups; group++)
        {
            recorder.Record(group, share * taken[group], share * (allowed[group] - taken[group]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(Recorder recorder)
    {
        Span<int> counts = stackalloc int[LaneArray.Lanes];
        occupied.Add(particles.Span);
        occupied.DrainLanes(counts);
        for (int group = 0; group < LaneCounter.Groups; group++)
        {
            Span<double> histogram = recorder.Tallies(group);
            foreach (int count in counts.Slice(group * LaneCounter.LanesInGroup, LaneCounter.LanesInGroup))
            {
                histogram[count] += 1.0 / LaneCounter.LanesInGroup;
            }
        }
    }
}
