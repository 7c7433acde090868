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

    // A site holds the direction of its dimer, or this. Tables have a row of four for each cell.
    private const int Monomer = Torus.Directions, Row = 4;

    private readonly DimerGas gas;
    private readonly byte[] upSites, downSites;
    private readonly int[] downOf, upOf;
    private readonly ulong[] exits;
    private readonly Odds startsDown;
    private readonly int attempts;
    private Rng rng;

    public DimerWormChain(DimerGas gas, Rng rng)
    {
        (this.gas, this.rng) = (gas, rng);
        int cells = gas.Torus.Cells;
        (downOf, upOf) = (new int[Row * cells], new int[Row * cells]);
        (upSites, downSites) = (new byte[cells], new byte[cells]);
        for (int cell = 0; cell < cells; cell++)
        {
            for (int direction = 0; direction < Torus.Directions; direction++)
            {
                downOf[(Row * cell) + direction] = gas.Torus.Down(cell, direction);
                upOf[(Row * cell) + direction] = gas.Torus.Up(cell, direction);
            }
        }

        byte heaviest = (byte)Array.IndexOf(gas.Weights, gas.Weights.Max());
        Array.Fill(upSites, heaviest);
        Array.Fill(downSites, heaviest);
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
            int cell = random.Below(upSites.Length);
            if (!random.Chance(startsDown))
            {
                steps += upSites[cell] == Monomer ? Walk(cell, Monomer, []) : 0;
            }
            else if (downSites[cell] is not Monomer and var lifted)
            {
                cancellation.ThrowIfCancellationRequested();
                downSites[cell] = Monomer;
                steps += Walk(upOf[(Row * cell) + lifted], lifted, visits);
                worms++;
            }
        }

        Span<double> shares = stackalloc double[Torus.Directions];
        double squares = 0;
        for (byte direction = 0; direction < Torus.Directions; direction++)
        {
            shares[direction] = (double)upSites.AsSpan().Count(direction) / upSites.Length;
            squares += (shares[direction] - (1.0 / 3)) * (shares[direction] - (1.0 / 3));
        }

        recorder.Record(0, shares[0], shares[1], shares[2], squares * upSites.Length / 3, steps, worms);
    }

    public void Transfer(Archive archive)
    {
        archive.Value(ref rng);
        archive.Values<byte>(upSites);
        archive.Values<byte>(downSites);
    }

    /// <summary>Moves the head until the worm ends, and returns the number of places where it stood.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Walk(int head, int lifted, Span<double> visits)
    {
        Rng random = rng;
        long steps = 0;
        int fromTail = upOf[lifted];
        while (true)
        {
            steps++;
            ulong draw = random.Next();
            ReadOnlySpan<ulong> below = exits.AsSpan(Row * lifted, Row);
            if (draw < below[0])
            {
                upSites[head] = Monomer;
                break;
            }

            int laid = (draw >= below[1] ? 1 : 0) + (draw >= below[2] ? 1 : 0);
            int partner = downOf[(Row * head) + laid];
            lifted = downSites[partner];
            upSites[head] = downSites[partner] = (byte)laid;
            if (!visits.IsEmpty)
            {
                visits[fromTail]++;
                fromTail = upOf[(Row * downOf[(Row * fromTail) + laid]) + lifted];
            }

            if (lifted == Monomer)
            {
                break;
            }

            head = upOf[(Row * partner) + lifted];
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
