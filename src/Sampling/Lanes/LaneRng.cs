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
        Vector512<ulong> sum = a + d, shifted = b << 17;
        Vector512<ulong> result = (Avx512F.IsSupported ? Avx512F.RotateLeft(sum, 23) : (sum << 23) | (sum >>> 41)) + a;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = Avx512F.IsSupported ? Avx512F.RotateLeft(d, 45) : (d << 45) | (d >>> 19);
        return result;
    }

    /// <summary>Sets each lane independently with exactly the given odds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<ulong> Mask(Odds odds) => Mask(odds, Vector512<ulong>.AllBitsSet, DigitsBeforeTesting);

    /// <summary>Sets each lane of <paramref name="among"/> independently with exactly the given odds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<ulong> Mask(Odds odds, Vector512<ulong> among) => Mask(odds, among, 0);

    // Each lane compares a uniform number with the odds, one binary digit at a time, until the two differ.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<ulong> Mask(Odds odds, Vector512<ulong> unsettled, int untested)
    {
        Vector512<ulong> below = Vector512<ulong>.Zero;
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

    private static Vector512<ulong> Draw(ref Rng seeds) => Vector512.Create(
        seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next(), seeds.Next());
}
