using System.Runtime.CompilerServices;

namespace SpinIceTheory.Sampling;

/// <summary>Sums over the states that one stream of a pyrochlore chain visits in a sweep.</summary>
internal struct StateSums
{
    private double moment, momentSquared, energy, energySquared;

    public double States { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add((double Moment, double Energy) excess, double visits = 1)
    {
        States += visits;
        moment += visits * excess.Moment;
        momentSquared += visits * excess.Moment * excess.Moment;
        energy += visits * excess.Energy;
        energySquared += visits * excess.Energy * excess.Energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Record(Recorder recorder, int stream) =>
        recorder.Record(stream, States, moment, momentSquared, energy, energySquared);
}
