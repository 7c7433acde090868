using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>
/// The energies of a string and of a pair of monomers, as activation energies of m. The box is so small and cold that
/// it seldom holds a defect, and the Arrhenius slope is then the energy of the cheapest one.
/// </summary>
internal sealed class DefectEnergyCheck : Check
{
    private const int Size = 2;

    // The two temperatures at each field, as the defect's energy over T. At the warmer, one state in 30 has a defect.
    private const double Warm = 8, Cold = 11;

    private static readonly Criterion Gap = new Approximate(
        "The activation energy of m in 128 spins, against 8Lb/3 for a string and |4J − 2b/3| for two monomers", 0.1)
    {
        IsRelative = true,
    };

    public override string Name => "defect-energies";

    public override string Summary =>
        "A string costs 8b/3 a layer, and a pair of monomers 4J − 2b/3, which vanishes at the critical field 6J.";

    public override IReadOnlyList<string> Equations => ["2.2", "string energy", "critical field"];

    internal override IReadOnlyList<Criterion> Criteria => [Gap];

    internal override string Rival => "Zeeman energies that lack the factor 2 of a reversed spin";

    // Single flips sample the saturated side fast, and monomers on the plateau are the slowest.
    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from field in effort.Pick<double[]>(
            [0.25, 3, 7.5, 9], [0.15, 0.3, 3, 4.5, 7.5, 9], [0.1, 0.2, 0.3, 2, 3, 4, 5, 7, 8, 9])
        from cost in new[] { Warm, Cold }
        let share = (cost == Cold ? 1 : 0.2) * (field < 1 ? 0.7 : field < Crossings.HighField(1) ? 1.3 : 0.1)
        select Run.Pyrochlore(Size, Math.Round(Cheapest(field) / cost, 4), field, share * effort.Pick(0.3, 0.4, 4));

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] points = [.. runs.Chunk(2).Select(pair => Activation(pair[0], pair[1]))];
        CheckPoint[] pairs = [.. points.Where(point => point.Theory < StringEnergy(point["b"]))];
        CheckPoint strings = points.Except(pairs).Last();

        // The energy of a pair changes sign at the critical field, where the monomers become the ground state.
        Estimate[] line = LinearFit.Of(
            pairs.Select(point => (point["b"], point.Estimate.Scaled(Math.Sign(Crossings.HighField(1) - point["b"])))),
            _ => 1,
            field => -field);
        return new(
            $"A string costs ({strings.Estimate.Scaled(1 / (Size * strings["b"])).Show()}) b a layer, and a pair of "
                + $"monomers ({line[0].Show()}) J − ({line[1].Show()}) b.",
            [Gap.On(points)],
            [Draw(points)]);
    }

    private static double StringEnergy(double field) => OneString.Exponent(Size) * field;

    /// <summary>A dimer weighs z² against two monomers.</summary>
    private static double PairEnergy(double field) => Math.Abs(2 * Math.Log(Bethe.Fugacity(1, field)));

    private static double Cheapest(double field) => Math.Min(StringEnergy(field), PairEnergy(field));

    private static CheckPoint Activation(SampleResult warm, SampleResult cold)
    {
        double field = warm.At("b"), ground = field < Crossings.HighField(1) ? 1.0 / 3 : 0.5;
        Estimate energy = Jackknife.Of([warm, cold], means =>
            Math.Log((warm.Observe("m", means[0]) - ground) / (cold.Observe("m", means[1]) - ground))
            / ((1 / cold.At("T")) - (1 / warm.At("T"))));
        return new("activation energy", [("L", Size), ("b", field)], Cheapest(field), energy)
        {
            Rival = Cheapest(field / 2),
        };
    }

    private Figure Draw(CheckPoint[] points) => new(
        Name,
        "The energy of the cheapest defect",
        @"The slope of $\ln|m - m(T = 0)|$ against $1/T$ in a box of $L = 2$. At these temperatures a second defect "
            + "shifts it by about 1%.",
        Plot.Panels(
                Axes.Field,
                new Axis("activation energy / J"),
                [new Trace("simulation", points, "b") { DrawsTheory = false }],
                Residuals.Percent)
            .With(
                Plot.Line("string, 8Lb/3", StringEnergy, 0, 0.75),
                Plot.Line("two monomers, |4J − 2b/3|", PairEnergy, 0, 10)));
}
