namespace SpinIceTheory.Sampling;

/// <summary>
/// The tetrahedra of a periodic box of L³ cubic cells. They form a diamond lattice whose bonds, four legs to a site,
/// carry the 16 L³ spins. Leg 0 is the triangular spin along [111]; legs 1 to 3 lie in a kagome plane.
/// </summary>
/// <remarks>
/// The box is L kagome planes of 2L × 2L cells. Cell (x, y, plane) has an up tetrahedron (site 2·cell), at
/// (x, y, 2·plane − x − y) half cubic spacings, and a down one (site 2·cell + 1). Cells are numbered plane by plane, in
/// strips a few rows high, so that a cache line holds a compact patch of a plane. No table of neighbours is needed:
/// the four bits of a site's <i>kind</i> fix the offsets to all of them.
/// </remarks>
internal sealed class DiamondLattice(int size)
{
    public const int Legs = 4, Kinds = 16, Up = 0, Down = 1;

    // A kind has one bit for each face of the box that the site's legs cross, and one for the edge of its strip.
    private const int StripEdge = 8;

    // Each leg leads from an up tetrahedron to the down one in the cell that is this far on.
    private static readonly (int X, int Y, int Plane)[] Shifts = [(1, 1, 1), (1, 0, 0), (0, 1, 0), (0, 0, 0)];

    private readonly int side = 2 * size;
    private readonly int stripRows = Enumerable.Range(4, 8).FirstOrDefault(rows => 2 * size % rows == 0, 2);

    /// <summary>L, in cubic cells. The limit keeps the sites of eight replicas within one array.</summary>
    public static Parameter SizeParameter { get; } =
        new("L", "cubic cells along a side, for 16 L³ spins") { Min = 1, Max = 256, IsInteger = true };

    public int Size => size;

    public int Cells => 4 * size * size * size;

    public int Sites => 2 * Cells;

    public int SitesInStrip => 2 * side * stripRows;

    public int Spins => Legs * Cells;

    /// <summary>Each string reverses one triangular spin in every layer, and a layer has this many.</summary>
    public int MostStrings => side * side;

    public (int X, int Y, int Plane) Position(int cell)
    {
        (int plane, int inPlane) = Math.DivRem(cell, side * side);
        (int strip, int inStrip) = Math.DivRem(inPlane, side * stripRows);
        (int x, int row) = Math.DivRem(inStrip, stripRows);
        return (x, (strip * stripRows) + row, plane);
    }

    public int Kind(int site)
    {
        (int x, int y, int plane) = Position(site / 2);
        return (IsLast(x, side) ? 1 : 0) | (IsLast(y, side) ? 2 : 0) | (IsLast(plane, size) ? 4 : 0)
            | (IsLast(y % stripRows, stripRows) ? StripEdge : 0);

        bool IsLast(int index, int count) => index == (site % 2 == Up ? count - 1 : 0);
    }

    /// <summary>The number of times that a step along a leg winds around the box, each way.</summary>
    public static (int X, int Y, int Plane) Winding(int sublattice, int kind, int leg)
    {
        (int x, int y, int plane) = Shifts[leg];
        int direction = Direction(sublattice);
        return (direction * (x & kind), direction * (y & (kind >> 1)), direction * (plane & (kind >> 2)));
    }

    /// <summary>What a step along a leg adds to the number of the site.</summary>
    public int Offset(int sublattice, int kind, int leg)
    {
        (int X, int Y, int Plane) shift = Shifts[leg], winding = Winding(sublattice, kind, leg);
        int direction = Direction(sublattice), strips = direction * shift.Y * (kind / StripEdge);
        int x = (direction * shift.X) - (side * winding.X), row = (direction * shift.Y) - (stripRows * strips);
        int planes = (direction * shift.Plane) - (size * winding.Plane) - winding.Y;
        return (2 * ((planes * side * side) + (((strips * side) + x) * stripRows) + row)) + direction;
    }

    /// <summary>
    /// Fills each replica with the state of the plateau that is polarised along [001], one byte a site: its kind in the
    /// high four bits, and below them a bit for each leg whose spin points from the up tetrahedron to the down one.
    /// </summary>
    public void FillWithPlateau(Span<byte> replicas)
    {
        for (int site = 0; site < Sites; site++)
        {
            replicas[site] = (byte)((Kind(site) << Legs) | 0b1001);
        }

        for (int first = Sites; first < replicas.Length; first += Sites)
        {
            replicas[..Sites].CopyTo(replicas[first..]);
        }
    }

    private static int Direction(int sublattice) => sublattice == Up ? 1 : -1;
}
