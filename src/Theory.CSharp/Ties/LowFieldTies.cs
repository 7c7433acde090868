using static SpinIceTheory.TestPoints;

namespace SpinIceTheory;

/// <summary>The closed forms from zero field to the plateau, each against its derivation.</summary>
internal static class LowFieldTies
{
    /// <summary>At h = 265 a string's weight is about to underflow, and at 1000 it long has.</summary>
    private static readonly double[] Fields = [1e-300, 1e-9, 0.3, 1, 7, 100, 265, 1000];

    public static IEnumerable<NumericalCheck> All =>
        [.. ZeroField(), .. Dimers(), .. MeanField(), .. Flow(), .. Loops()];

    private static IEnumerable<NumericalCheck> ZeroField()
    {
        var constants = new Tie("zero-field.md", "", Mesh());
        yield return constants.Column("residual-entropy.S_pauling", "S_pauling", "Pauling entropy");

        var boxes = new Tie("zero-field.md", "L >= 1", Mesh(("L", [1, 2, 10, 1e6])));
        yield return boxes.Column("hartree.chi", "chi_box(L)", "susceptibility");
        yield return boxes.Column("hartree.chi_infinite", "chi(variance)", "susceptibility");

        // Next to the zone centre, where the expansion holds. Each of the two directions across q has this weight.
        var centre = new Tie("zero-field.md", "", Mesh(("qh", [0, 1e-7]), ("ql", [-2e-7, 1e-7])));
        yield return centre.Column("structure-factor.neutron", "2*S_zz(1, 0, 0)", "Hartree correlations");
    }

    private static IEnumerable<NumericalCheck> Dimers()
    {
        var pairs = new Tie("defects.md", "r > 0", Mesh(("r", WholeRange)));
        yield return pairs.Column("monomer-pair.correlation", "P_pair(r)", "Eq. 3.4, kappa");
        yield return pairs.Column("monomer-pair.V", "V(r)", "Eq. 3.4");

        var stiffnesses = new Tie("defects.md", "K > 0", Mesh(("L", [3]), ("K", [0.01, Heights.Stiffness, 10])));
        yield return stiffnesses.Column("winding.kappa", "coupling(K)", "Eq. 3.4, kappa");

        var tilts = new Tie(
            "tilted-field.md",
            "p real, q real",
            from at in Mesh(("T", [0.01, 1e200]), ("b", [3]), ("theta", [1e-100, 0.4]), ("phi", [0, 1, -2]))
            let across = Math.Sin(at.Get("theta"))
            select at.With("p", across * Math.Cos(at.Get("phi"))).With("q", across * Math.Sin(at.Get("phi"))));
        foreach (string weight in (string[])["w1", "w2", "w3"])
        {
            yield return tilts.Column($"tilted.{weight}", $"{weight}(p, q)", "tilted field");
        }

        var frozen = new Tie(
            "tilted-field.md",
            "p > 0",
            Mesh(("b", WholeRange), ("theta", [1e-6, 1.5])).Select(at => at.With("p", Math.Sin(at.Get("theta")))));
        yield return frozen.Column("kasteleyn.T_K", "T_K(p)", "tilted field");
    }

    private static IEnumerable<NumericalCheck> MeanField()
    {
        var modes = new Tie("mean-field.md", "k integer", Mesh(("s", WholeRange), ("k", [0, 1, 40])));
        yield return modes.Column("kernel-fourier.G", "G(k)", "Eq. 3.9");
        yield return modes.Column("kernel-fourier.G_printed", "G_printed(k)", "");
        yield return modes.Column("kernel-fourier.correlation", "correlation(k)", "Eq. 3.9");

        var axis = new Tie("mean-field.md", "k > 0", Mesh(("r", [0, 1e-90]), ("k", [1, 2, 100, 1e9])));
        yield return axis.Value("kernel.on-axis", at => Column("kernel.G", at), "G_axis(k)", "Eq. 3.9");

        var fields = new Tie("mean-field.md", "h > 0", Mesh(("h", Fields)));
        yield return fields.Column("string-density.n", "density(h)", "Eq. 3.10, string density");
        yield return fields.Column("correlation-lengths.xi_mf", "xi_mf(h)", "Eq. 3.11, exponent 8/3");
    }

    private static IEnumerable<NumericalCheck> Flow()
    {
        const string flowing = "h > 0, tau > 1, l integer";
        var everywhere = new Tie(
            "rg.md", flowing, Mesh(("h", [1e-300, 1, 260]), ("tau", [1 + 1e-15, 2, 1e200]), ("l", [1, 2, 9])));
        yield return everywhere.Column("rg.y", "y_rg(h, tau, l)", "Eq. 3.17", tolerance: 1e-11);

        var integrated = new Tie("rg.md", flowing, Mesh(("h", [1]), ("tau", [1.5, 10]), ("l", [1, 2, 5])));
        yield return integrated.Column("rg-flow.y", "y_rg(h, tau, l)", "Eq. 3.14, Eq. 3.15, Eq. 3.16", tolerance: 1e-7);

        var fields = new Tie("rg.md", "h > 0", Mesh(("h", Fields)));
        yield return fields.Column("correlation-lengths.xi_rg", "xi_rg(h)", "Eq. 3.18, Eq. 3.19, exponent 32/9");
        yield return fields.Column("correlation-lengths.xi_rg_printed", "xi_printed(h)", "");

        var tubes = new Tie(
            "rg.md",
            "h > 0, tau > 1, ratio(bare(h), kappa, ln(tau)) < 1",
            Mesh(("h", [1, 5, 1000]), ("tau", [1 + 1e-15, 1.2, 2.5])));
        yield return tubes.Column("segment-length.l_tau", "l_tau(h, tau)", "Eq. 3.20");
    }

    private static IEnumerable<NumericalCheck> Loops()
    {
        var boxes = new Tie("one-string.md", "", Mesh(("L", [1, 6, 1e6]), ("h", [1e-300, 1e-4, 1, 40])));
        yield return boxes.Column("one-string.m", "m_one", "Eq. 3.21");
        yield return boxes.Column("one-string.exponent", "exponent", "exponent 8L/3");
        yield return boxes.Column("one-string.weight", "weight", "exponent 8L/3, string energy");

        var fields = new Tie("loop-odds.md", "", Mesh(("h", [0, .. Fields, .. Fields.Select(h => -h)])));
        yield return fields.Column("loop-odds.g", "g", "Eq. A4");
        yield return fields.Column("loop-odds.p1", "p1", "Eq. A5");
        yield return fields.Column("loop-odds.p2", "p2", "Eq. A6");
    }
}
