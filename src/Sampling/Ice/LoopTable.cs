using System.Numerics;
using static SpinIceTheory.Sampling.DiamondLattice;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The rule of Appendix A as a table: from a site's byte and two coins to the spin by which the loop leaves. The loop
/// always follows the spins, since going against them from an up tetrahedron is the same walk in the inverted lattice.
/// </summary>
internal sealed class LoopTable
{
    /// <summary>Bit 0 of the coins is fair. Bit 1 is set with probability g/(1 + g), as in Eq. A2.</summary>
    public const int CoinValues = 4;

    /// <summary>The entries for one sublattice, indexed by site byte × <see cref="CoinValues"/> + coins.</summary>
    public const int Entries = 256 * CoinValues;

    /// <summary>A head holds its site in the low 32 bits, then three signed winding numbers of this width.</summary>
    public const int WindingBits = 10;

    public LoopTable(DiamondLattice lattice)
    {
        for (int sublattice = Up; sublattice <= Down; sublattice++)
        {
            for (int entry = 0; entry < Entries; entry++)
            {
                (int site, int coins) = Math.DivRem(entry, CoinValues);
                int kind = site >> Legs, outward = (sublattice == Up ? site : ~site) & 0b1111;
                if (BitOperations.PopCount((uint)outward) == 2)
                {
                    int leg = Exit(sublattice, outward, coins);
                    (int x, int y, int z) = Winding(sublattice, kind, leg);
                    long winding = x + (y << WindingBits) + (z << (2 * WindingBits));
                    Flips[(sublattice * Entries) + entry] = (byte)(1 << leg);
                    Moves[(sublattice * Entries) + entry] = (winding << 32) + lattice.Offset(sublattice, kind, leg);
                }
            }
        }
    }

    /// <summary>The bit of the spin that is flipped.</summary>
    public byte[] Flips { get; } = new byte[2 * Entries];

    /// <summary>What the step adds to the head.</summary>
    public long[] Moves { get; } = new long[2 * Entries];

    /// <summary>Takes the winding numbers out of a head, and leaves its site.</summary>
    public static (int X, int Y, int Z) TakeWinding(ref long head)
    {
        const int Spare = 32 - WindingBits;
        int packed = (int)(head >> 32);
        head = (uint)head;
        int x = packed << Spare >> Spare;
        packed = (packed - x) >> WindingBits;
        int y = packed << Spare >> Spare;
        return (x, y, (packed - y) >> WindingBits);
    }

    // Leaving an up tetrahedron by the triangular spin turns it against the field; leaving a down one turns it back.
    private static int Exit(int sublattice, int outward, int coins)
    {
        int first = BitOperations.TrailingZeroCount(outward), second = BitOperations.Log2((uint)outward);
        bool isFair = (coins & 1) != 0, isRare = (coins & 2) != 0;
        bool takesFirst = first == 0 ? isRare == (sublattice == Up) : isFair;
        return takesFirst ? first : second;
    }
}
