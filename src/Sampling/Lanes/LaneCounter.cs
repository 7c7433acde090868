using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Counts, for each of 512 lanes, the masks in which it is set. Plane k holds binary digit k of every count, and
/// masks are folded in by carry-save adders (the Harley–Seal method), at a few operations a mask.
/// </summary>
internal sealed class LaneCounter
{
    /// <summary>The lanes are totalled in groups of 16 neighbours: enough groups to estimate an error from.</summary>
    public const int LanesInGroup = 16, Groups = LaneArray.Lanes / LanesInGroup;

    private const int Batch = 64;

    private readonly LaneArray planes = new(32);
    private readonly LaneArray waiting = new(Batch);
    private int waitingCount;
    private uint total;

    /// <summary>The number of planes that a count can have reached.</summary>
    private int Depth => 32 - BitOperations.LeadingZeroCount(total);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector512<ulong> mask)
    {
        waiting.Span[waitingCount++] = mask;
        if (waitingCount == Batch)
        {
            Flush();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<Vector512<ulong>> masks)
    {
        total += (uint)masks.Length;
        Span<Vector512<ulong>> digits = planes.Span[..Depth];
        for (; masks.Length >= 8; masks = masks[8..])
        {
            Vector512<ulong> ones = digits[0], twos = digits[1], fours = digits[2];
            Vector512<ulong> first = Carry(
                ref twos, Carry(ref ones, masks[0], masks[1]), Carry(ref ones, masks[2], masks[3]));
            Vector512<ulong> second = Carry(
                ref twos, Carry(ref ones, masks[4], masks[5]), Carry(ref ones, masks[6], masks[7]));
            Ripple(digits[3..], Carry(ref fours, first, second));
            (digits[0], digits[1], digits[2]) = (ones, twos, fours);
        }

        foreach (Vector512<ulong> mask in masks)
        {
            Ripple(digits, mask);
        }
    }

    /// <summary>Adds weight × the count of lane 64·word + bit to that element, and starts again from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrainLanes(Span<int> counts, int weight = 1)
    {
        Flush();
        ReadOnlySpan<ushort> digits = MemoryMarshal.Cast<Vector512<ulong>, ushort>(planes.Span[..Depth]);
        Span<Vector512<int>> groups = MemoryMarshal.Cast<int, Vector512<int>>(counts[..LaneArray.Lanes]);
        Vector512<int> laneBits = Vector512.Create(
            0x1, 0x2, 0x4, 0x8, 0x10, 0x20, 0x40, 0x80, 0x100, 0x200, 0x400, 0x800, 0x1000, 0x2000, 0x4000, 0x8000);
        for (int group = 0; group < groups.Length; group++)
        {
            Vector512<int> sum = groups[group], worth = Vector512.Create(weight);
            for (int i = group; i < digits.Length; i += groups.Length, worth += worth)
            {
                sum += worth & Vector512.Equals(Vector512.Create((int)digits[i]) & laneBits, laneBits);
            }

            groups[group] = sum;
        }

        Reset();
    }

    /// <summary>Adds the total of each group of lanes to its element, and starts again from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrainGroups(Span<long> counts)
    {
        Flush();
        ReadOnlySpan<ushort> digits = MemoryMarshal.Cast<Vector512<ulong>, ushort>(planes.Span[..Depth]);
        for (int group = 0; group < Groups; group++)
        {
            long sum = 0;
            for (int i = digits.Length - Groups + group; i >= 0; i -= Groups)
            {
                sum = (2 * sum) + BitOperations.PopCount(digits[i]);
            }

            counts[group] += sum;
        }

        Reset();
    }

    /// <summary>A full adder: leaves the low digit of the three in <paramref name="sum"/>, returns the high.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<ulong> Carry(ref Vector512<ulong> sum, Vector512<ulong> x, Vector512<ulong> y)
    {
        Vector512<ulong> odd = x ^ y, carry = (x & y) | (odd & sum);
        sum ^= odd;
        return carry;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Ripple(Span<Vector512<ulong>> digits, Vector512<ulong> carry)
    {
        foreach (ref Vector512<ulong> digit in digits)
        {
            Vector512<ulong> before = digit;
            digit = before ^ carry;
            carry &= before;
        }
    }

    private void Flush()
    {
        Add(waiting.Span[..waitingCount]);
        waitingCount = 0;
    }

    private void Reset()
    {
        planes.Span[..Depth].Clear();
        total = 0;
    }
}
