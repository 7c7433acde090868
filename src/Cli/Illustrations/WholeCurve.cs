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
        "From zero field to saturation at T/J = 0.4",
        @"The Husimi tree covers every field, and each of the paper's approximations follows it in its own regime: "
            + @"linear response with $\chi = 2/3$, dilute strings with $1/3 - m \propto e^{-8h/3}$, and the Bethe "
            + @"solution of the kagome planes (Eq. 4.2). The paper leaves the amplitude of the string law open; here "
            + @"it is the tree's own at strict ice rules. The middle panel shows each approximation "
            + @"less the tree.",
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
        const double FarField = 8, LowField = 1.6;
        static double Tree(double b) => Value("husimi", "m", ("T", Temperature), ("b", b));
        static double Odds(double h) => Value("loop-odds", "g", ("h", h));
        static Series TreeUpTo(double end) => new(
            "Husimi tree",
            SeriesStyle.Band,
            [.. Generate.LinearSpaced(451, 0, end).Select(b => new Datum(b, Tree(b)))]);

        double amplitude = (1.0 / 3 - Value("husimi-ice", "m", ("h", FarField))) / Odds(FarField);
        double chi = Value("hartree", "chi_infinite", ("L", 1));
        Series[] regimes =
        [
            Plot.Line("linear response", b => chi * b / Temperature, 0, 0.12),
            Plot.Line("dilute strings", b => 1.0 / 3 - amplitude * Odds(b / Temperature), 0.25, LowField),
            Plot.Line("Bethe, Eq. 4.2", b => Bethe.Magnetization(Bethe.Fugacity(Temperature, b)), 2.4, 9),
        ];
        IEnumerable<Series> differences = regimes.Select(regime => regime with
        {
            Label = $"{regime.Label} less the tree",
            Data = [.. regime.Data.Select(datum => datum with { Y = datum.Y - Tree(datum.X) })],
            InLegend = false,
        });
        Axis field = new("field b/J"), moment = new("m (μ per spin)");
        return
        [
            new Panel(field, moment, [TreeUpTo(9), .. regimes])
            {
                Guides = [new("1/3", 1.0 / 3), new("1/2", 0.5), new("b = 6J", 6, IsVertical: true)],
            },
            new Panel(field, new Axis("difference (μ)"), [.. differences]) { IsResidual = true },
            new Panel(field, moment, [TreeUpTo(LowField), .. regimes[..2]])
            {
                Title = "The approach to the plateau, enlarged",
                Guides = [new("1/3", 1.0 / 3)],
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
            SeriesStyle.Contour,
            [.. Generate.LinearSpaced(401, 0, 2).Select(tesla =>
                new Datum(tesla, Value("isentrope", "T", At(tesla, "S", level / molar))))])
        {
            InLegend = false,
        };

        Series[] isentropes = [.. Generate.LinearRange(0.5, 0.5, 4).Select(Isentrope)];
        return
        [
            new Panel(new Axis("field B (T)"), new Axis("temperature T (K)"), isentropes)
            {
                Map = new HeatMap("S (J/(mol K))", fields, temperatures, entropy),
            },
        ];
    }
}
