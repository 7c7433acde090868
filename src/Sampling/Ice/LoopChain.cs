using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The loop algorithm of Appendix A. A step waits on memory, so eight replicas take steps in turn. A sweep is one step
/// for each spin, and may end inside a loop. Every loop that closes counts once in the averages, however long it was:
/// a sweep records the number of loops with the sums over them, and observables are ratios.
/// </summary>
internal sealed class LoopChain : IChain
{
    public const int Replicas = 8;

    // A turn takes every replica through an up and a down tetrahedron. One batch of coins lasts so few turns that the
    // winding numbers in a head cannot overflow.
    private const int CoinsPerTurn = 2 * Replicas, TurnsPerBatch = 256;

    private readonly DiamondLattice lattice;
    private readonly LoopTable table;
    private readonly Odds rareExit;
    private readonly bool isIsotropic;
    private readonly Probe? probe;
    private readonly byte[] sites;
    private readonly Walker[] walkers = new Walker[Replicas];
    private readonly Totals[] totals = new Totals[Replicas];
    private readonly LaneArray coins = new(TurnsPerBatch * CoinsPerTurn / LaneArray.BytesPerElement);
    private int turn = TurnsPerBatch;
    private Rng rng;
    private LaneRng coinRng;

    /// <summary>Starts on the plateau, in a reduced field h ≥ 0.</summary>
    public LoopChain(DiamondLattice lattice, double h, Rng seeds, Probe? probe)
    {
        (this.lattice, this.probe, rng) = (lattice, probe, seeds);
        coinRng = new LaneRng(ref rng);
        table = new LoopTable(lattice);
        rareExit = Odds.HeatBath(8 * h / 3);
        isIsotropic = h == 0;
        sites = new byte[Replicas * lattice.Sites];
        lattice.FillWithPlateau(sites);
        for (int replica = 0; replica < Replicas; replica++)
        {
            totals[replica].FluxX = totals[replica].FluxY = lattice.Size * lattice.Size;
            Begin(replica);
        }
    }

    /// <summary>A further measurement, made whenever a loop closes.</summary>
    public delegate void Probe(ReadOnlySpan<byte> sites, int strings, ref Rng rng, Span<double> tallies);

    /// <summary>Records loops, Σ (1/3 − m), and Σ of its square or, in zero field, Σ |M|²/3N².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int turnsLeft = lattice.Spins / 2; turnsLeft > 0;)
        {
            if (turn == TurnsPerBatch)
            {
                cancellation.ThrowIfCancellationRequested();
                BeginBatch();
            }

            int turns = Math.Min(turnsLeft, TurnsPerBatch - turn);
            Walk(turns, recorder);
            turn += turns;
            turnsLeft -= turns;
        }

        // Eq. 3.21: each string lowers m by 1/6L².
        double perString = 1 / (6.0 * lattice.Size * lattice.Size);
        for (int replica = 0; replica < Replicas; replica++)
        {
            ref Totals sums = ref totals[replica];
            recorder.Record(replica, sums.Loops, perString * sums.Strings, perString * perString * sums.Squares);
            (sums.Loops, sums.Strings, sums.Squares) = (0, 0, 0);
        }
    }

    public void Transfer(Archive archive)
    {
        archive.Values<byte>(sites);
        archive.Values<Walker>(walkers);
        archive.Values<Totals>(totals);
        archive.Values(coins.Span);
        archive.Value(ref turn);
        archive.Value(ref rng);
        archive.Value(ref coinRng);
    }

    // Bounds checks would double the work of a step. Every index comes from the table, which stays on the lattice.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Walk(int turns, Recorder recorder)
    {
        fixed (byte* site = sites, flips = table.Flips)
        fixed (long* moves = table.Moves)
        fixed (Walker* first = walkers)
        fixed (Vector512<ulong>* batch = coins.Span)
        {
            byte* downFlips = flips + LoopTable.Entries;
            long* downMoves = moves + LoopTable.Entries;
            byte* coin = (byte*)batch + (turn * CoinsPerTurn), end = coin + (turns * CoinsPerTurn);
            for (; coin < end; coin += CoinsPerTurn)
            {
                for (nint replica = 0; replica < Replicas; replica++)
                {
                    Walker* walker = first + replica;
                    long head = walker->Head;
                    uint flip = Step(site, flips, moves, ref head, walker->Entered, coin[replica]);
                    walker->Entered = Step(site, downFlips, downMoves, ref head, flip, coin[replica + Replicas]);
                    walker->Head = head;
                    if ((uint)head == walker->Tail)
                    {
                        Close((int)replica, recorder);
                    }
                }
            }
        }
    }

    /// <summary>Flips the spins of entry to and exit from a tetrahedron, and returns the bit of the exit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe uint Step(byte* sites, byte* flips, long* moves, ref long head, uint entered, nuint coins)
    {
        nuint at = (uint)head, state = sites[at], entry = (state * LoopTable.CoinValues) + coins;
        uint flip = flips[entry];
        sites[at] = (byte)((uint)state ^ entered ^ flip);
        head += moves[entry];
        return flip;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Close(int replica, Recorder recorder)
    {
        sites[walkers[replica].Tail] ^= (byte)walkers[replica].Entered;
        CollectWinding(replica);
        ref Totals sums = ref totals[replica];
        long x = sums.FluxX, y = sums.FluxY, z = sums.FluxZ;
        long strings = (2 * lattice.Size * lattice.Size) - x - y - z;
        sums.Loops++;
        sums.Strings += strings;
        sums.Squares += isIsotropic ? (x * x) + (y * y) + (z * z) : strings * strings;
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
        int site = (replica * lattice.Sites) + (2 * rng.Below(lattice.Cells));
        walkers[replica] = new Walker { Head = site, Tail = (uint)site };
    }

    // The loop reverses the spins that it follows, so each turn around the box takes away a unit of flux.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CollectWinding(int replica)
    {
        (int x, int y, int z) = LoopTable.TakeWinding(ref walkers[replica].Head);
        ref Totals sums = ref totals[replica];
        sums.FluxX -= x;
        sums.FluxY -= y;
        sums.FluxZ -= z;
    }

    /// <summary>Draws the coins as masks, which are exact and cheap, and spreads them out to one byte a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BeginBatch()
    {
        LaneRng source = coinRng;
        Vector512<ulong> lowBits = Vector512.Create(0x0101_0101_0101_0101UL);
        for (Span<Vector512<ulong>> rest = coins.Span; !rest.IsEmpty; rest = rest[8..])
        {
            Vector512<ulong> fair = source.Next(), rare = source.Mask(rareExit);
            for (int bit = 0; bit < 8; bit++, fair >>>= 1, rare >>>= 1)
            {
                rest[bit] = (fair & lowBits) | ((rare & lowBits) << 1);
            }
        }

        (coinRng, turn) = (source, 0);
        for (int replica = 0; replica < Replicas; replica++)
        {
            CollectWinding(replica);
        }
    }

    private struct Walker
    {
        /// <summary>The site that the loop has reached, with its latest winding numbers.</summary>
        public long Head;

        /// <summary>The bit of the spin by which it came, still to be flipped at that site.</summary>
        public uint Entered;

        public uint Tail;
    }

    private struct Totals
    {
        /// <summary>The moment along each cubic axis, in units of 8L/√3.</summary>
        public int FluxX, FluxY, FluxZ;

        public long Loops, Strings, Squares;
    }
}
