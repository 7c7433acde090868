using SpinIceTheory.Comparison;
using static SpinIceTheory.Cli.Illustration;
using Generate = MathNet.Numerics.Generate;

namespace SpinIceTheory.Cli;

/// <summary>The theory of the strings that end the plateau at low field.</summary>
internal static class Strings
{
    private const double FlowField = 2, LongestCutoff = 60;

    public static Illustration Flow { get; } = new(
        "rg-flow",
        "The RG flow of string fugacities at h = 2",
        @"The fugacity $y_l$ of a segment of $l$ layers as the cutoff $\tau$ grows. Lines are the closed solution "
            + @"(Eq. 3.17) and points the flow (Eqs. 3.14 to 3.16) integrated numerically, with their relative "
            + @"difference below. The lines meet near $\tau = \xi_{RG}$.",
        DrawFlow);

    public static Illustration Lengths { get; } = new(
        "correlation-lengths",
        "The in-plane correlation length of strings",
        @"$\xi^2$ grows as $e^{8h/3}$ in mean field (Eq. 3.11) and as $e^{32h/9}$ under the RG (Eq. 3.18). The "
            + @"misprint in Eq. 3.19 changes the amplitude and leaves the exponent.",
        () =>
        [
            new Panel(new Axis("h = b/T"), new Axis("ξ (cutoffs)", IsLog: true),
            [
                Length("mean field", "xi_mf"),
                Length("RG, corrected", "xi_rg"),
                Length("RG, as printed", "xi_rg_printed") with { Style = SeriesStyle.Dashed },
            ]),
        ]);

    public static Illustration Kernel { get; } = new(
        "kernel-in-space",
        "The mean-field kernel",
        @"The response of the strings $k$ layers away from a probe, at distance $r$ in the plane (Eq. 3.9). Solid "
            + @"lines are the corrected kernel and dashed lines the printed one, with the excess of the print below.",
        DrawKernel);

    private static Series Length(string label, string column) =>
        Plot.Line(label, h => Value("correlation-lengths", column, ("h", h)), 0, 3);

    private static Panel[] DrawFlow()
    {
        static double Y(string curve, int l, double tau) => Value(curve, "y", ("h", FlowField), ("tau", tau), ("l", l));
        static Series Sampled(int l, string what, Func<double, double> value) => new(
            $"l = {l}, {what}",
            SeriesStyle.Points,
            [.. Generate.LogSpaced(12, 0.1, Math.Log10(LongestCutoff)).Select(tau => new Datum(tau, value(tau)))])
        {
            Group = $"l = {l}",
            InLegend = false,
        };

        int[] lengths = [1, 2, 3, 4];
        var cutoff = new Axis("cutoff τ (bare cutoffs)", IsLog: true);
        return
        [
            new Panel(cutoff, new Axis("fugacity y_l", IsLog: true, Min: 1e-7),
            [
                .. lengths.Select(l => Plot.Line($"l = {l}", tau => Y("rg", l, tau), 1, LongestCutoff, isLog: true)),
                .. lengths.Select(l => Sampled(l, "integrated", tau => Y("rg-flow", l, tau))),
            ])
            {
                Guides = [new("ξ_RG", Value("correlation-lengths", "xi_rg", ("h", FlowField)), IsVertical: true)],
            },
            new Panel(cutoff, new Axis("relative difference"),
                [.. lengths.Select(l => Sampled(l, "difference", tau => Y("rg-flow", l, tau) / Y("rg", l, tau) - 1))])
            {
                IsResidual = true,
            },
        ];
    }

    private static Panel[] DrawKernel()
    {
        static double G(string curve, int k, double r) => Value(curve, "G", ("r", r), ("k", k));
        static Series Dashed(int k, string what, Func<double, double> value) =>
            Plot.Line($"k = {k}, {what}", value, 0.05, 20, isLog: true)
                with
            { Style = SeriesStyle.Dashed, Group = $"k = {k}", InLegend = false };

        static double Excess(int k, double r) => 100 * (G("kernel-printed", k, r) / G("kernel", k, r) - 1);

        int[] layers = [0, 1, 2, 4];
        var distance = new Axis("distance r (ξ)", IsLog: true);
        return
        [
            new Panel(distance, new Axis("ξ² G_k(r)", IsLog: true),
            [
                .. layers.Select(k => Plot.Line($"k = {k}", r => G("kernel", k, r), 0.05, 20, isLog: true)),
                .. layers.Select(k => Dashed(k, "as printed", r => G("kernel-printed", k, r))),
            ]),
            new Panel(distance, new Axis("misprint (%)"),
                [.. layers.Select(k => Dashed(k, "misprint", r => Excess(k, r)))])
            {
                IsResidual = true,
            },
        ];
    }
}
