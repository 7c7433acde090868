using System.Numerics;
using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Metropolis updates of the layered gas: a charge jumps anywhere in its layer, and at a fugacity whole strings come
/// and go. A record is the number of strings if that varies, and otherwise the correlations of the densities.
/// </summary>
internal sealed class LayeredChain : IChain
{
    private readonly LayeredGas gas;

    // A point is x + 2y·size, so that the difference of two points indexes a table of twice the size without wrapping.
    private readonly int[] points;
    private readonly double[] potential;
    private readonly int origin, capacity;
    private readonly Complex[] phases, amplitudes;
    private int count;
    private Rng rng;

    public LayeredChain(LayeredGas gas, Rng rng)
    {
        (this.gas, this.rng, count, capacity) = (gas, rng, gas.Charges, gas.Capacity);
        int size = gas.Size;
        double[] periodic = gas.Potential();
        potential = [.. Enumerable.Range(0, 4 * size * size)
            .Select(i => periodic[(i / (2 * size) % size * size) + (i % size)])];
        origin = size + (2 * size * size);
        points = [.. Enumerable.Range(0, gas.Layers * capacity).Select(_ => AnyPoint())];
        phases = [.. Enumerable.Range(0, size).Select(i => Complex.FromPolarCoordinates(1, 2 * Math.PI * i / size))];
        amplitudes = new Complex[gas.Layers];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(Recorder recorder, CancellationToken cancellation)
    {
        for (int layer = 0; layer < gas.Layers; layer++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int charge = 0; charge < count; charge++)
            {
                Jump(layer, charge);
            }
        }

        if (gas.Fugacity == 0)
        {
            RecordCorrelations(recorder);
            return;
        }

        for (int attempt = 0; attempt <= gas.Charges / 2; attempt++)
        {
            Exchange(isAdding: rng.Below(2) == 0);
        }

        recorder.Record(0, count);
    }

    public void Transfer(Archive archive)
    {
        archive.Value(ref rng);
        archive.Value(ref count);
        archive.Values<int>(points);
    }

    private int AnyPoint() => rng.Below(gas.Size) + (2 * gas.Size * rng.Below(gas.Size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Layer(int layer) => points.AsSpan((layer + gas.Layers) % gas.Layers * capacity, capacity);

    private double V(int from, int to) => potential[origin + from - to];

    /// <summary>The energy of Eq. 3.5 between a charge at this point and the first few of every layer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Energy(int layer, int point, int others)
    {
        ReadOnlySpan<int> own = Layer(layer)[..others], above = Layer(layer + 1), below = Layer(layer - 1);
        ReadOnlySpan<double> table = potential;
        int centre = origin + point;
        double energy = 0;
        for (int i = 0; i < own.Length; i++)
        {
            energy += (2 * table[centre - own[i]]) - table[centre - above[i]] - table[centre - below[i]];
        }

        return energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Jump(int layer, int charge)
    {
        int from = Layer(layer)[charge], to = AnyPoint();

        // The first sum still sees the charge in its old place.
        double cost = Energy(layer, to, count) - (2 * V(from, to)) - Energy(layer, from, count);
        if (cost <= 0 || rng.NextDouble() < Math.Exp(-cost))
        {
            Layer(layer)[charge] = to;
        }
    }

    /// <summary>Tries to add a random point to every layer, or to take a random charge from each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Exchange(bool isAdding)
    {
        int last = isAdding ? count : count - 1;
        if (last < 0 || last == capacity)
        {
            return;
        }

        for (int layer = 0; layer < gas.Layers; layer++)
        {
            Span<int> own = Layer(layer);
            if (isAdding)
            {
                own[last] = AnyPoint();
            }
            else
            {
                int chosen = rng.Below(count);
                (own[chosen], own[last]) = (own[last], own[chosen]);
            }
        }

        // The logarithm of the weight of Eq. 3.10 with the last string, over that without it.
        double gain = gas.Layers * Math.Log(gas.Fugacity * gas.Size * gas.Size / (last + 1));
        for (int layer = 0; layer < gas.Layers; layer++)
        {
            int point = Layer(layer)[last];
            gain -= Energy(layer, point, last) - V(point, Layer(layer + 1)[last]);
        }

        if (rng.NextDouble() < Math.Exp(isAdding ? gain : -gain))
        {
            count += isAdding ? 1 : -1;
        }
    }

    /// <summary>Records ρ(q) ρ*(q)/N of layers 0, 1 and 2 apart, for each wave number, over both axes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RecordCorrelations(Recorder recorder)
    {
        Span<double> correlations = stackalloc double[LayeredGas.Modes * LayeredGas.Distances];
        for (int wave = 0; wave < 2 * LayeredGas.Modes; wave++)
        {
            (int mode, int stride) = (wave / 2, wave % 2 == 0 ? 1 : 2 * gas.Size);
            for (int layer = 0; layer < gas.Layers; layer++)
            {
                Complex sum = 0;
                foreach (int point in Layer(layer))
                {
                    sum += phases[point / stride * (mode + 1) % gas.Size];
                }

                amplitudes[layer] = sum;
            }

            for (int pair = 0; pair < gas.Layers * LayeredGas.Distances; pair++)
            {
                (int layer, int apart) = Math.DivRem(pair, LayeredGas.Distances);
                Complex product = amplitudes[layer] * Complex.Conjugate(amplitudes[(layer + apart) % gas.Layers]);
                correlations[(mode * LayeredGas.Distances) + apart] += product.Real / (2 * gas.Layers * count);
            }
        }

        recorder.Record(0, correlations);
    }
}
