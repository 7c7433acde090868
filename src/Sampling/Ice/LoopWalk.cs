using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The inner loop of the loop algorithm. A step waits on two loads, so eight replicas step in turn. They are written
/// out, and unchecked, to halve the work: every index comes from the table, which stays on the lattice.
/// </summary>
internal static unsafe class LoopWalk
{
    public const int Replicas = 8;

    /// <summary>A turn takes every replica through an up and a down tetrahedron, and a step takes one byte.</summary>
    public const int CoinsPerTurn = 2 * Replicas;

    /// <summary>Takes turns until a loop closes or the coins run out, and returns the next coin.</summary>
    /// <param name="sites">The tetrahedra of all replicas.</param>
    /// <param name="moves">The table of <see cref="LoopTable.Moves"/>.</param>
    /// <param name="ends">The head of each replica, followed by the site of each tail.</param>
    /// <param name="coin">The coins for the first step.</param>
    /// <param name="lastCoin">The end of the coins.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static byte* UntilClosed(byte* sites, ulong* moves, ulong* ends, byte* coin, byte* lastCoin)
    {
        do
        {
            StepAll(sites, moves, ends, coin);
            StepAll(sites, moves + LoopTable.Entries, ends, coin + Replicas);
            coin += CoinsPerTurn;
        }
        while (coin < lastCoin
            && Head.Site(ends[0]) != ends[8] && Head.Site(ends[1]) != ends[9]
            && Head.Site(ends[2]) != ends[10] && Head.Site(ends[3]) != ends[11]
            && Head.Site(ends[4]) != ends[12] && Head.Site(ends[5]) != ends[13]
            && Head.Site(ends[6]) != ends[14] && Head.Site(ends[7]) != ends[15]);
        return coin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StepAll(byte* sites, ulong* moves, ulong* heads, byte* coin)
    {
        heads[0] = Step(sites, moves, heads[0], coin[0]);
        heads[1] = Step(sites, moves, heads[1], coin[1]);
        heads[2] = Step(sites, moves, heads[2], coin[2]);
        heads[3] = Step(sites, moves, heads[3], coin[3]);
        heads[4] = Step(sites, moves, heads[4], coin[4]);
        heads[5] = Step(sites, moves, heads[5], coin[5]);
        heads[6] = Step(sites, moves, heads[6], coin[6]);
        heads[7] = Step(sites, moves, heads[7], coin[7]);
    }

    /// <summary>Flips the spins by which the loop enters and leaves a tetrahedron, and moves on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Step(byte* sites, ulong* moves, ulong head, nuint coins)
    {
        ulong at = Head.Site(head);
        nuint state = sites[at];
        ulong next = (head & ~Head.Entry) + moves[(state * LoopTable.CoinValues) + coins];
        sites[at] = (byte)(state ^ ((head ^ next) & Head.Entry));
        return next;
    }
}
