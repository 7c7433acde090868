using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace SpinIceTheory;

/// <summary>⟨|Σ f e^(iq·r)|²⟩/N over the N spins, for three choices of f.</summary>
/// <param name="Pseudospin">f = σ.</param>
/// <param name="Neutron">f is the part of the unit spin across q.</param>
/// <param name="SpinFlip">f is its part along q × [1, −1, 0].</param>
internal readonly record struct StructureFactor(double Pseudospin, double Neutron, double SpinFlip);

/// <summary>
/// The Hartree (large-N) theory of the ice states in zero field, derived in <c>derivations/zero-field.md</c>: the modes
/// that obey the ice rules all have one variance, fixed by ⟨σ²⟩ = 1, and the others have none.
/// </summary>
internal static class Hartree
{
    /// <summary>The four spins lie at a/8 times these from the centre of a tetrahedron, and point along them.</summary>
    private static readonly Matrix<double> Corners =
        CreateMatrix.DenseOfRowArrays<double>([1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]);

    public static Curve SusceptibilityCurve { get; } = new(
        "hartree",
        "The zero-field susceptibility of the ice states, by the Hartree theory",
        "Sec. III A",
        [Inputs.CubicCells],
        [Quantity.Susceptibility, new("chi_infinite", "its limit for large L")],
        values => [Susceptibility((int)values[0]), Susceptibility()]);

    public static Curve StructureFactorCurve { get; } = new(
        "structure-factor",
        "The Hartree structure factor in the plane (qh, qh, ql)",
        "Sec. III A",
        [WaveNumber("qh", "wave vector along [110]"), WaveNumber("ql", "wave vector along [001]")],
        [
            new("pseudospin", "of the Ising variables", "per spin"),
            new("neutron", "of the moments across q", "μ² per spin"),
            new("spin_flip", "of the moments across q and in the plane", "μ² per spin"),
        ],
        values =>
        {
            var (pseudospin, neutron, spinFlip) = StructureFactor(values[0], values[0], values[1]);
            return [pseudospin, neutron, spinFlip];
        });

    /// <summary>T ∂m/∂b in a box of 16 L³ spins, or in the infinite lattice.</summary>
    public static double Susceptibility(int? size = null) => ModeVariance(size) / 3;

    /// <summary>The structure factor at q, in units of 2π/a, for 16 L³ spins or the infinite lattice.</summary>
    public static StructureFactor StructureFactor(double qx, double qy, double qz, int? size = null)
    {
        Vector<double> q = CreateVector.Dense([qx, qy, qz]);
        Matrix<double> correlation = ModeVariance(size) / 4 * IceProjector(q);
        double Intensity(Vector<double> form) => Math.Max(0, form * (correlation * form));
        double Along(Vector<double> direction) => Intensity(Corners * direction) / 3;

        Vector<double> forward = Direction(q, [0, 0, 1]);
        Vector<double> first = Direction(Cross(forward, CreateVector.Dense([1.0, -1, 0])), [0, 0, 1]);
        double spinFlip = Along(first);
        return new(Intensity(CreateVector.Dense(4, 1.0)), spinFlip + Along(Cross(forward, first)), spinFlip);
    }

    /// <summary>Two of the four modes at each of the 4L³ wave vectors are free, and a third at q = 0.</summary>
    private static double ModeVariance(int? size) => size is int side ? 2 / (1 + 1 / (8 * Math.Pow(side, 3))) : 2;

    /// <summary>Projects out the charges of the up and down tetrahedra. The two coincide at the pinch points.</summary>
    private static Matrix<double> IceProjector(Vector<double> q)
    {
        // Their even and odd combinations are real. The phases repeat when a component of q grows by 8.
        Vector<double> phases = Corners * q.Remainder(8) / 4;
        Vector<double>[] charges = [phases.Map(double.CosPi, Zeros.Include), phases.Map(double.SinPi, Zeros.Include)];
        Matrix<double> projector = CreateMatrix.DenseIdentity<double>(4);
        foreach (Vector<double> charge in charges.OrderByDescending(charge => charge.L2Norm()))
        {
            Vector<double> rest = projector * charge;
            if (rest.L2Norm() > 1e-12)
            {
                projector -= rest.OuterProduct(rest) / (rest * rest);
            }
        }

        return projector;
    }

    private static Vector<double> Direction(Vector<double> vector, double[] otherwise) =>
        vector.InfinityNorm() > Precision.DoublePrecision ? vector.Normalize(2) : CreateVector.Dense(otherwise);

    private static Vector<double> Cross(Vector<double> a, Vector<double> b) =>
        CreateVector.Dense(3, i => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

    private static Parameter WaveNumber(string name, string meaning) =>
        new(name, meaning, "2π/a") { Min = -1000, Max = 1000 };
}
