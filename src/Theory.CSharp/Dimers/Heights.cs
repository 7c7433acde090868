namespace SpinIceTheory;

/// <summary>The height field of the plateau (Eqs. 3.2 to 3.4), derived in <c>derivations/defects.md</c>.</summary>
internal static class Heights
{
    /// <summary>K of Eq. 3.2.</summary>
    public const double Stiffness = Math.PI / 9;

    /// <summary>κ of Eq. 3.4: <see cref="Coupling"/> at that stiffness.</summary>
    public const double Kappa = 0.5;

    private static readonly Parameter AnyStiffness =
        new("K", "stiffness of the heights") { Min = 0.01, Max = 10, Default = Stiffness };

    public static Curve PairCurve { get; } = new(
        "monomer-pair",
        "Two opposite monomers on the plateau, far apart",
        "Eq. 3.4",
        [new("r", "separation", "cutoffs") { Min = 0, ExcludesMin = true }],
        [new("correlation", "relative weight of the pair"), new("V", "the potential −κ ln r")],
        values => [PairCorrelation(values[0]), Kappa * (0 - Math.Log(values[0]))]);

    public static Curve WindingCurve { get; } = new(
        "winding",
        "The variance of the dimers' winding number on a torus",
        "Eq. 3.2, Eq. 3.3",
        [Inputs.KagomeCells, AnyStiffness],
        [new("variance", "⟨W²⟩, with W = (dimers of one direction − L²/3)/L"), new("kappa", "9K/2π")],
        values => [WindingVariance(values[1], (int)values[0]), Coupling(values[1])]);

    public static double Coupling(double stiffness) => 9 * stiffness / (2 * Math.PI);

    public static double PairCorrelation(double r) => Math.Pow(r, -Kappa);

    /// <summary>
    /// ⟨W²⟩ on a torus of size × size cells. The three winding numbers sum to zero and are whole numbers less size/3;
    /// their uniform tilt costs (3√3 K/2) ΣW². The error falls as 1/size² for multiples of 3, and otherwise as 1/size.
    /// </summary>
    public static double WindingVariance(double stiffness, int size)
    {
        double cost = 1.5 * Math.Sqrt(3) * AnyStiffness.Require(stiffness);
        double offset = size % 3 / 3.0;
        int reach = 2 + (int)Math.Sqrt(45 / cost);
        (double total, double moment) = (0, 0);
        for (int i = -reach; i <= reach; i++)
        {
            for (int j = -reach; j <= reach; j++)
            {
                (double first, double second) = (i - offset, j - offset);
                double squares = first * first + second * second + (first + second) * (first + second);
                double weight = Math.Exp(-cost * squares);
                total += weight;
                moment += weight * squares / 3;
            }
        }

        return moment / total;
    }

    /// <summary>The K that gives this <see cref="WindingVariance"/>, within 0.01 to 10.</summary>
    public static double StiffnessFromWinding(double variance, int size) =>
        Roots.OfIncreasing(k => variance - WindingVariance(k, size), AnyStiffness.Min, AnyStiffness.Max);
}
