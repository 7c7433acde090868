using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SpinIceTheory.Sampling.DiamondLattice;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Heat-bath single flips of 512 replicas at once, one in each bit of a vector. Metropolis would accept every flip
/// that costs nothing, which in a fixed order of sites is not ergodic.
/// </summary>
internal sealed class FlipChain : IChain
{
    public const int Streams = 32;

    // A spin has 0 to 6 neighbours that are set, and its odds have 64 binary digits.
    private const int Neighbourhoods = 7, Digits = 64, TableLength = Neighbourhoods * Digits;

    private const int CellsBetweenLooks = 1 << 16;

    private readonly Couplings couplings;

    // Spin 4·cell + leg, so that each up tetrahedron is four in a row. The down tetrahedra are listed likewise.
    private readonly LaneArray spins;
    private readonly int[] downSpins;

    // By leg, digit and neighbourhood: that digit of the odds that the spin is set, as all zeros or all ones.
    private readonly ulong[] oddsDigits = new ulong[Legs * TableLength];

    private readonly LaneCounter single = new(), doubled = new(), triangular = new(), kagome = new();
    private readonly int[] charges = new int[LaneArray.Lanes], reversals = new int[LaneArray.Lanes];
    private LaneRng rng;

    /// <summary>Starts from saturation, which favours no direction within the kagome planes.</summary>
    public FlipChain(DiamondLattice lattice, Couplings couplings, Rng seeds)
    {
        this.couplings = couplings;
        rng = new LaneRng(ref seeds);
        spins = new LaneArray(lattice.Spins);
        downSpins = new int[lattice.Spins];
        for (int cell = 0; cell < lattice.Cells; cell++)
        {
            int site = (2 * cell) + Down, kind = lattice.Kind(site);
            spins.Span[Legs * cell] = Vector512<ulong>.AllBitsSet;
            for (int leg = 0; leg < Legs; leg++)
            {
                int upCell = (site + lattice.Offset(Down, kind, leg)) / 2;
                downSpins[(Legs * cell) + leg] = (Legs * upCell) + leg;
            }
        }

        for (int i = 0; i < oddsDigits.Length; i++)
        {
            (int leg, int digit, int set) = (i / TableLength, i / Neighbourhoods % Digits, i % Neighbourhoods);
            double cost = (4 * couplings.J * (set - 3)) - (2 * couplings.B * (leg == 0 ? 1 : -1.0 / 3));
            oddsDigits[i] = (ulong)((long)(Odds.HeatBath(cost / couplings.T).Threshold << digit) >> 63);
        }
    }

    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int first = 0; first < downSpins.Length; first += Legs * CellsBetweenLooks)
        {
            cancellation.ThrowIfCancellationRequested();
            Flip(downSpins.AsSpan(first, Math.Min(Legs * CellsBetweenLooks, downSpins.Length - first)));
        }

        if (recorder.IsMeasuring)
        {
            Count();
            Record(recorder);
        }
    }

    public void Transfer(Archive archive)
    {
        archive.Values(spins.Span);
        archive.Value(ref rng);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flip(ReadOnlySpan<int> order)
    {
        Span<Vector512<ulong>> all = spins.Span;
        LaneRng source = rng;
        for (int i = 0; i < order.Length; i++)
        {
            // Count the three neighbours in each of the spin's two tetrahedra, in binary.
            int spin = order[i];
            Vector512<ulong> ones = all[spin ^ 1], downOnes = all[order[i ^ 1]];
            Vector512<ulong> twos = LaneCounter.Carry(ref ones, all[spin ^ 2], all[spin ^ 3]);
            Vector512<ulong> downTwos = LaneCounter.Carry(ref downOnes, all[order[i ^ 2]], all[order[i ^ 3]]);
            Vector512<ulong> fours = LaneCounter.Carry(ref twos, downTwos, ones & downOnes);
            ones ^= downOnes;

            // As in LaneRng.Mask, but each lane reads the digits of its own odds.
            ReadOnlySpan<ulong> table = oddsDigits.AsSpan((i & 3) * TableLength, TableLength);
            Vector512<ulong> below = Vector512<ulong>.Zero, unsettled = Vector512<ulong>.AllBitsSet;
            for (int digit = 0; digit < Digits; digit++)
            {
                if (digit >= LaneRng.DigitsBeforeTesting && unsettled == Vector512<ulong>.Zero)
                {
                    break;
                }

                Vector512<ulong> odds = Pick(table.Slice(digit * Neighbourhoods, Neighbourhoods), ones, twos, fours);
                below = Vector512.ConditionalSelect(unsettled, odds, below);
                unsettled &= source.Next();
            }

            all[spin] = below;
        }

        rng = source;
    }

    /// <summary>Gives each lane the one of seven values that its count selects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> Pick(
        ReadOnlySpan<ulong> values, Vector512<ulong> ones, Vector512<ulong> twos, Vector512<ulong> fours)
    {
        var from0 = Vector512.ConditionalSelect(ones, Vector512.Create(values[1]), Vector512.Create(values[0]));
        var from2 = Vector512.ConditionalSelect(ones, Vector512.Create(values[3]), Vector512.Create(values[2]));
        var from4 = Vector512.ConditionalSelect(ones, Vector512.Create(values[5]), Vector512.Create(values[4]));
        return Vector512.ConditionalSelect(
            fours,
            Vector512.ConditionalSelect(twos, Vector512.Create(values[6]), from4),
            Vector512.ConditionalSelect(twos, from2, from0));
    }

    /// <summary>Finds the charge and the reversal of every replica, as <see cref="Couplings"/> defines them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count()
    {
        Span<Vector512<ulong>> all = spins.Span;
        for (int i = 0; i < all.Length; i += Legs)
        {
            CountCharge(all[i], all[i + 1], all[i + 2], all[i + 3]);
            CountCharge(all[downSpins[i]], all[downSpins[i + 1]], all[downSpins[i + 2]], all[downSpins[i + 3]]);
            triangular.Add(~all[i]);
            kagome.Add(all[i + 1]);
            kagome.Add(all[i + 2]);
            kagome.Add(all[i + 3]);
        }

        Array.Clear(charges);
        Array.Clear(reversals);
        single.DrainLanes(charges);
        doubled.DrainLanes(charges, weight: 4);
        triangular.DrainLanes(reversals, weight: 3);
        kagome.DrainLanes(reversals);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountCharge(Vector512<ulong> a, Vector512<ulong> b, Vector512<ulong> c, Vector512<ulong> d)
    {
        single.Add(a ^ b ^ c ^ d);
        doubled.Add(~((a ^ b) | (a ^ c) | (a ^ d)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(Recorder recorder)
    {
        for (int stream = 0; stream < Streams; stream++)
        {
            StateSums sums = default;
            for (int lane = stream; lane < LaneArray.Lanes; lane += Streams)
            {
                sums.Add(couplings.Excess(charges[lane], reversals[lane], downSpins.Length / Legs));
            }

            sums.Record(recorder, stream);
        }
    }
}
