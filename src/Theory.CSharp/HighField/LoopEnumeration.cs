namespace SpinIceTheory;

/// <summary>
/// Enumerates the subgraphs of the honeycomb lattice that have no loose end, a bond weighing y and a site of degree d
/// weighing 1 − d (Nagle, Phys. Rev. 152, 190). Subgraphs are grown site by site, and those that leave the same bonds
/// dangling are counted together.
/// </summary>
internal static class LoopEnumeration
{
    private static readonly Parameter Order =
        new("order", "highest power of y") { Min = 0, Max = 26, IsInteger = true };

    /// <summary>The coefficients of y⁰ … y^order in the logarithm of that sum, per cell of the lattice.</summary>
    public static double[] LogCoefficients(int order)
    {
        // The widest connected subgraph is two hexagons and a path: 12 bonds span 4 cells, and each 2 more add one.
        Order.Require(order);
        return LogCoefficients(order, Math.Max(order / 2 - 1, 4));
    }

    /// <summary>The same, from those connected subgraphs that fit in a rhombus of this many cells a side.</summary>
    public static double[] LogCoefficients(int order, int side)
    {
        // The logarithm sums over connected clusters; the second difference leaves one placement of each.
        long[] whole = ScaledLogarithm(Count(side, side, order));
        long[] narrower = ScaledLogarithm(Count(side - 1, side, order));
        long[] inner = ScaledLogarithm(Count(side - 1, side - 1, order));
        return [.. whole.Select((term, n) => n == 0 ? 0 : (double)(term - 2 * narrower[n] + inner[n]) / n)];
    }

    /// <summary>The weighted number of subgraphs of a patch, by their number of bonds.</summary>
    private static long[] Count(int width, int height, int order)
    {
        // Bit c of a key is the bond that leads out of column c; the top bit is the one that runs along the row.
        int along = 1 << width;
        var empty = new long[order + 1];
        empty[0] = 1;
        var counts = new Dictionary<int, long[]> { [0] = empty };
        for (int row = 0; row < height; row++)
        {
            for (int column = 0; column < width; column++)
            {
                int down = 1 << column;
                int exits = (row < height - 1 ? down : 0) | (column < width - 1 ? along : 0);
                counts = AddSite(counts, entries: down | along, exits: down);
                counts = AddSite(counts, entries: down, exits);
            }
        }

        return counts[0];
    }

    /// <summary>Adds a site that ends the bonds in <paramref name="entries"/> and may start any of the exits.</summary>
    private static Dictionary<int, long[]> AddSite(Dictionary<int, long[]> counts, int entries, int exits)
    {
        var grown = new Dictionary<int, long[]>();
        foreach ((int dangling, long[] byBonds) in counts)
        {
            int fewestBonds = Array.FindIndex(byBonds, count => count != 0);
            int started = 0;
            do
            {
                int added = int.PopCount(started);
                int weight = 1 - int.PopCount(dangling & entries) - added;
                if (weight != 0 && fewestBonds >= 0 && fewestBonds + added < byBonds.Length)
                {
                    int key = dangling & ~entries | started;
                    long[] target = grown.GetValueOrDefault(key) ?? (grown[key] = new long[byBonds.Length]);
                    for (int n = fewestBonds; n + added < byBonds.Length; n++)
                    {
                        target[n + added] += weight * byBonds[n];
                    }
                }

                started = (started - exits) & exits; // the next subset of the exits
            }
            while (started != 0);
        }

        return grown;
    }

    /// <summary>n times the coefficient of yⁿ in the logarithm: a whole number, by Newton's identities.</summary>
    private static long[] ScaledLogarithm(long[] series)
    {
        var scaled = new long[series.Length];
        for (int n = 1; n < series.Length; n++)
        {
            scaled[n] = n * series[n];
            for (int k = 1; k < n; k++)
            {
                scaled[n] -= scaled[k] * series[n - k];
            }
        }

        return scaled;
    }
}
