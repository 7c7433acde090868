using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory;

/// <summary>
/// Baxter's corner transfer matrices for monomers and dimers on the honeycomb lattice, grown and truncated as in
/// Nishino and Okunishi, J. Phys. Soc. Jpn. 65, 891.
/// </summary>
/// <remarks>
/// Each site is a triangle whose edges are its bonds. It weighs 1/z if no bond holds a dimer, 1 if one does, and
/// otherwise 0. Six corners, each a wedge of 60°, make up the plane. A strip is a half-infinite row of triangles; there
/// is one for each state of the bond at its base, and its first index runs along the side of its acute angle.
/// </remarks>
internal sealed class CornerTransferMatrix
{
    private readonly double monomerWeight;
    private Matrix<double> corner = CreateMatrix.Dense(1, 1, 1.0);
    private Matrix<double> emptyStrip = CreateMatrix.Dense(1, 1, 1.0);
    private Matrix<double> dimerStrip = CreateMatrix.Dense(1, 1, 1.0);

    public CornerTransferMatrix(double z) => monomerWeight = 1 / z;

    /// <summary>Grows the lattice until the monomer density has settled, keeping this many states a side.</summary>
    /// <returns>ln Z per cell with a dimer weighing 1, and the monomer density.</returns>
    public (double LogPartitionFunction, double MonomerDensity) Converge(int states, double tolerance)
    {
        const int stepsBetweenLooks = 6;
        const int mostLooks = 200;
        (double LogPartitionFunction, double MonomerDensity) current = (0, double.PositiveInfinity);
        for (int look = 0; look < mostLooks; look++)
        {
            for (int step = 0; step < stepsBetweenLooks; step++)
            {
                Grow(states);
            }

            double previous = current.MonomerDensity;
            current = Measure();
            if (Math.Abs(current.MonomerDensity - previous) <= tolerance)
            {
                break;
            }
        }

        return current;
    }

    private void Grow(int states)
    {
        // A larger wedge is the triangle at its apex, a strip, and the old wedge.
        Matrix<double> empty = corner * emptyStrip;
        Matrix<double> larger = (monomerWeight * empty + corner * dimerStrip).Append(empty)
            .Stack(empty.Append(0 * empty));
        var spectrum = (larger + larger.Transpose()).Evd(Symmetricity.Symmetric);
        double[] values = [.. spectrum.EigenValues.Select(value => value.Real)];
        int[] kept = [.. Enumerable.Range(0, values.Length).OrderByDescending(i => Math.Abs(values[i])).Take(states)];
        Matrix<double> basis = CreateMatrix.DenseOfColumnVectors(kept.Select(spectrum.EigenVectors.Column));
        corner = CreateMatrix.DenseOfDiagonalArray([.. kept.Select(i => values[i] / values[kept[0]])]);

        // A triangle at the base lengthens one side of a strip and turns it over; a second does the other side.
        for (int side = 0; side < 2; side++)
        {
            Matrix<double> turned = emptyStrip.Transpose();
            Matrix<double> emptySide = monomerWeight * turned + dimerStrip.Transpose();
            emptyStrip = basis.TransposeThisAndMultiply(emptySide.Stack(turned));
            dimerStrip = basis.TransposeThisAndMultiply(turned.Stack(0 * turned));
        }

        double norm = emptyStrip.FrobeniusNorm();
        emptyStrip /= norm;
        dimerStrip /= norm;
    }

    /// <summary>Closes the plane about a hexagon, a bond and a site: the norms cancel in Baxter's ratio.</summary>
    private (double LogPartitionFunction, double MonomerDensity) Measure()
    {
        Matrix<double> square = corner * corner;
        Matrix<double> empty = emptyStrip * square;
        Matrix<double> dimer = dimerStrip * square;
        double hexagon = (square * square * square).Trace();
        double bond = Math.Pow((square * emptyStrip * corner).FrobeniusNorm(), 2)
            + Math.Pow((square * dimerStrip * corner).FrobeniusNorm(), 2);
        double monomer = monomerWeight * (empty * empty * empty).Trace();
        double site = monomer + 3 * (empty * empty * dimer).Trace();
        return (Math.Log(hexagon * site * site / (bond * bond * bond)), monomer / site);
    }
}
