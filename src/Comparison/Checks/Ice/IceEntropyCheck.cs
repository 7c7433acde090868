using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The zero-field entropy by Eq. 3.1: that of the plateau, plus the integral of 1/3 − m over h.</summary>
internal sealed class IceEntropyCheck : Check
{
    /// <summary>The accepted value, to one unit of its last digit.</summary>
    private const double Accepted = 0.20521, AcceptedError = 1e-5;

    // Long runs would resolve the next term in 1/L, so they leave out their smallest boxes.
    private const int MostFitted = 5;

    private static readonly Criterion Limit = new Exact("S extrapolated to infinite size, against 0.20521", 3e-4);
    private static readonly Criterion Counted = new Exact("S for L = 1 and 2, against the counted states", 5e-4);

    public override string Name => "ice-entropy";

    public override string Summary =>
        "Integrating m(h) from the exactly counted plateau gives the zero-field entropy, a little above Pauling's.";

    public override IReadOnlyList<string> Equations => ["3.1", "ice entropy", "Pauling entropy"];

    internal override IReadOnlyList<Criterion> Criteria => [Limit, Counted];

    internal override string Rival => "Pauling's estimate taken as exact";

    // Each scan ends with a histogram at its last field.
    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        from size in FieldScan.Sizes(effort)
        let scan = FieldScan.Requests(effort, size).ToArray()
        let tail = Run.Ice(size, scan[^1]["h"], effort.Pick(0.01, 0.05, 2), IceSampler.WithHistogram)
        from request in scan.Append(tail)
        select request;

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        (int Size, Estimate Entropy)[] boxes =
            [.. runs.GroupBy(run => run.Size()).Select(box => (box.Key, Integrate([.. box])))];
        var fitted = boxes.Skip(CountedStates.LargestSize).TakeLast(MostFitted).ToArray();
        Estimate[] fit = LinearFit.Of(
            fitted.Select(box => (Box.Spins(box.Size), box.Entropy.Scaled(1, -ZeroModes(Box.Spins(box.Size))))),
            _ => 1,
            spins => 1 / spins);
        double Fitted(double spins) => fit[0].Value + ZeroModes(spins) + (fit[1].Value / spins);

        IEnumerable<CheckPoint> counted = boxes.Take(CountedStates.LargestSize)
            .Select(box => new CheckPoint("S", [("L", box.Size)], CountedStates.Entropy(box.Size), box.Entropy));
        CheckPoint[] larger = [.. boxes.Skip(CountedStates.LargestSize).Select(box => new CheckPoint(
            "S", [("L", box.Size), ("1/N", 1 / Box.Spins(box.Size))], Fitted(Box.Spins(box.Size)), box.Entropy))];
        var limit = new CheckPoint("S", [("1/N", 0)], Accepted, fit[0])
        {
            TheoryError = AcceptedError,
            Rival = IceEntropy.Pauling,
        };
        return new(
            $"Extrapolated from L = {Text.List(fitted.Select(box => box.Size))}, the entropy is {fit[0].Show()} k_B "
                + $"per spin, which exceeds Pauling's by {fit[0].Scaled(1, -IceEntropy.Pauling).Show()}.",
            [Limit.On(limit), Counted.On(counted)],
            [Draw(larger, limit, Fitted)])
        {
            Shown = larger,
        };
    }

    /// <summary>The entropy of one box, whose plateau is L dimer tori of side 2L.</summary>
    private static Estimate Integrate(SampleResult[] runs)
    {
        SampleResult[] scan = runs[..^1];
        int size = scan[0].Size();
        Estimate integral = Quadrature.Cumulative(
            [.. scan.Select(run => run.At("h"))], [.. scan.Select(run => run.Deficit())])[^1];

        // The rest of the integral, to infinite field, is exactly −ln P(no string)/N.
        Estimate tail = runs[^1].Derive(means => -Math.Log(IceSampler.Probability(means, 0)) / Box.Spins(size));
        return Propagation.Linear([1, 1], [integral, tail]).Scaled(1, DimerTorus.Entropy(2 * size));
    }

    /// <summary>
    /// A Coulomb phase on a torus has ln Z = NS + ½ ln L + constant. One ice rule is redundant, which gives a factor
    /// √N, and the Laplacian without its zero mode gives 1/L.
    /// </summary>
    private static double ZeroModes(double spins) => Math.Log(spins) / (6 * spins);

    private Figure Draw(CheckPoint[] boxes, CheckPoint limit, Func<double, double> fitted)
    {
        Trace trace = new("integral of m(h)", boxes, "1/N") { DrawsTheory = false };
        Panel[] panels = Plot.Panels(new Axis("1/N (per spin)"), Axes.Entropy, [trace])
            .With(
                Plot.Line("fit", x => x > 0 ? fitted(1 / x) : limit.Measured, 0, boxes[0]["1/N"]) with
                {
                    Group = trace.Label,
                },
                Plot.Points("extrapolated", [limit], "1/N"))
            .With(new Guide("0.20521", Accepted), new Guide("Pauling", IceEntropy.Pauling));
        return new(
            Name,
            "Zero-field entropy of the ice states",
            "Each box of $N = 16L^3$ spins starts from the exact count of its plateau states. The line is "
                + @"$S + (\tfrac12\ln L + c)/N$, fitted to the sizes $L \ge 3$, or to the five largest.",
            [panels[0], panels[1] with { Y = new Axis("simulation − fit") }]);
    }
}
