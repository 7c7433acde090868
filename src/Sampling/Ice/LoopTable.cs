using System.Numerics;
using static SpinIceTheory.Sampling.DiamondLattice;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The rule of Appendix A as a table: from a site's byte and two coins to what the step adds to a <see cref="Head"/>.
/// The loop always follows the spins, since going against them is the same walk in the inverted lattice.
/// </summary>
internal static class LoopTable
{
    /// <summary>Bit 0 of the coins is fair. Bit 1, the rare coin, is set with probability g/(1 + g): Eq. A2.</summary>
    public const int CoinValues = 4;

    /// <summary>The entries for one sublattice, indexed by site byte × <see cref="CoinValues"/> + coins.</summary>
    public const int Entries = 256 * CoinValues;

    /// <summary>
    /// The moves from up tetrahedra, then from down ones. The first counter of a move is the strings that it makes. In
    /// zero field the others are its windings along x and y; otherwise, whether it read the rare coin and found it set.
    /// </summary>
    public static ulong[] Moves(DiamondLattice lattice, bool isZeroField)
    {
        ulong[] moves = new ulong[2 * Entries];
        for (int entry = 0; entry < moves.Length; entry++)
        {
            (int sublattice, int site, int coins) = (entry / Entries, entry % Entries / CoinValues, entry % CoinValues);
            int kind = site >> Legs, outward = (sublattice == Up ? site : ~site) & 0b1111;
            if (BitOperations.PopCount((uint)outward) == 2)
            {
                int leg = Exit(sublattice, outward, coins), tosses = outward & 1;
                (int x, int y, int strings) = Winding(sublattice, kind, leg);
                moves[entry] = Head.Move(
                    leg,
                    lattice.Offset(sublattice, kind, leg),
                    isZeroField ? (strings, x, y) : (strings, tosses, tosses & (coins >> 1)));
            }
        }

        return moves;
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
