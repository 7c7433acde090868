using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Eight xoshiro256++ generators side by side: one random bit for each of 512 lanes. Where vectors are narrower the
/// runtime splits each operation, so the numbers are the same on every machine. A mutable struct, like
/// <see cref="Rng"/>.
/// </summary>
internal struct LaneRng
{
    /// <summary>Testing 512 lanes sooner than this many digits would nearly always find one unsettled.</summary>
    public const int DigitsBeforeTesting = 11;

    private Vector512<ulong> a, b, c, d;

    public LaneRng(ref Rng seeds)
    {
        (a, b, c, d) = (Draw(ref seeds), Draw(ref seeds), Draw(ref seeds), Draw(ref seeds));
    }

    /// <summary>A fair coin in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<ulong> Next()
    {
        // Compound assignments to the fields would take their addresses, and keep the state out of registers.
        Vector512<ulong> result = RotateLeft(a + d, 23) + a, ca = c ^ a, db = d ^ b;
        (a, b, c, d) = (a ^ db, b ^ ca, ca ^ (b << 17), RotateLeft(db, 45));
        return result;
    }

    /// <summary>
    /// Sets each lane independently with exactly the given odds. Each compares a uniform number with the odds, one
    /// binary digit at a time, until the two differ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<ulong> Mask(Odds odds)
    {
        Vector512<ulong> below = Vector512<ulong>.Zero, unsettled = Vector512<ulong>.AllBitsSet;
        int untested = DigitsBeforeTesting;
        for (ulong digits = odds.Threshold; digits != 0; digits <<= 1)
        {
            if (--untested < 0 && unsettled == Vector512<ulong>.Zero)
            {
                break;
            }

            Vector512<ulong> differs = Next();
            below |= unsettled & differs & Vector512.Create((ulong)((long)digits >> 63));
            unsettled = Vector512.AndNot(unsettled, differs);
        }

        return below;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ulong> RotateLeft(Vector512<ulong> x, [ConstantExpected] byte count) =>
        Avx512F.IsSupported ? Avx512F.RotateLeft(x, count) : (x << count) | (x >>> (64 - count));

    private static Vector512<ulong> Draw(ref Rng seeds) => Vector512.Create(
        seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next());
}
