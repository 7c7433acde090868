namespace SpinIceTheory.Sampling;

/// <summary>
/// The tetrahedra of a periodic box of L³ cubic cells. They form a diamond lattice whose bonds, four legs to a site,
/// carry the 16 L³ spins. Leg 0 is the triangular spin along [111]; legs 1 to 3 lie in a kagome plane.
/// </summary>
/// <remarks>
/// A cell (x, y, z), in half cubic spacings with x + y + z even, holds an up tetrahedron (site 2·cell) and a down one
/// (site 2·cell + 1). Leg k leads from the up tetrahedron at r to the down one at r − Shifts[k]. No table of
/// neighbours is needed: the four bits of a site's <i>kind</i> fix the offsets to all of them.
/// </remarks>
internal sealed class DiamondLattice(int size)
{
    public const int Legs = 4, Kinds = 16, Up = 0, Down = 1;

    // A kind has one bit for each face of the box that the site's legs cross, and one for the parity of z.
    private const int OddZ = 8;

    /// <summary>L, in cubic cells. The limit keeps the sites of eight replicas within one array.</summary>
    public static Parameter SizeParameter { get; } =
        new("L", "cubic cells along a side, for 16 L³ spins") { Min = 1, Max = 256, IsInteger = true };

    public static IReadOnlyList<(int X, int Y, int Z)> Shifts { get; } = [(0, 0, 0), (0, 1, 1), (1, 0, 1), (1, 1, 0)];

    public int Size => size;

    public int Cells => 4 * size * size * size;

    public int Sites => 2 * Cells;

    public int Spins => Legs * Cells;

    /// <summary>Each string reverses one triangular spin in every layer, and a layer has this many.</summary>
    public int MostStrings => 4 * size * size;

    /// <summary>The position of every cell, in order.</summary>
    public IEnumerable<(int X, int Y, int Z)> Positions()
    {
        for (int x = 0; x < 2 * size; x++)
        {
            for (int y = 0; y < 2 * size; y++)
            {
                for (int z = (x + y) & 1; z < 2 * size; z += 2)
                {
                    yield return (x, y, z);
                }
            }
        }
    }

    public int Kind(int sublattice, (int X, int Y, int Z) at)
    {
        int face = sublattice == Up ? 0 : (2 * size) - 1;
        return (at.X == face ? 1 : 0) | (at.Y == face ? 2 : 0) | (at.Z == face ? 4 : 0) | ((at.Z & 1) * OddZ);
    }

    /// <summary>The number of times that a step along a leg winds around the box, on each axis.</summary>
    public static (int X, int Y, int Z) Winding(int sublattice, int kind, int leg)
    {
        (int x, int y, int z) = Shifts[leg];
        int direction = Direction(sublattice);
        return (direction * (x & kind), direction * (y & (kind >> 1)), direction * (z & (kind >> 2)));
    }

    /// <summary>What a step along a leg adds to the number of the site.</summary>
    public int Offset(int sublattice, int kind, int leg)
    {
        (int X, int Y, int Z) shift = Shifts[leg], winding = Winding(sublattice, kind, leg);
        int direction = Direction(sublattice), side = 2 * size;
        int x = (direction * shift.X) - (side * winding.X);
        int y = (direction * shift.Y) - (side * winding.Y);
        int z = (direction * shift.Z) - (side * winding.Z) + (kind / OddZ);
        return (2 * ((((x * side) + y) * size) + (z >> 1))) - direction;
    }

    /// <summary>
    /// Fills each replica with a state of the plateau, one byte a site: its kind in the high four bits, and below them
    /// a bit for each leg whose spin points from the up tetrahedron to the down one.
    /// </summary>
    public void FillWithPlateau(Span<byte> replicas)
    {
        // The triangular spin follows the field, and one kagome spin opposes it: leg 1 or leg 2, by turns in z.
        const int WithLeg1 = 0b0011, WithLeg2 = 0b0101;
        int site = 0;
        foreach ((int X, int Y, int Z) at in Positions())
        {
            bool isEven = (at.Z & 1) == 0;
            replicas[site++] = (byte)((Kind(Up, at) << Legs) | (isEven ? WithLeg1 : WithLeg2));
            replicas[site++] = (byte)((Kind(Down, at) << Legs) | (isEven ? WithLeg2 : WithLeg1));
        }

        for (; site < replicas.Length; site += Sites)
        {
            replicas[..Sites].CopyTo(replicas[site..]);
        }
    }

    private static int Direction(int sublattice) => sublattice == Up ? -1 : 1;
}
