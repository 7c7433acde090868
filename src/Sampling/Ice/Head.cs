using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The moving end of a loop, packed into one word so that a step is one addition. From the low bits up it holds the
/// spin by which the loop came, three signed counters, and the site that it has reached.
/// </summary>
internal static class Head
{
    /// <summary>The bits of the spin of entry, which is still to be flipped at the site.</summary>
    public const ulong Entry = 0b1111;

    /// <summary>The counters must be emptied before they pass this, either way.</summary>
    public const int MostCounts = Bias - 1;

    private const int CounterBits = 10, Bias = 1 << (CounterBits - 1), CounterMask = (1 << CounterBits) - 1;
    private const int First = 4, Second = First + CounterBits, Third = Second + CounterBits, Top = Third + CounterBits;

    // A counter starts half full, so that counting down borrows nothing from its neighbour.
    private const ulong Empty = ((ulong)Bias << First) | ((ulong)Bias << Second) | ((ulong)Bias << Third);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong At(ulong site) => (site << Top) | Empty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Site(ulong head) => head >> Top;

    /// <summary>What a step along a leg adds to a head whose entry has been cleared.</summary>
    public static ulong Move(int leg, long offset, (long First, long Second, long Third) counts) => (ulong)(
        (1L << leg) + (counts.First << First) + (counts.Second << Second) + (counts.Third << Third) + (offset << Top));

    /// <summary>Empties the counters, and returns what they held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int First, int Second, int Third) TakeCounts(ref ulong head)
    {
        ulong full = head;
        head = At(Site(full)) | (full & Entry);
        return (Count(full >> First), Count(full >> Second), Count(full >> Third));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Count(ulong bits) => ((int)bits & CounterMask) - Bias;
}
