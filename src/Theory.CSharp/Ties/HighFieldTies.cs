using static SpinIceTheory.TestPoints;

namespace SpinIceTheory;

/// <summary>The closed forms between the plateaux and on the Husimi tree, each against its derivation.</summary>
internal static class HighFieldTies
{
    public static IEnumerable<NumericalCheck> All => [.. Transition(), .. MolecularField(), .. Tree()];

    private static IEnumerable<NumericalCheck> Transition()
    {
        var fugacities = new Tie("bethe.md", "", Mesh(("z", WholeRange)));
        yield return fugacities.Column("bethe.m", "m", "Eq. 4.2");
        yield return fugacities.Column("bethe.S", "S", "Eq. 4.3, entropy peak");
        yield return fugacities.Value("bethe.chi", at => Bethe.Susceptibility(at.Get("z")), "chi", "Eq. 4.2");

        var exchanges = new Tie("crossings.md", "", Mesh(("J", [1e-300, 1.1, 1e300])));
        yield return exchanges.Column("crossings.b_high", "b_high", "high crossing, critical field");
        yield return exchanges.Column("crossings.m_high", "m_high", "high crossing");
        yield return exchanges.Column("crossings.b_low", "b_low", "Eq. 5.1, low crossing");

        var isentropes = new Tie(
            "bethe.md",
            "T > 0, b real",
            from at in Mesh(("S", [0.08, 0.2, 0.29]), ("b", [3, 5.9, 8]))
            select at.With("T", Column("bethe-isentrope.T", at)));
        yield return isentropes.Value("bethe-isentrope.T", at => at.Get("S"), "S_at(T, b, 1)", "isentropes");
    }

    /// <summary>The curves solve for m. The proved equation of state must give their field back.</summary>
    private static IEnumerable<NumericalCheck> MolecularField()
    {
        const string file = "molecular-field.md", labels = "molecular field";
        var states = new Tie(
            file,
            "",
            from at in Mesh(("T", [0.02, 0.3]), ("b", [5.2, 5.45]), ("J", [1]), ("alpha", [1.4]))
            select at.With("z", FugacityAt(Column("molecular-field.m", at))));
        yield return states.Value("molecular-field.m", at => at.Get("b"), "b_applied", labels, tolerance: 1e-9);

        // On the line, the upper state has the field and the free energy of the lower one.
        var line = new Tie(
            file,
            "",
            from at in Mesh(("T", [0.01, 0.02, 0.028]), ("J", [1.1]), ("alpha", [1.4]))
            select at.With("z", FugacityAt(Column("coexistence.m_high", at))));
        yield return line.Column("coexistence.b_transition", "b_applied", labels);
        yield return line.Value("coexistence.m_low", LowerFreeEnergy, "f", labels);

        var ends = new Tie(
            file,
            "y > 0",
            from at in Mesh(("J", [1.1]), ("alpha", [1e-300, 1.4, 1e300]))
            select at.With("y", 0.5 / Column("critical-point.m_c", at) - 1));
        yield return ends.Value("critical-point.m_c", _ => 1, "1 + cubic(y)", labels);
        yield return ends.Column("critical-point.T_c", "alpha*chi_y(y)", labels);
        yield return ends.Column("critical-point.b_c", "6*J - alpha*chi_y(y)*shift(y)", labels);
    }

    /// <summary>The inverse of Eq. 4.2.</summary>
    private static double FugacityAt(double m) => Math.Sqrt(0.5 / m - 1) / (3 - 1 / m);

    private static double LowerFreeEnergy((string Name, double Value)[] at)
    {
        (double m, double b) = (Column("coexistence.m_low", at), Column("coexistence.b_transition", at));
        return -3 * at.Get("J") - (b - 6 * at.Get("J")) * m - at.Get("alpha") * m * m / 2
            - at.Get("T") * Bethe.Entropy(FugacityAt(m));
    }

    private static IEnumerable<NumericalCheck> Tree()
    {
        const string file = "husimi.md", labels = "Husimi tree";
        static string InKelvin(string expression) => $"subs(subs({expression}, u, exp(-2/T)), v, exp(-b/(3*T)))";

        // The cavity fields have no closed form. Those of the curve must solve the proved equations.
        var plane = new Tie(
            file,
            "T > 0, b > 0",
            from t in (double[])[0.001, 0.3, 2, 1000]
            from b in (double[])[0.1 * t, 3 + t, 6, 6 + 30 * t]
            let cavity = new HusimiTetrahedron(t, b, 1).CavityFields
            select new[] { ("T", t), ("b", b), ("p", cavity.Kagome), ("a", cavity.Triangular) });
        yield return plane.Value("husimi.p", at => at.Get("p"), InKelvin("p_next"), labels);
        yield return plane.Value("husimi.a", at => at.Get("a"), InKelvin("a_next"), labels);
        yield return plane.Column("husimi.m", InKelvin("m_tree"), labels);
        yield return plane.Column("husimi.S", InKelvin("S_tree"), labels, tolerance: 1e-11);
        yield return plane.Column("husimi.E", InKelvin("bonds - b*m_tree"), labels);

        var unpolarized = new Tie(file, "T > 0", Mesh(("T", [0.001, 0.3, 2, 1000, 1e300]), ("b", [0])));
        yield return unpolarized.Value(
            "husimi.zero-field", at => Column("husimi.chi", at), "subs(chi_zero, u, exp(-2/T))", labels);

        var ice = new Tie(file, "h real", Mesh(("h", [-2, 1e-300, 1e-4, 0.5, 7, 200])));
        yield return ice.Column("husimi-ice.m", "m_ice(h)", labels);
        yield return ice.Column("husimi-ice.S", "S_ice(h)", labels);
        yield return ice.Column("husimi-ice.chi", "chi_ice(h)", labels);
    }
}
