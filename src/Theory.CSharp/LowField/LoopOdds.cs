namespace SpinIceTheory;

/// <summary>
/// How a loop leaves a tetrahedron whose triangular spin lies along the field (Appendix A), derived in
/// <c>derivations/loop-odds.md</c>.
/// </summary>
internal static class LoopOdds
{
    public static Curve Curve { get; } = new(
        "loop-odds",
        "The exit probabilities of the loop algorithm",
        "Eq. A4, Eq. A5, Eq. A6",
        [Inputs.SignedReducedField],
        [new("g", "odds p2/p1"), new("p1", "exit by the kagome spin"), new("p2", "exit by the triangular spin")],
        values => [Ratio(values[0]), Kagome(values[0]), Triangular(values[0])]);

    public static double Ratio(double h) => Math.Exp(-StringKernel.Exponent * h);

    public static double Kagome(double h) => 1 / (1 + Ratio(h));

    public static double Triangular(double h) => Kagome(-h);
}
