namespace SpinIceTheory.Sampling;

/// <summary>The gas of Eq. 3.5 on a periodic stack of periodic square grids, whose spacing is the cutoff.</summary>
/// <param name="Size">Grid points a side.</param>
/// <param name="Layers">At least two.</param>
/// <param name="Kappa">The strength of V = −κ ln r.</param>
/// <param name="Charges">Positive charges in a layer at the start.</param>
/// <param name="Fugacity">The y of Eq. 3.10; zero keeps the number of charges fixed.</param>
internal sealed record LayeredGas(int Size, int Layers, double Kappa, int Charges, double Fugacity)
{
    /// <summary>Correlations are measured at this many of the lowest wave numbers, up to two layers apart.</summary>
    public const int Modes = 4, Distances = 3;

    /// <summary>The energy is never negative, and even free strings pass this number less than once in 1e30.</summary>
    public int Capacity => Fugacity > 0 ? (2 * Charges) + 64 : Charges;

    /// <summary>The eigenvalue of minus the grid's Laplacian for this many waves across, which stands for q².</summary>
    public static double SquaredWaveNumber(int size, int waves) => 2 - (2 * double.CosPi(2.0 * waves / size));

    /// <summary>V(x, y), at x + y·size, from V(q) = 2πκ/q². V(0) = 0: a straight string costs nothing.</summary>
    public double[] Potential()
    {
        double[] cosines = [.. Enumerable.Range(0, Size).Select(i => double.CosPi(2.0 * i / Size))];
        double[] alongX = new double[Size * Size], sums = new double[Size * Size];
        for (int wave = 1; wave < sums.Length; wave++)
        {
            (int qy, int qx) = Math.DivRem(wave, Size);
            double amplitude = 2 * Math.PI * Kappa / sums.Length / (4 - (2 * cosines[qx]) - (2 * cosines[qy]));
            for (int x = 0; x < Size; x++)
            {
                alongX[(qy * Size) + x] += amplitude * cosines[qx * x % Size];
            }
        }

        for (int point = 0; point < sums.Length; point++)
        {
            (int y, int x) = Math.DivRem(point, Size);
            for (int qy = 0; qy < Size; qy++)
            {
                sums[point] += alongX[(qy * Size) + x] * cosines[qy * y % Size];
            }
        }

        return [.. sums.Select(sum => sum - sums[0])];
    }

    public Model ToModel(params Func<double[], double>[] observables) => new()
    {
        Replicas = 1,
        Streams = 1,
        Series = Fugacity > 0 ? 1 : Modes * Distances,

        // The longest wave of the density, in all layers at once, relaxes in about κN sweeps.
        Equilibration = 64 + (long)(8 * Kappa * Charges),
        ShortestRun = 128,
        Bytes = (56.0 * Size * Size) + (4.0 * Layers * Capacity),
        SweepNanoseconds = (double)Layers * Charges * (40 + (3 * Charges)),
        Start = rng => new LayeredChain(this, rng),
        Observables = observables,
    };
}
