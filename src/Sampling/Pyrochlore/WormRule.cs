using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static SpinIceTheory.Sampling.DiamondLattice;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The odds of a directed worm at one tetrahedron. Once the spin of entry is flipped there are five ways on: flip one
/// of the four spins and leave by it, or rest. Each has the Boltzmann weight of the tetrahedron that it leaves behind,
/// and the choice among them obeys detailed balance with the way of entry.
/// </summary>
internal sealed class WormRule(Couplings couplings)
{
    /// <summary>The fifth way in or out, which flips nothing: the worm begins or ends here.</summary>
    public const int Rest = Legs;

    private const int Ways = Legs + 1, SpinStates = 1 << Legs;

    /// <summary>By way of entry and by the spins after entry: the cumulative odds of the four legs.</summary>
    public ulong[] Thresholds { get; } = new ulong[Ways * SpinStates * Legs];

    /// <summary>The bit of the spin that a way in or out flips.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nuint Flip(nuint way) => (1u << (int)way) % SpinStates;

    /// <summary>The way out of a site, given its byte after entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe nuint Exit(ulong* thresholds, nuint entry, nuint site, ulong random)
    {
        Vector256<ulong> row = Vector256.Load(thresholds + (((entry * SpinStates) + (site % SpinStates)) * Legs));
        return (uint)BitOperations.PopCount(
            Vector256.GreaterThanOrEqual(Vector256.Create(random), row).ExtractMostSignificantBits());
    }

    /// <summary>Whether <see cref="Exit"/> from rest is to rest again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool KeepsResting(byte site, ulong random) =>
        random >= Thresholds[(((Rest * SpinStates) + (site % SpinStates)) * Legs) + Legs - 1];

    /// <summary>
    /// Charges resting an extra <paramref name="restCost"/> × T. Any value is exact, and a larger one lets worms start
    /// sooner. The odds are Liu's Metropolised Gibbs rule, which seldom turns a worm back.
    /// </summary>
    public void Prepare(double restCost)
    {
        Span<double> weights = stackalloc double[Ways], odds = stackalloc double[Ways];
        for (int spins = 0; spins < SpinStates; spins++)
        {
            double total = Weigh(spins, restCost, weights);
            for (int entry = 0; entry < Ways; entry++)
            {
                double turningBack = 1;
                for (int exit = 0; exit < Ways; exit++)
                {
                    odds[exit] = exit == entry ? 0 : weights[exit] / (total - Math.Min(weights[entry], weights[exit]));
                    turningBack -= odds[exit];
                }

                odds[entry] = Math.Max(0, turningBack);
                Accumulate(odds, Thresholds.AsSpan(((entry * SpinStates) + spins) * Legs, Legs));
            }
        }
    }

    // Dividing by the computed total keeps a way that has no weight from picking up the rounding error of the others.
    private static void Accumulate(ReadOnlySpan<double> odds, Span<ulong> row)
    {
        double total = odds[0] + odds[1] + odds[2] + odds[3] + odds[Rest], sum = 0;
        for (int exit = 0; exit < Legs; exit++)
        {
            sum += odds[exit];
            row[exit] = new Odds(sum / total).Threshold;
        }
    }

    /// <summary>Weighs the five ways relative to the best of them, so that none overflows, and gives the sum.</summary>
    private double Weigh(int spins, double restCost, Span<double> weights)
    {
        double least = double.PositiveInfinity, total = 0;
        for (int way = 0; way < Ways; way++)
        {
            int left = spins ^ (int)Flip((nuint)way);
            weights[way] = (couplings.Energy(left) / couplings.T) + (way == Rest ? restCost : 0);
            least = Math.Min(least, weights[way]);
        }

        foreach (ref double weight in weights)
        {
            weight = Math.Exp(least - weight);
            total += weight;
        }

        return total;
    }
}
