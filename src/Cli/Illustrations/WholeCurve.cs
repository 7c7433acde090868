using SpinIceTheory.Comparison;
using static SpinIceTheory.Cli.Illustration;
using Generate = MathNet.Numerics.Generate;

namespace SpinIceTheory.Cli;

/// <summary>The Husimi tree from zero field to saturation.</summary>
internal static class WholeCurve
{
    private const double Temperature = 0.4;

    public static Illustration Magnetization { get; } = new(
        "whole-curve",
        "From zero field to saturation at T = 0.4 J",
        @"The Husimi tree covers every field, and each of the paper's approximations follows it in its own regime: "
            + @"linear response with $\chi = 2/3$, dilute strings with $1/3 - m \propto e^{-8h/3}$, and the Bethe "
            + @"solution of the kagome planes (Eq. 4.2). The paper leaves the amplitude of the string law open; here it "
            + @"is the tree's own at strict ice rules. Below, each approximation less the tree.",
        DrawMagnetization);

    public static Illustration EntropyMap { get; } = new(
        "entropy-map",
        "Entropy of Dy₂Ti₂O₇ and its isentropes",
        @"The Husimi tree with $J = 1.1$ K and $\mu = 10\,\mu_B$. An adiabatic sweep follows a line of constant "
            + @"entropy, so the sample cools as the field nears $B_c = 6J/\mu$ from either side. The entropy is per "
            + @"mole of ions. The real material has a first-order transition below 0.4 K, which this model lacks.",
        DrawEntropy);

    private static Panel[] DrawMagnetization()
    {
        const double FarField = 8;
        static double Tree(double b) => Value("husimi", "m", ("T", Temperature), ("b", b));
        double amplitude = (1.0 / 3 - Value("husimi-ice", "m", ("h", FarField))) / Value("loop-odds", "g", ("h", FarField));
        double chi = Value("hartree", "chi_infinite", ("L", 1));
        (string Label, Func<double, double> M, double From, double To)[] regimes =
        [
            ("linear response", b => chi * b / Temperature, 0, 0.12),
            ("dilute strings", b => 1.0 / 3 - amplitude * Value("loop-odds", "g", ("h", b / Temperature)), 0.25, 1.6),
            ("Bethe, Eq. 4.2", b => Bethe.Magnetization(Bethe.Fugacity(Temperature, b)), 2.4, 9),
        ];
        var field = new Axis("field b (J)");
        return
        [
            new Panel(field, new Axis("m (μ per spin)"),
            [
                new Series("Husimi tree", SeriesStyle.Line,
                    [.. Generate.LinearSpaced(451, 0, 9).Select(b => new Datum(b, Tree(b)))]) { Group = "tree" },
                .. regimes.Select(each => Plot.Line(each.Label, each.M, each.From, each.To) with { Style = SeriesStyle.Dashed }),
            ])
            {
                Guides = [new("1/3", 1.0 / 3), new("1/2", 0.5), new("b = 6J", 6, IsVertical: true)],
            },
            new Panel(field, new Axis("difference (μ)"),
            [
                .. regimes.Select(each => Plot.Line($"{each.Label} less the tree", b => each.M(b) - Tree(b), each.From, each.To)
                    with { Group = each.Label, InLegend = false, Style = SeriesStyle.Dashed }),
            ])
            {
                IsResidual = true,
            },
        ];
    }

    private static Panel[] DrawEntropy()
    {
        Material material = Material.Dy2Ti2O7;
        double molar = Material.ToJoulesPerMoleKelvin(1);
        double[] fields = Generate.LinearSpaced(101, 0, 2), temperatures = Generate.LinearSpaced(60, 0.05, 3);
        (string, double)[] At(double tesla, string name, double value) =>
            [("b", material.ToKelvin(tesla)), ("J", material.Exchange), (name, value)];

        double[,] entropy = new double[temperatures.Length, fields.Length];
        foreach ((int row, double temperature) in temperatures.Index())
        {
            foreach ((int column, double tesla) in fields.Index())
            {
                entropy[row, column] = molar * Value("husimi", "S", At(tesla, "T", temperature));
            }
        }

        Series Isentrope(double level) => new(
            $"S = {NumberText.Rounded(level, 3)}",
            SeriesStyle.Line,
            [.. Generate.LinearSpaced(401, 0, 2).Select(tesla =>
                new Datum(tesla, Value("isentrope", "T", At(tesla, "S", level / molar))))]);

        return
        [
            new Panel(new Axis("field B (T)"), new Axis("temperature T (K)"), [.. Generate.LinearRange(0.5, 0.5, 4).Select(Isentrope)])
            {
                Map = new HeatMap("S (J/(mol K))", fields, temperatures, entropy),
            },
        ];
    }
}
