using System.Runtime.CompilerServices;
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

    private const int StepsBetweenLooks = 1 << 16;

    private readonly DiamondLattice lattice;
    private readonly Couplings couplings;
    private readonly WormRule rule;
    private readonly byte[] sites;
    private readonly int[] offsets = new int[2 * Kinds * Legs];

    // The charge of a tetrahedron in the high half and its reversal in the low, so that one addition updates both.
    private readonly long[] counts = new long[1 << Legs];
    private readonly Worm[] worms = new Worm[Replicas];
    private readonly StateSums[] sums = new StateSums[Replicas];
    private double restCost;
    private int sweepsTuned;
    private Rng rng;

    public WormChain(DiamondLattice lattice, Couplings couplings, Rng seeds)
    {
        (this.lattice, this.couplings, rng) = (lattice, couplings, seeds);
        sites = new byte[Replicas * lattice.Sites];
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

        // A first guess: a worm starts once in as many tries as a kagome plane has cells.
        restCost = Math.Max(0, couplings.DefectCost - Math.Log(4 * lattice.Size * lattice.Size));
        rule = new WormRule(couplings);
        rule.Prepare(restCost);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int left = lattice.Spins; left > 0; left -= StepsBetweenLooks)
        {
            cancellation.ThrowIfCancellationRequested();
            Walk(Math.Min(left, StepsBetweenLooks));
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
        archive.Value(ref restCost);
        archive.Value(ref sweepsTuned);
        archive.Value(ref rng);
        rule.Prepare(restCost);
    }

    // A step waits on memory, so the replicas take steps in turn.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(int steps)
    {
        Rng source = rng;
        int siteCount = lattice.Sites;
        for (int step = 0; step < steps; step++)
        {
            for (int replica = 0; replica < Replicas; replica++)
            {
                ref Worm worm = ref worms[replica];
                int entry = worm.Entry, at = worm.Site;
                if (entry == WormRule.Rest)
                {
                    worm.Rests++;
                    at = (replica * siteCount) + source.Below(siteCount);
                }

                int before = sites[at], entered = before ^ WormRule.Flip(entry);
                int exit = rule.Exit(entry, entered & 0b1111, source.Next());
                if (entry == WormRule.Rest && exit != WormRule.Rest)
                {
                    CountRests(replica);
                }

                int after = entered ^ WormRule.Flip(exit);
                sites[at] = (byte)after;
                worm.Counts += counts[after & 0b1111] - counts[before & 0b1111];
                worm.Site = at + offsets[((((before >> Legs) * 2) + (at & 1)) * Legs) + (exit & 3)];
                worm.Entry = exit;
            }
        }

        rng = source;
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

        public int Site, Entry;
    }
}
