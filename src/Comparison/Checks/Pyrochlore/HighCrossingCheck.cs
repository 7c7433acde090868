using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The crossing of isotherms at the critical field (Sec. V), and its drift with temperature.</summary>
internal sealed class HighCrossingCheck : Check
{
    private static readonly double[] Temperatures = [1, 0.8, 0.6, 0.4, 0.2];
    private static readonly double[] DrawnFields = [5, 5.5, 6, 6.5, 7];

    private static readonly Criterion Field =
        new Asymptotic("The field at which neighbouring isotherms cross, as T falls, against 6J", 0.01);

    private static readonly Criterion Moment = new Asymptotic("m there, against 2/5", 5e-4);

    public override string Name => "high-crossing";

    public override string Summary => "As T falls, the isotherms come to cross at b = 6J and m = 2/5.";

    public override IReadOnlyList<string> Equations => ["high crossing", "critical field"];

    internal override IReadOnlyList<Criterion> Criteria => [Field, Moment];

    internal override string Rival => "a crossing halfway between the plateaux, at m = 5/12";

    private static int DrawnRuns => Temperatures.Length * DrawnFields.Length;

    internal override IEnumerable<SampleRequest> Requests(Effort effort)
    {
        (int size, double seconds) = effort.Pick((4, 0.004), (6, 0.02), (10, 1));
        IEnumerable<SampleRequest> drawn =
            from temperature in Temperatures
            from field in DrawnFields
            select Run.Pyrochlore(size, temperature, field, seconds / 8);
        return drawn.Concat(Temperatures.Zip(Temperatures[1..]).SelectMany(pair => Isotherms.Requests(
            size, pair.First, pair.Second, OnTree(pair.First, pair.Second), pair.Second / 2, seconds)));
    }

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        Isotherms[] pairs = Isotherms.Of(runs.Skip(DrawnRuns));
        CheckPoint[] fields = [.. pairs.Select(pair => pair.Field(Crossings.HighField(1)))];
        CheckPoint[] moments =
            [.. pairs.Select(pair => pair.Magnetization(Crossings.HighMagnetization) with { Rival = 5.0 / 12 })];
        return new(
            Text.Of($"The crossing drifts from b/J = {fields[0].Estimate.Show()} at T/J = {fields[0]["T"]} to ")
                + Text.Of($"{fields[^1].Estimate.Show()} at T/J = {fields[^1]["T"]}, ")
                + $"where m = {moments[^1].Estimate.Show()}.",
            [Field.On(fields), Moment.On(moments)],
            [DrawIsotherms(runs.Take(DrawnRuns)), DrawDrift(fields, moments)]);
    }

    private static double OnTree(double warm, double cold) => Isotherms.OnTree(warm, cold, 4, 7);

    private Figure DrawIsotherms(IEnumerable<SampleResult> runs)
    {
        IEnumerable<Trace> traces = runs.GroupBy(run => run.At("T")).Select((isotherm, i) =>
        {
            double Curve(double field) => Bethe.Magnetization(Bethe.Fugacity(isotherm.Key, field));

            IEnumerable<CheckPoint> points = isotherm.Select(run => run.Point("m", Curve(run.At("b"))));
            return new Trace(Text.Of($"T/J = {isotherm.Key}"), points, "b")
            {
                Curve = Curve,
                TheoryLabel = i == 0 ? "Eq. 4.2" : null,
            };
        });
        return new(
            Name,
            "The crossing point at the critical field",
            "Isotherms of the full model. Eq. 4.2 depends only on $(b - 6J)/T$, so its curves cross at one point. It "
                + "leaves out the other excitations, which matter as $T$ nears $J$.",
            Plot.Panels(Axes.Field, Axes.Magnetization, traces).With(
                new Guide("2/5", Crossings.HighMagnetization), new Guide("6J", Crossings.HighField(1), true)));
    }

    private Figure DrawDrift(CheckPoint[] fields, CheckPoint[] moments) => new(
        $"{Name}-drift",
        "Drift of the high-field crossing",
        "Where neighbouring isotherms cross, against their mean temperature. The limit of $m$ is that of the exact "
            + "monomer-dimer model, 0.399915, which Eq. 4.2 rounds to 2/5.",
        [
            .. Plot.Panels(Axes.Temperature, Axes.Field, [new("crossing field", fields, "T") { TheoryLabel = "6J" }]),
            .. Plot.Panels(Axes.Temperature, Axes.Magnetization, [new("its m", moments, "T") { TheoryLabel = "2/5" }]),
        ]);
}
