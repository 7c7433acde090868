using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SpinIceTheory.Sampling.DiamondLattice;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Directed worms, for temperatures at which single flips freeze. A worm that ends after one step is a single flip, one
/// that meets its tail is a loop, and any other moves a defect, or makes or removes a pair, at any distance. A sweep is
/// one step for each spin. Every step that a replica spends at rest counts once in the averages.
/// </summary>
internal sealed class WormChain : IChain
{
    public const int Replicas = 8;

    /// <summary>The first sweeps of equilibration, in which the readiness to start a worm is adjusted.</summary>
    public const int TuningSweeps = 16;

    // Resting steps search for defects to move, and all others make loops. Both are needed.
    private const double RestingPerMovingStep = 0.25;

    private const int StepsPerBatch = Lookahead.Steps, StartsAhead = 8;

    private readonly DiamondLattice lattice;
    private readonly Couplings couplings;
    private readonly WormRule rule;
    private readonly Lookahead? lookahead;
    private readonly int siteCount;
    private readonly byte[] sites;
    private readonly int[] starts;
    private readonly int[] offsets = new int[2 * Kinds * Legs];

    // The charge of a tetrahedron in the high half and its reversal in the low, so that one addition updates both.
    private readonly long[] counts = new long[1 << Legs];
    private readonly Worm[] worms = new Worm[Replicas];
    private readonly StateSums[] sums = new StateSums[Replicas];

    // One element serves a step of every replica.
    private readonly LaneArray randoms = new(StepsPerBatch);
    private double restCost;
    private int sweepsTuned;
    private Rng rng;
    private LaneRng stepRng;

    public WormChain(DiamondLattice lattice, Couplings couplings, Rng seeds)
    {
        (this.lattice, this.couplings, rng) = (lattice, couplings, seeds);
        stepRng = new LaneRng(ref rng);
        (siteCount, lookahead) = (lattice.Sites, Lookahead.For(lattice));
        sites = new byte[Replicas * siteCount];
        lattice.FillWithPlateau(sites);
        for (int i = 0; i < offsets.Length; i++)
        {
            offsets[i] = lattice.Offset(i / Legs % 2, i / (2 * Legs), i % Legs);
        }

        for (int spins = 0; spins < counts.Length; spins++)
        {
            counts[spins] = ((long)Couplings.Charge(spins) << 32) + Couplings.Reversal(spins);
        }

        Array.Fill(worms, new Worm { Entry = WormRule.Rest, Counts = lattice.Sites });
        starts = [.. Enumerable.Range(0, Replicas * StartsAhead).Select(i => DrawStart(i / StartsAhead))];

        // A first guess: a worm starts once in as many tries as a kagome plane has cells.
        restCost = Math.Max(0, couplings.DefectCost - Math.Log(4 * lattice.Size * lattice.Size));
        rule = new WormRule(couplings);
        rule.Prepare(restCost);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int left = lattice.Spins; left > 0; left -= StepsPerBatch)
        {
            cancellation.ThrowIfCancellationRequested();
            DrawRandoms(Math.Min(left, StepsPerBatch));
            Walk(Math.Min(left, StepsPerBatch));
        }

        double resting = 0;
        for (int replica = 0; replica < Replicas; replica++)
        {
            CountRests(replica);
            resting += sums[replica].States;
            sums[replica].Record(recorder, replica);
            sums[replica] = default;
        }

        if (sweepsTuned < TuningSweeps)
        {
            Tune(resting, ((double)Replicas * lattice.Spins) - resting);
        }
    }

    public void Transfer(Archive archive)
    {
        archive.Values<byte>(sites);
        archive.Values<Worm>(worms);
        archive.Values<int>(starts);
        archive.Value(ref restCost);
        archive.Value(ref sweepsTuned);
        archive.Value(ref rng);
        archive.Value(ref stepRng);
        rule.Prepare(restCost);
    }

    // A step waits on memory, so the replicas take steps in turn. Every index is a site, a leg or a site's byte.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Walk(int steps)
    {
        fixed (byte* site = sites)
        fixed (int* offset = offsets)
        fixed (long* count = counts)
        fixed (ulong* odds = rule.Thresholds)
        fixed (Worm* first = worms)
        fixed (Vector512<ulong>* batch = randoms.Span)
        {
            for (Worm* worm = first; lookahead is not null && worm < first + Replicas; worm++)
            {
                if (worm->Entry != WormRule.Rest)
                {
                    lookahead.Fetch(site + worm->Site);
                }
            }

            for (ulong* random = (ulong*)batch, end = random + (steps * Replicas); random < end;)
            {
                for (Worm* worm = first; worm < first + Replicas; worm++, random++)
                {
                    if (worm->Entry == WormRule.Rest && !Wake((int)(worm - first), site, *random))
                    {
                        continue;
                    }

                    nuint at = (uint)worm->Site, before = site[at], entered = before ^ WormRule.Flip(worm->Entry);
                    nuint exit = WormRule.Exit(odds, worm->Entry, entered, *random);
                    nuint after = entered ^ WormRule.Flip(exit);
                    site[at] = (byte)after;
                    worm->Counts += count[after & 0b1111] - count[before & 0b1111];
                    worm->Site = (int)at + offset[((((before >> Legs) * 2) + (at & 1)) * Legs) + (exit & 3)];
                    worm->Entry = exit;
                }
            }
        }
    }

    /// <summary>Moves a resting worm to a random site, and tells whether the step that it takes there leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private unsafe bool Wake(int replica, byte* sites, ulong random)
    {
        ref Worm worm = ref worms[replica];
        worm.Rests++;

        // The site was drawn several rests ago, so that memory has had time to deliver it.
        ref int start = ref starts[(replica * StartsAhead) + (worm.StartsTaken++ & (StartsAhead - 1))];
        (worm.Site, start) = (start, DrawStart(replica));
        Lookahead.FetchOne(sites + start);
        if (rule.KeepsResting(sites[worm.Site], random))
        {
            return false;
        }

        CountRests(replica);
        lookahead?.Fetch(sites + worm.Site);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DrawStart(int replica) => (replica * siteCount) + rng.Below(siteCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawRandoms(int steps)
    {
        LaneRng source = stepRng;
        foreach (ref Vector512<ulong> random in randoms.Span[..steps])
        {
            random = source.Next();
        }

        stepRng = source;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void CountRests(int replica)
    {
        // Each spin is in two tetrahedra, so the low half holds twice the reversal.
        ref Worm worm = ref worms[replica];
        sums[replica].Add(couplings.Excess((int)(worm.Counts >> 32), (int)worm.Counts / 2, lattice.Cells), worm.Rests);
        worm.Rests = 0;
    }

    private void Tune(double resting, double moving)
    {
        double excess = Math.Log((resting + 1) / (moving + 1) / RestingPerMovingStep);
        restCost = Math.Max(0, restCost + Math.Clamp(excess / 2, -0.5, 0.5));
        rule.Prepare(restCost);
        sweepsTuned++;
    }

    private struct Worm
    {
        /// <summary>The sum over all sites of <see cref="counts"/>.</summary>
        public long Counts;

        /// <summary>The steps at rest in the present state that are not yet in the sums.</summary>
        public long Rests;

        public nuint Entry;

        public int Site, StartsTaken;
    }
}
