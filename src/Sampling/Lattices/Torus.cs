namespace SpinIceTheory.Sampling;

/// <summary>
/// Size × size cells of the triangular lattice, periodic, with axes 60° apart. As a honeycomb, each cell holds an up
/// and a down site, joined by bonds in three directions; as a kagome lattice, those bonds are the spins.
/// </summary>
internal sealed class Torus(int size)
{
    public const int Directions = 3;

    public int Size => size;

    public int Cells => size * size;

    public static Parameter SizeParameter(string meaning, int min = 1, int max = 4096) =>
        new("L", meaning) { Min = min, Max = max, IsInteger = true };

    /// <summary>The cell of the down site that a bond joins to the up site of this cell.</summary>
    public int Down(int cell, int direction) => Shift(cell, direction & 1, direction >> 1);

    /// <summary>The cell of the up site that a bond joins to the down site of this cell.</summary>
    public int Up(int cell, int direction) => Shift(cell, -(direction & 1), -(direction >> 1));

    /// <summary>The shortest distance from the down site of cell 0 to the up site of this one, in cell edges.</summary>
    public double Separation(int cell)
    {
        static double Length(double x, double y) => Math.Sqrt((x * x) + (x * y) + (y * y));
        (double x, double y) = ((cell % size) + (1.0 / 3), (cell / size) + (1.0 / 3));
        return Math.Min(
            Math.Min(Length(x, y), Length(x - size, y - size)), Math.Min(Length(x - size, y), Length(x, y - size)));
    }

    /// <summary>The four neighbours of each kagome spin in turn: the bonds that share an end with it.</summary>
    public int[] KagomeNeighbours()
    {
        // Row by row, and by direction within a row: a sweep stays in cache, and no update waits for the last.
        int Spin(int cell, int direction) => (((cell / size * Directions) + direction) * size) + (cell % size);

        int[] neighbours = new int[4 * Directions * Cells];
        for (int cell = 0; cell < Cells; cell++)
        {
            for (int direction = 0; direction < Directions; direction++)
            {
                int at = 4 * Spin(cell, direction), down = Down(cell, direction);
                for (int turn = 1; turn < Directions; turn++)
                {
                    int other = (direction + turn) % Directions;
                    neighbours[at++] = Spin(cell, other);
                    neighbours[at++] = Spin(Up(down, other), other);
                }
            }
        }

        return neighbours;
    }

    /// <summary>The six neighbours of each cell in turn.</summary>
    public int[] TriangularNeighbours()
    {
        (int X, int Y)[] steps = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];
        int[] neighbours = new int[steps.Length * Cells];
        for (int i = 0; i < neighbours.Length; i++)
        {
            (int x, int y) = steps[i % steps.Length];
            neighbours[i] = Shift(i / steps.Length, x, y);
        }

        return neighbours;
    }

    private int Shift(int cell, int x, int y) =>
        (((cell / size) + y + size) % size * size) + ((cell + x + size) % size);
}
