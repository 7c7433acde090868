using System.Numerics;
using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Measures the structure factor of the pseudospins in the (hhl) plane, which holds the pinch points. There the phase
/// of a spin depends only on x + y and z, so the spins are summed onto that grid and transformed in two dimensions.
/// </summary>
internal sealed class ScatteringPlane
{
    // A transform costs several sweeps, so it is made for a random share of the states.
    private static readonly Odds Share = new(1.0 / 8);

    // The spin on each leg of an up tetrahedron, from the triangular one.
    private static readonly (int XPlusY, int Z)[] Corners = [(0, 0), (-1, -1), (-1, -1), (-2, 0)];

    private readonly int side;
    private readonly int[] pointOfSpin;
    private readonly Complex[] phases, grid, halfway;

    public ScatteringPlane(DiamondLattice lattice)
    {
        // Lengths are in quarters of the cubic spacing.
        side = 4 * lattice.Size;
        pointOfSpin = [.. Enumerable.Range(0, lattice.Cells).Select(lattice.Position).SelectMany(at =>
            Corners.Select(corner => Index(
                side, (2 * (at.X + at.Y)) + corner.XPlusY, (2 * ((2 * at.Plane) - at.X - at.Y)) + corner.Z)))];
        phases = [.. Enumerable.Range(0, side * side).Select(index =>
            Complex.FromPolarCoordinates(1, 2 * Math.PI * (index / side) * (index % side) / side))];
        grid = new Complex[side * side];
        halfway = new Complex[side * side];
    }

    /// <summary>One tally for each wave vector, and a last one that counts the states.</summary>
    public static int Tallies(int size) => (16 * size * size) + 1;

    public static double Intensity(ReadOnlySpan<double> tallies, int size, int i, int j) =>
        tallies[Index(4 * size, i, j)] / tallies[^1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(ReadOnlySpan<byte> sites, int strings, ref Rng rng, Span<double> tallies)
    {
        if (!rng.Chance(Share))
        {
            return;
        }

        Array.Clear(grid);
        for (int spin = 0; spin < pointOfSpin.Length; spin++)
        {
            (int cell, int leg) = Math.DivRem(spin, DiamondLattice.Legs);
            grid[pointOfSpin[spin]] += (2 * ((sites[2 * cell] >> leg) & 1)) - 1;
        }

        TransformRowsToColumns(grid, halfway);
        TransformRowsToColumns(halfway, grid);
        for (int q = 0; q < grid.Length; q++)
        {
            tallies[q] += (grid[q] * Complex.Conjugate(grid[q])).Real / pointOfSpin.Length;
        }

        tallies[^1]++;
    }

    private static int Index(int side, int row, int column) =>
        (((row % side) + side) % side * side) + (((column % side) + side) % side);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TransformRowsToColumns(Complex[] from, Complex[] to)
    {
        for (int row = 0; row < side; row++)
        {
            for (int q = 0; q < side; q++)
            {
                Complex sum = 0;
                for (int x = 0; x < side; x++)
                {
                    sum += from[(row * side) + x] * phases[(q * side) + x];
                }

                to[(q * side) + row] = sum;
            }
        }
    }
}
