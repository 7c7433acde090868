using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The two ground states of Eq. 2.2 in a field, approached by cooling.</summary>
internal sealed class PlateauxCheck : Check
{
    private const double OnPlateau = 2.5, Saturated = 9;

    private static readonly double[] Temperatures = [1, 0.5, 0.25];
    private static readonly double[] Fields = [0.25, 0.5, 1, 2.5, 4, 5, 5.5, 6.5, 7.5, 9];

    private static readonly Criterion Moment =
        new Asymptotic("m as T falls, against 1/3 at b = 2.5J and 1/2 at b = 9J", 0.001);

    private static readonly Criterion Energy = new Asymptotic("E there, against −J − b/3 and −b/2", 0.002);

    public override string Name => "plateaux";

    public override string Summary => "On cooling, the full model settles on plateaux at m = 1/3 and m = 1/2.";

    public override IReadOnlyList<string> Equations => ["2.2", "plateaux"];

    internal override IReadOnlyList<Criterion> Criteria => [Moment, Energy];

    internal override string Rival => "a coupling of 3J, as if Eq. 2.2 had kept the J′ of Eq. 2.1";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from temperature in Temperatures
        from field in Fields
        let seconds = effort.Pick(0.002, 0.008, 0.3) * (field is OnPlateau or Saturated ? 12 : 1)
        select Run.Pyrochlore(effort.Pick(4, 4, 10), temperature, field, seconds);

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        CheckPoint[] moments = [.. runs.Select(run => Against(run, "m", GroundMoment))];
        CheckPoint[] energies = [.. runs.Select(run => Against(run, "E", GroundEnergy))];
        CheckPoint[] At(CheckPoint[] points, double field) => [.. points.Where(point => point["b"] == field)];

        return new(
            Text.Of($"At T/J = {Temperatures[^1]}, m is {At(moments, OnPlateau)[^1].Estimate.Show()} at b = 2.5J and ")
                + $"{At(moments, Saturated)[^1].Estimate.Show()} at b = 9J.",
            [
                Moment.On(At(moments, OnPlateau)),
                Moment.On(At(moments, Saturated)),
                Energy.On(At(energies, OnPlateau)),
                Energy.On(At(energies, Saturated)),
            ],
            [Draw(moments)])
        {
            Shown = [.. moments.Where(point => point["b"] is not (OnPlateau or Saturated))],
        };
    }

    private static CheckPoint Against(SampleResult run, string observable, Func<double, double, double> ground) =>
        run.Point(observable, ground(run.At("b"), 1)) with { Rival = ground(run.At("b"), 3) };

    private static double GroundMoment(double field, double exchange) =>
        field < Crossings.HighField(exchange) ? 1.0 / 3 : 0.5;

    private static double GroundEnergy(double field, double exchange) => Math.Min(-exchange - (field / 3), -field / 2);

    private Figure Draw(CheckPoint[] points)
    {
        double critical = Crossings.HighField(1);
        Datum[] steps = [new(0, 1.0 / 3), new(critical, 1.0 / 3), new(critical, 0.5), new(Fields[^1], 0.5)];
        IEnumerable<Trace> traces = points.GroupBy(point => point["T"])
            .Select(isotherm => new Trace(Text.Of($"T/J = {isotherm.Key}"), isotherm, "b") { DrawsTheory = false });
        Panel[] panels =
            Plot.Panels(Axes.Field, Axes.Magnetization, traces).With(new Series("T = 0", SeriesStyle.Line, steps));
        return new(
            Name,
            "The two plateaux",
            Text.Of($"Isotherms of {Box.Spins((int)points[0]["L"]):N0} spins, and the ground state of Eq. 2.2. The ")
                + "lower panel enlarges their difference.",
            [panels[0], panels[1] with { Y = new Axis("m − m(T = 0)", Min: -0.03, Max: 0.03) }]);
    }
}
