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

    private readonly HardCoreGas gas;
    private readonly int[] neighbours;
    private readonly LaneArray particles;
    private readonly LaneArray batch = new(64);
    private readonly LaneCounter counter = new();
    private LaneRng rng;

    public HardCoreChain(HardCoreGas gas, Rng seeds)
    {
        this.gas = gas;
        neighbours = gas.Neighbours();
        particles = new LaneArray(gas.Sites);
        rng = new LaneRng(ref seeds);
    }

    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        Update();
        if (recorder.IsMeasuring)
        {
            Measure(recorder);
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
    private void Update()
    {
        LaneRng random = rng;
        var odds = new Odds(gas.Activity / (1 + gas.Activity));
        int degree = gas.Degree;
        Span<Vector512<ulong>> sites = particles.Span;
        ref int listed = ref MemoryMarshal.GetArrayDataReference(neighbours);
        foreach (ref Vector512<ulong> site in sites)
        {
            Vector512<ulong> wanted = random.Mask(odds);
            site = Vector512.AndNot(wanted, Blocked(ref MemoryMarshal.GetReference(sites), ref listed, degree));
            listed = ref Unsafe.Add(ref listed, degree);
        }

        rng = random;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(Recorder recorder)
    {
        Span<Vector512<ulong>> sites = particles.Span;
        int degree = gas.Degree;
        ref int listed = ref MemoryMarshal.GetArrayDataReference(neighbours);
        for (int left = sites.Length; left > 0; left -= batch.Span.Length)
        {
            Span<Vector512<ulong>> masks = batch.Span[..Math.Min(left, batch.Span.Length)];
            foreach (ref Vector512<ulong> mask in masks)
            {
                mask = ~Blocked(ref MemoryMarshal.GetReference(sites), ref listed, degree);
                listed = ref Unsafe.Add(ref listed, degree);
            }

            counter.Add(masks);
        }

        Span<long> unblocked = stackalloc long[LaneCounter.Groups], occupied = stackalloc long[LaneCounter.Groups];
        counter.DrainGroups(unblocked);
        counter.Add(sites);
        counter.DrainGroups(occupied);
        double share = 1.0 / LaneCounter.LanesInGroup / sites.Length;
        for (int group = 0; group < LaneCounter.Groups; group++)
        {
            recorder.Record(group, share * occupied[group], share * (unblocked[group] - occupied[group]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally(Recorder recorder)
    {
        Span<int> counts = stackalloc int[LaneArray.Lanes];
        counter.Add(particles.Span);
        counter.DrainLanes(counts);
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
