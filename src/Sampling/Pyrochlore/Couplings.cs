using System.Numerics;

namespace SpinIceTheory.Sampling;

/// <summary>
/// The Hamiltonian of Eq. 2.2 for a field b ≥ 0, in kelvin. A state is measured by two counts: its <i>charge</i>,
/// Σ (Σσ)²/4 over tetrahedra, and its <i>reversal</i>, 3 for each triangular spin and 1 for each kagome spin that
/// opposes the field.
/// </summary>
internal sealed record Couplings(double T, double B, double J)
{
    /// <summary>Each spin of a saturated tetrahedron: the triangular one is set, the kagome ones are clear.</summary>
    public const int Saturated = 0b0001;

    /// <summary>ln z: what the cheapest defect costs over an ice state, in units of T. Negative above b = 6J.</summary>
    public double DefectCost => ((2 * J) - (B / 3)) / T;

    /// <summary>m in the ground state, from which a chain measures the moment.</summary>
    public double GroundMoment => DefectCost < 0 ? 0.5 : 1.0 / 3;

    /// <summary>E in the ground state, from which a chain measures the energy.</summary>
    public double GroundEnergy => (DefectCost < 0 ? 0 : -J) - (B * GroundMoment);

    /// <summary>The charge of one tetrahedron, from a bit for each of its spins.</summary>
    public static int Charge(int spins)
    {
        int half = BitOperations.PopCount((uint)spins) - 2;
        return half * half;
    }

    /// <summary>The reversal of the four spins of one tetrahedron.</summary>
    public static int Reversal(int spins) =>
        BitOperations.PopCount((uint)(spins ^ Saturated)) + (2 * ((spins ^ Saturated) & 1));

    /// <summary>The energy of a tetrahedron, up to a constant. It has half the Zeeman energy of each spin.</summary>
    public double Energy(int spins) => (2 * J * Charge(spins)) + (B * Reversal(spins) / 3);

    /// <summary>The total moment and energy of a state, less those of the ground state.</summary>
    public (double Moment, double Energy) Excess(int charge, int reversal, int cells)
    {
        (int groundCharge, int groundReversal) = DefectCost < 0 ? (2 * cells, 0) : (0, cells);
        double moment = (groundReversal - reversal) * (2.0 / 3);
        return (moment, (2 * J * (charge - groundCharge)) - (B * moment));
    }
}
