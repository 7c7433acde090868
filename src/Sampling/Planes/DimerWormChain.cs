using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Directed worms for dimers and monomers on the honeycomb lattice. The head is a bare up site. It lays a dimer, which
/// lifts the one that its new partner had, and so moves on. A worm starts from a monomer on an up site, or by leaving
/// one on a down site; it ends by the reverse of either.
/// </summary>
internal sealed class DimerWormChain : IChain
{
    /// <summary>A record: the share of cells with a dimer in each direction, then these three.</summary>
    public const int SquaredWinding = 3, Steps = 4, Worms = 5, Series = 6;

    // A site holds the direction of its dimer, or this. The table of exits has a row of four for each.
    private const int Monomer = Torus.Directions, Row = 4;

    // A cell is one byte: the two bits of its up site, and above them those of its down site.
    private const int UpBits = 3, DownShift = 2;

    // Worms start anywhere, so the state must stay in cache: neighbours are computed, where tables would not fit.
    private readonly byte[] cells;
    private readonly DimerGas gas;
    private readonly ulong[] exits;
    private readonly Odds startsDown;
    private readonly int attempts;
    private Rng rng;

    public DimerWormChain(DimerGas gas, Rng rng)
    {
        (this.gas, this.rng) = (gas, rng);
        cells = new byte[gas.Torus.Cells];
        int heaviest = Array.IndexOf(gas.Weights, gas.Weights.Max());
        Array.Fill(cells, Cell(heaviest, heaviest));
        exits = [.. Enumerable.Range(0, Row).SelectMany(Thresholds)];
        startsDown = new Odds(gas.DownWeight / (1 + gas.DownWeight));
        attempts = gas.Attempts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        Span<double> visits = recorder.Tallies(0);
        long steps = 0, worms = 0;
        Rng random = rng.Split();
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            int cell = random.Below(cells.Length);
            if (!random.Chance(startsDown))
            {
                steps += (cells[cell] & UpBits) == Monomer ? Walk(cell, Monomer, []) : 0;
            }
            else if (cells[cell] >> DownShift is not Monomer and var lifted)
            {
                cancellation.ThrowIfCancellationRequested();
                cells[cell] = Cell(cells[cell] & UpBits, Monomer);
                steps += Walk(cell, lifted, visits);
                worms++;
            }
        }

        Span<double> shares = stackalloc double[Torus.Directions];
        double squares = 0;
        for (int direction = 0; direction < Torus.Directions; direction++)
        {
            int dimers = 0;
            for (int down = 0; down <= Monomer; down++)
            {
                dimers += cells.AsSpan().Count(Cell(direction, down));
            }

            shares[direction] = (double)dimers / cells.Length;
            squares += (shares[direction] - (1.0 / 3)) * (shares[direction] - (1.0 / 3));
        }

        recorder.Record(0, shares[0], shares[1], shares[2], squares * cells.Length / 3, steps, worms);
    }

    public void Transfer(Archive archive)
    {
        archive.Value(ref rng);
        archive.Values<byte>(cells);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Cell(int up, int down) => (byte)(up | (down << DownShift));

    /// <summary>Brings a coordinate from −size … size − 1 into the torus, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Wrap(int coordinate, int size) => coordinate + (size & (coordinate >> 31));

    /// <summary>
    /// Moves the head from the bare end of the dimer lifted in this cell, or from its monomer, until the worm ends.
    /// Returns the number of places where it stood. The steps are those of <see cref="Torus.Down"/> and back up.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Walk(int cell, int lifted, Span<double> visits)
    {
        Rng random = rng;
        long steps = 0;
        int size = gas.Torus.Size;
        (int tailY, int tailX) = Math.DivRem(cell, size);
        (int x, int y) = lifted == Monomer
            ? (tailX, tailY)
            : (Wrap(tailX - (lifted & 1), size), Wrap(tailY - (lifted >> 1), size));
        while (true)
        {
            steps++;
            ref byte head = ref cells[(y * size) + x];
            ulong draw = random.Next();
            ReadOnlySpan<ulong> below = exits.AsSpan(Row * lifted, Row);
            if (draw < below[0])
            {
                head = Cell(Monomer, head >> DownShift);
                break;
            }

            if (!visits.IsEmpty)
            {
                visits[(Wrap(y - tailY, size) * size) + Wrap(x - tailX, size)]++;
            }

            int laid = (draw >= below[1] ? 1 : 0) + (draw >= below[2] ? 1 : 0);
            (x, y) = (Wrap(x - size + (laid & 1), size), Wrap(y - size + (laid >> 1), size));
            ref byte partner = ref cells[(y * size) + x];
            lifted = partner >> DownShift;
            partner = Cell(partner & UpBits, laid);
            head = Cell(laid, head >> DownShift);
            if (lifted == Monomer)
            {
                break;
            }

            (x, y) = (Wrap(x - (lifted & 1), size), Wrap(y - (lifted >> 1), size));
        }

        rng = random;
        return steps;
    }

    /// <summary>The cumulative odds of stopping, then of laying each direction, after lifting this one.</summary>
    private IEnumerable<ulong> Thresholds(int lifted)
    {
        double[] flows = [.. Enumerable.Range(0, Torus.Directions).Select(laid => Flow(lifted, laid))];
        double stop = gas.StopChance;
        return Enumerable.Range(0, Row)
            .Select(count => new Odds(stop + ((1 - stop) * flows.Take(count).Sum() / flows.Sum())).Threshold);
    }

    /// <summary>
    /// Detailed balance needs flows that are symmetric and sum to the lifted weight. While the weights form a triangle,
    /// the head never has to turn back; beyond that, only the heaviest direction does.
    /// </summary>
    private double Flow(int lifted, int laid)
    {
        double[] weights = gas.Weights;
        if (lifted == Monomer)
        {
            return weights[laid];
        }

        if (lifted == laid)
        {
            return Math.Max(0, (2 * weights[laid]) - weights.Sum());
        }

        double third = weights[Torus.Directions - lifted - laid];
        return Math.Clamp((weights[lifted] + weights[laid] - third) / 2, 0, Math.Min(weights[lifted], weights[laid]));
    }
}
