using static SpinIceTheory.Comparison.ItemKind;

namespace SpinIceTheory.Comparison;

/// <summary>Every numbered equation and quoted number of Isakov, Raman, Moessner and Sondhi (2004), in order.</summary>
internal static class Paper
{
    public static IReadOnlyList<PaperItem> Items { get; } =
    [
        Equation("2.1", Definition, "The Hamiltonian of vector spins"),
        new("anisotropy", "Sec. II", Assumption, @"The anisotropy, $|E| \gtrsim 50$ K, is taken as infinite"),
        Equation("2.2", Result, "The Ising Hamiltonian, with $J = J'/3$"),
        new("plateaux", "Sec. III", Result, "Plateaux at $m = 1/3$ and $1/2$"),
        new("system sizes", "Sec. III, IV", Quoted, "Boxes of 16 to 16,000 spins, and a plane of 768"),
        new("run lengths", "Sec. III", Quoted, @"Runs of $5\times10^7$ to $2\times10^8$ loops"),
        Equation("3.1", Result, "The first law, which gives the entropy from $m(h)$"),
        new("plateau entropy", "Sec. III A", Result, "The plateau's entropy, quoted as 0.080765"),
        new("ice entropy", "Sec. III A", Simulated, "The zero-field entropy 0.2051(1), and Nagle's 0.20501(5)"),
        new("Pauling entropy", "Sec. III A", Result, "Pauling's estimate 0.202733"),
        new("Hartree correlations", "Sec. III A", Result, "The Hartree theory of the correlations"),
        new("susceptibility", "Sec. III A", Result, @"$\chi = 2/3$, and 0.66735(30) for 16,000 spins"),
        new("string energy", "Sec. III B", Result, "A string costs $E_s = 8b/3$ a layer") { SimulatedThrough = "3.21" },
        Equation("3.2", Assumption, "The entropy of the heights is Gaussian"),
        new("stiffness", "Sec. III B", Result, @"Their stiffness is $K = \pi/9$"),
        Equation("3.3", Step, "The heights wind by 3 round a monomer"),
        Equation("3.4", Result, "Defects interact logarithmically"),
        new("kappa", "Sec. III B", Result, @"Their coupling is $\kappa = 1/2$"),
        Equation("3.5", Definition, "The layered gas of defects"),
        Equation("3.6", Assumption, "The mean-field product state"),
        Equation("3.7", Definition, "The normalization of the density"),
        Equation("3.8", Step, "The variational entropy"),
        Equation("3.9", Result, "The response to a probe charge"),
        Equation("3.10", Definition, "The grand partition function of strings"),
        new("string density", "Sec. III B", Result, @"$\langle N\rangle = yA$") { SimulatedThrough = "3.11" },
        Equation("3.11", Result, @"The mean-field length $\xi_{MF}$"),
        Equation("3.12", Definition, "The grand partition function of dipoles"),
        Equation("3.13", Definition, "Their canonical partition function"),
        Flow("3.14", "The flow of $y_1$"),
        Flow("3.15", "The flow of $y_l$"),
        Flow("3.16", @"$\kappa$ does not flow"),
        Flow("3.17", "The solution for every $l$"),
        Flow("3.18", @"The condition for $\xi_{RG}$"),
        Equation("3.19", Result, @"The length $\xi_{RG}$"),
        Flow("3.20", @"The segment length $l_\tau$"),
        new("exponent 8/3", "Sec. III B", Result, "Dense strings give the exponent 8/3"),
        new("exponent 32/9", "Sec. III B", Result, "Dilute strings give the exponent 32/9"),
        Equation("3.21", Result, "One string leaves $m = 1/3 - 1/(6L^2)$"),
        new("exponent 8L/3", "Sec. III B", Result, "The last string gives the exponent $8L/3$, or 16 for $L = 6$"),
        new("critical field", "Sec. IV", Result, "Two monomers cost $4J - 2b/3$, which vanishes at $b_c = 6J$"),
        Equation("4.1", Definition, "The monomer-dimer model on the kagome lattice"),
        Equation("4.2", Result, "The Bethe magnetization"),
        Equation("4.3", Result, "The Bethe entropy"),
        new("free entropy", "Sec. IV", Quoted, @"The entropy integral starts from $\frac34\ln2$"),
        new("series", "Sec. IV", Result, "Nagle's series"),
        new("entropy peak", "Sec. IV", Result, @"The entropy peaks at $\frac14\ln(16/5) \approx 0.291$"),
        new("high crossing", "Sec. V", Result, "Isotherms cross at $b_c$, with $m = 0.4$"),
        new("exponent 8/7", "Sec. V", Result, "Dilute monomers give the exponent 8/7"),
        Equation("5.1", Result, "Strings and monomers cancel"),
        new("low crossing", "Sec. V", Result, @"Isotherms cross again at $B^\star = 3B_c/31$"),
        new("observed onset", "Sec. VI", Quoted, "Experiment: first order below 0.36 K, or $0.327J$"),
        new("molecular field", "Sec. VI", Result, "A molecular field cannot give both the observed $T_c$ and $B_c$"),
        new("observed crossings", "Sec. VI", Quoted, "Experiment: crossings at $m = 0.38$ and at $0.35B_c$"),
        new("hard hexagons", "Sec. VII", Result, "The triangular antiferromagnet peaks as hard hexagons"),
        new("isentropes", "Sec. VII", Result, "A sweep toward $B_c$ cools, from above and from below"),
        new("tilted field", "Sec. VIII", Result, "A tilted field gives the dimers unequal weights"),
        Equation("A1", Definition, "The probability of the kagome exit"),
        Equation("A2", Definition, "The probability of the triangular exit"),
        Equation("A3", Step, "Detailed balance"),
        Equation("A4", Result, "The odds $g = e^{-8h/3}$"),
        Equation("A5", Result, "The probability $p_1$"),
        Equation("A6", Result, "The probability $p_2$"),
        Equation("B1", Definition, "The measure of the dipoles' positions"),
        Equation("B2", Assumption, "At most one pair lies at the cutoff"),
        Equation("B3", Definition, "The contribution of one close pair"),
        Equation("B4", Step, "The integral over the ring"),
        Equation("B5", Assumption, "The gas is dilute"),
        Equation("B6", Assumption, "A close pair does not screen in a large plane"),
        Equation("B7", Step, "Two dipoles merge into one"),
        Equation("B8", Step, "The mergers in the grand partition function"),
        Equation("B9", Step, "The same as a shift of the fugacities"),
        Equation("B10", Step, "Rescaling restores the cutoff"),
        Equation("B11", Step, "The fugacities after one step"),
        new("Husimi tree", "Beyond the paper", Result, "One theory from zero field to saturation"),
    ];

    private static PaperItem Equation(string number, ItemKind kind, string statement) =>
        new(number, $"Eq. {number}", kind, statement);

    /// <summary>The fugacities of the flow are not observables; the length that they lead to is.</summary>
    private static PaperItem Flow(string number, string statement) =>
        Equation(number, Result, statement) with { SimulatedThrough = "3.19" };
}
