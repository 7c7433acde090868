using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SpinIceTheory.Sampling.LoopWalk;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The loop algorithm of Appendix A. A sweep is one step for each spin, and may end inside a loop. Every loop that
/// closes counts once in the averages, however long it was: a sweep records the number of loops with the sums over
/// them, and observables are ratios.
/// </summary>
internal sealed class LoopChain : IChain
{
    // Coins are drawn for 32 turns at once. A turn adds at most 2 to a counter, and each batch empties the counters.
    private const int TurnsPerBatch = Head.MostCounts / 2 / 32 * 32;

    private readonly DiamondLattice lattice;
    private readonly IceField field;
    private readonly Probe? probe;
    private readonly Lookahead? lookahead;
    private readonly ulong[] moves;
    private readonly double[] weights;
    private readonly double rareCoin;
    private readonly byte[] sites;
    private readonly ulong[] ends = new ulong[2 * Replicas];
    private readonly Totals[] totals = new Totals[Replicas];
    private readonly LaneArray coins = new(TurnsPerBatch * CoinsPerTurn / LaneArray.BytesPerElement);
    private int turn = TurnsPerBatch;
    private Rng rng;
    private LaneRng coinRng;

    /// <summary>Starts on the plateau.</summary>
    public LoopChain(DiamondLattice lattice, IceField field, Rng seeds, Probe? probe = null)
    {
        (this.lattice, this.field, this.probe, rng) = (lattice, field, probe, seeds);
        coinRng = new LaneRng(ref rng);
        moves = LoopTable.Moves(lattice, field.H == 0);
        weights = [.. Enumerable.Range(0, lattice.MostStrings + 1).Select(field.Weight)];
        (rareCoin, lookahead) = (field.RareCoin, Lookahead.For(lattice));
        sites = new byte[Replicas * lattice.Sites];
        lattice.FillWithPlateau(sites);
        for (int replica = 0; replica < Replicas; replica++)
        {
            Begin(replica);
        }
    }

    /// <summary>A further measurement, made whenever a loop closes. It is not reweighted.</summary>
    public delegate void Probe(ReadOnlySpan<byte> sites, int strings, ref Rng rng, Span<double> tallies);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        int mostTurns = lookahead is null ? TurnsPerBatch : Lookahead.Steps / 2;
        for (int turnsLeft = lattice.Spins / 2; turnsLeft > 0;)
        {
            if (turn == TurnsPerBatch)
            {
                cancellation.ThrowIfCancellationRequested();
                BeginBatch();
            }

            int turns = Math.Min(Math.Min(turnsLeft, TurnsPerBatch - turn), mostTurns);
            Walk(turns, recorder);
            turn += turns;
            turnsLeft -= turns;
        }

        for (int replica = 0; replica < Replicas; replica++)
        {
            Record(replica, recorder);
        }
    }

    public void Transfer(Archive archive)
    {
        archive.Values<byte>(sites);
        archive.Values<ulong>(ends);
        archive.Values<Totals>(totals);
        archive.Values(coins.Span);
        archive.Value(ref turn);
        archive.Value(ref rng);
        archive.Value(ref coinRng);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Walk(int turns, Recorder recorder)
    {
        fixed (byte* site = sites)
        fixed (ulong* move = moves, end = ends)
        fixed (Vector512<ulong>* batch = coins.Span)
        {
            for (int replica = 0; lookahead is not null && replica < Replicas; replica++)
            {
                lookahead.Fetch(site + Head.Site(end[replica]));
            }

            byte* coin = (byte*)batch + (turn * CoinsPerTurn), lastCoin = coin + (turns * CoinsPerTurn);
            while (coin < lastCoin)
            {
                coin = UntilClosed(site, move, end, coin, lastCoin);

                // A mask, because a branch for each replica would be mispredicted.
                int closed = 0;
                for (int replica = Replicas - 1; replica >= 0; replica--)
                {
                    closed += closed + (Head.Site(end[replica]) == end[Replicas + replica] ? 1 : 0);
                }

                for (; closed != 0; closed &= closed - 1)
                {
                    Close(BitOperations.TrailingZeroCount(closed), recorder);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int replica, Recorder recorder)
    {
        sites[ends[Replicas + replica]] ^= (byte)(ends[replica] & Head.Entry);
        ref Totals sums = ref Collect(replica);
        long strings = sums.Strings, square = strings * strings;
        if (field.H == 0)
        {
            // The moment along each cubic axis, in units of 8L/√3. A loop takes away its windings.
            long x = -sums.Second, y = -sums.Third, z = (2 * lattice.Size * lattice.Size) - strings - x - y;
            square = (x * x) + (y * y) + (z * z);
        }

        double weight = weights[strings];
        sums.Loops += weight;
        sums.SumOfStrings += weight * strings;
        sums.SumOfSquares += weight * square;
        if (probe is not null && recorder.IsMeasuring)
        {
            ReadOnlySpan<byte> state = sites.AsSpan(replica * lattice.Sites, lattice.Sites);
            probe(state, (int)strings, ref rng, recorder.Tallies(replica));
        }

        Begin(replica);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Begin(int replica)
    {
        ulong site = (ulong)((replica * lattice.Sites) + (2 * rng.Below(lattice.Cells)));
        (ends[replica], ends[Replicas + replica]) = (Head.At(site), site);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Totals Collect(int replica)
    {
        (int strings, int second, int third) = Head.TakeCounts(ref ends[replica]);
        ref Totals sums = ref totals[replica];
        sums.Strings += strings;
        sums.Second += second;
        sums.Third += third;
        return ref sums;
    }

    /// <summary>Records the series that <see cref="IceSampler"/> lists.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(int replica, Recorder recorder)
    {
        ref Totals sums = ref Collect(replica);
        double surplus = 0, spread = 1, step = field.PerString;
        if (field.H != 0)
        {
            double expected = rareCoin * sums.Second;
            (surplus, spread) = (sums.Third - expected, expected * (1 - rareCoin) * 8 / 3 / lattice.Spins);
            (sums.Second, sums.Third) = (0, 0);
        }

        recorder.Record(
            replica, sums.Loops, step * sums.SumOfStrings, step * step * sums.SumOfSquares, surplus, spread);
        (sums.Loops, sums.SumOfStrings, sums.SumOfSquares) = (0, 0, 0);
    }

    /// <summary>Draws the coins as masks, which are exact and cheap, and spreads them out to one byte a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginBatch()
    {
        (LaneRng source, var odds) = (coinRng, new Odds(rareCoin));
        Vector512<ulong> lowBits = Vector512.Create(0x0101_0101_0101_0101UL);
        for (Span<Vector512<ulong>> rest = coins.Span; !rest.IsEmpty; rest = rest[8..])
        {
            Vector512<ulong> fair = source.Next(), rare = source.Mask(odds);
            for (int bit = 0; bit < 8; bit++, fair >>>= 1, rare >>>= 1)
            {
                rest[bit] = (fair & lowBits) | ((rare & lowBits) << 1);
            }
        }

        (coinRng, turn) = (source, 0);
        for (int replica = 0; replica < Replicas; replica++)
        {
            Collect(replica);
        }
    }

    private struct Totals
    {
        /// <summary>The sums of the three counters of <see cref="LoopTable.Moves"/>.</summary>
        public int Strings, Second, Third;

        /// <summary>Weighted sums over the loops of this sweep.</summary>
        public double Loops, SumOfStrings, SumOfSquares;
    }
}
