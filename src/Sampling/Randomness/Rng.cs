using System.Numerics;
using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>The xoshiro256++ generator of Blackman and Vigna. A mutable struct: pass it by reference.</summary>
internal struct Rng
{
    private ulong a, b, c, d;

    /// <summary>Expands the seed with SplitMix64, so that nearby seeds give unrelated streams.</summary>
    public Rng(ulong seed)
    {
        (a, b, c, d) = (SplitMix(ref seed), SplitMix(ref seed), SplitMix(ref seed), SplitMix(ref seed));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        // Compound assignments to the fields would keep a local copy of the generator out of registers.
        ulong result = BitOperations.RotateLeft(a + d, 23) + a, ca = c ^ a, db = d ^ b;
        a = a ^ db;
        c = ca ^ (b << 17);
        b = b ^ ca;
        d = BitOperations.RotateLeft(db, 45);
        return result;
    }

    /// <summary>Uniform in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>Exactly uniform in 0 … count − 1, by Lemire's multiply-and-reject method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count)
    {
        uint range = (uint)count;
        while (true)
        {
            ulong product = (Next() >> 32) * range;
            if ((uint)product >= range || (uint)product >= (0 - range) % range)
            {
                return (int)(product >> 32);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(Odds odds) => Next() < odds.Threshold;

    /// <summary>A new generator, seeded from this one.</summary>
    public Rng Split() => new(Next());

    private static ulong SplitMix(ref ulong state)
    {
        ulong z = state += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return z ^ (z >> 31);
    }
}
