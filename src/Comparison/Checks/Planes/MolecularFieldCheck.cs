using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The first-order transition that a molecular field brings (Sec. VI), from reweighted histograms.</summary>
internal sealed class MolecularFieldCheck : Check
{
    // Curvature is taken over this many dimers to either side: under a seventh of the width of the steep part.
    private const int Size = 16, Stride = 16, NewtonSteps = 8;

    // Neighbouring histograms lie three or four standard deviations apart, and cover both peaks down to 0.75 T_c.
    private static readonly double[] Fugacities = [0.12, 0.21, 0.3, 0.4, 0.51, 0.64, 0.8, 1, 1.3, 1.75, 2.5, 3.8];

    // With J = α = 1 K, temperatures are T/α, and fields less 6 are (b − 6J)/α.
    private static readonly CriticalPoint Predicted = MolecularField.Critical(exchange: 1, alpha: 1);

    private static readonly Approximate Onset =
        new("The critical point, as T_c/α and (b_c − 6J)/α", 0.03) { IsRelative = true };

    private static readonly Approximate Jump = new("The two coexisting m at 0.75 T_c and 0.85 T_c", 0.004);

    public override string Name => "molecular-field";

    public override string Summary => "The onset and the jump of the first-order transition in a molecular field.";

    public override IReadOnlyList<string> Equations => ["4.2", "molecular field"];

    internal override IReadOnlyList<Criterion> Criteria => [Onset, Jump];

    internal override string Rival => "an onset set by the slope of Eq. 4.2 at z = 1, not by its largest slope";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        Fugacities.Select(z => PlanarRun.Of(KagomeSampler.WithHistogram, effort, 0.012, ("L", Size), ("z", z)));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        var states = new Reweighting(runs);
        double[] counts = states.LogCounts([.. runs.Select(run => run.Means)]);
        Estimate Derive(Func<double[], double> ofCounts) =>
            Jackknife.Of(runs, means => ofCounts(states.LogCounts(means)));

        int dip = Enumerable.Range(Stride, states.Count - (2 * Stride))
            .MaxBy(index => states.Flattening(counts, index, Stride).T);
        Estimate onset = Derive(g => states.Flattening(g, dip, Stride).T);
        Estimate onsetField = Derive(g => states.Flattening(g, dip, Stride).Field);
        CheckPoint[] critical =
        [
            new("T_c/alpha", [("L", Size)], Predicted.Temperature, onset) { Rival = Bethe.Susceptibility(1) },
            new("(b_c-6J)/alpha", [("L", Size)], Predicted.Field - 6, onsetField),
        ];

        double EqualWeights(double t) => Enumerable.Range(0, NewtonSteps)
            .Aggregate(onsetField.Value, (field, _) => states.Balance(counts, t, field, dip).Field);

        IEnumerable<CheckPoint> Coexisting(double t)
        {
            // Leaving out one bin moves the field so little that one more step finds it again.
            double field = EqualWeights(t);
            (double Low, double High, double) Peaks(double[] g) =>
                states.Balance(g, t, states.Balance(g, t, field, dip).Field, dip);

            Coexistence theory = MolecularField.Coexistence(t, exchange: 1, alpha: 1);
            return
            [
                new("m_low", [("T/alpha", t)], theory.LowMagnetization, Derive(g => Peaks(g).Low)),
                new("m_high", [("T/alpha", t)], theory.HighMagnetization, Derive(g => Peaks(g).High)),
            ];
        }

        Series Histogram(double share) => new(
            Text.Of($"T/T_c = {share}"),
            SeriesStyle.Line,
            [
                .. states.Histogram(counts, share * Predicted.Temperature, EqualWeights(share * Predicted.Temperature))
                    .Select((probability, index) => new Datum(states.Magnetization(index), probability)),
            ]);

        CheckPoint[] jumps =
            [.. ((double[])[0.75, 0.85]).SelectMany(share => Coexisting(share * Predicted.Temperature))];
        CheckPoint[] rounded = [.. Coexisting(0.95 * Predicted.Temperature)];
        Series[] histograms = [Histogram(1.2), Histogram(1), Histogram(0.9), Histogram(0.8)];
        return new(
            Text.Of($"The histogram first splits at T_c/α = {onset.Show()} against ")
            + Text.Of($"{critical[0].Theory:0.000000}, and (b_c − 6J)/α = {onsetField.Show()} against ")
            + Text.Of($"{critical[1].Theory:0.00000}."),
            [Onset.On(critical), Jump.On(jumps)],
            [
                DrawJump([.. jumps, .. rounded], onset.Value),
                new Figure(
                    $"{Name}-histograms",
                    "The first-order onset in a molecular field",
                    "Histograms of $m$ on $16 \\times 16$ cells, reweighted to the field $b + \\alpha m$ at which "
                    + "both sides weigh the same. One peak becomes two at $T_c$.",
                    [new Panel(Axes.Magnetization, new Axis("probability"), histograms)]),
            ])
        {
            Shown = rounded,
        };
    }

    private Figure DrawJump(CheckPoint[] points, double onset)
    {
        Trace Branch(string label, string quantity) =>
            new(label, points.Where(point => point.Quantity == quantity), "T/alpha") { DrawsTheory = false };

        Series Line(string group, Func<Coexistence, double> branch) => Plot.Line(
            $"{group}, Eq. 4.2",
            t => branch(MolecularField.Coexistence(t, exchange: 1, alpha: 1)),
            0.7 * Predicted.Temperature,
            Predicted.Temperature) with
        { Group = group };

        return new(
            Name,
            "The jump of m in a molecular field",
            "The mean $m$ of each peak of the reweighted histograms, beside the equal-area construction on Eq. 4.2. "
            + "Near $T_c$ the finite lattice rounds the jump, so the last pair is not judged.",
            Plot.Panels(new Axis("T/α"), Axes.Magnetization, [Branch("high", "m_high"), Branch("low", "m_low")])
                .With(Line("high", jump => jump.HighMagnetization), Line("low", jump => jump.LowMagnetization))
                .With(new Guide("simulated onset", onset, IsVertical: true)));
    }
}
