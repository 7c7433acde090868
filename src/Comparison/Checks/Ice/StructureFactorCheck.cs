using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>The correlations of the ice states in the (hhl) plane, beside those of the Hartree theory.</summary>
internal sealed class StructureFactorCheck : Check
{
    private const double Rounding = 1e-12;

    // The pattern is even in both directions and repeats every 4 units of 2π/a, so it is judged from 0 to 2.
    private const int Judged = 2, Drawn = 3;

    private static readonly Criterion Everywhere =
        new Approximate("The structure factor, which runs from 0 to 2, at each wave vector of the (hhl) plane", 0.15);

    public override string Name => "structure-factor";

    public override string Summary =>
        "The structure factor of the ice states has the Hartree form, with its pinch points.";

    public override IReadOnlyList<string> Equations => ["Hartree correlations"];

    internal override IReadOnlyList<Criterion> Criteria => [Everywhere];

    internal override string Rival => "the flat structure factor of free spins";

    internal override IEnumerable<SampleRequest> Requests(Effort effort) =>
        [Run.Ice(effort.Pick(4, 6, 10), 0, effort.Pick(0.45, 3, 90), IceSampler.WithStructureFactor)];

    internal override Evidence Examine(IReadOnlyList<SampleResult> runs)
    {
        SampleResult run = runs[0];
        int size = run.Size();
        int[] steps = [.. Enumerable.Range(0, (Judged * size) + 1)];
        CheckPoint[] points = [.. from i in steps from j in steps select At(run, i, j)];
        CheckPoint worst = points.MaxBy(point => Math.Abs(point.Deviation))!;
        double typical = Math.Sqrt(points.Average(point => point.Deviation * point.Deviation));
        double noise = Math.Sqrt(points.Average(point => point.Error * point.Error));
        return new(
            Text.Of($"Over {points.Length} wave vectors at L = {size}, the root-mean-square deviation is ")
                + Text.Of($"{typical:g2} with a noise of {noise:g2}, and the largest is {worst.Residual.Show()}."),
            [Everywhere.On(points)],
            [DrawMaps(run), DrawCuts(points, size)]);
    }

    private static CheckPoint At(SampleResult run, int i, int j)
    {
        int size = run.Size();
        Estimate estimate = run.Derive(means => Measure(means, size, i, j));

        // On some lines the ice rule makes it vanish in every state, so there is no scatter to give an error.
        return new(
            "S(q)",
            [("L", size), ("qh", (double)i / size), ("ql", (double)j / size)],
            Predict(size, i, j),
            estimate.Value < Rounding ? Propagation.Constant(0) : estimate)
        {
            Rival = 1,
            TheoryError = Rounding,
        };
    }

    // Averaging the mirror images uses more of each state. Inversion adds nothing, as S(−q) = S(q) state by state.
    private static double Measure(double[] means, int size, int i, int j) =>
        (IceSampler.StructureFactor(means, size, i, j) + IceSampler.StructureFactor(means, size, i, -j)) / 2;

    private static double Predict(int size, int i, int j) =>
        Hartree.StructureFactor((double)i / size, (double)i / size, (double)j / size, size).Pseudospin;

    private Figure DrawMaps(SampleResult run)
    {
        int size = run.Size(), reach = Drawn * size;
        double[] grid = [.. Enumerable.Range(-reach, (2 * reach) + 1).Select(step => (double)step / size)];
        Panel Map(string title, Func<int, int, double> intensity) =>
            new(new Axis("[h h 0] (2π/a)"), new Axis("[0 0 l] (2π/a)"), [])
            {
                Title = title,
                Map = Plot.Map("S(q) (per spin)", grid, grid, (i, j) => intensity(i - reach, j - reach)) with
                {
                    Scale = (0, 2),
                },
            };

        return new(
            Name,
            "Structure factor of the pseudospins",
            @"$\langle|\sum \sigma e^{iq\cdot r}|^2\rangle/N$ at the wave vectors of the box. The ice rule pinches the "
                + "pattern at $(0,0,2)$ and $(1,1,1)$, where its value depends on the direction of approach.",
            [
                Map($"Simulation, {Box.Label(size)}", (i, j) => Measure(run.Means, size, i, j)),
                Map("Hartree theory", (i, j) => Predict(size, i, j)),
            ]);
    }

    private Figure DrawCuts(CheckPoint[] points, int size)
    {
        Trace Cut(string label, Func<CheckPoint, bool> isOnIt) => new(label, points.Where(isOnIt), "qh");

        return Plot.Comparison(
            $"{Name}-cuts",
            $"Cuts through the pinch points, {Box.Label(size)}",
            "Three lines of the same plane. They meet the pinch points at $(0,0,2)$ and $(1,1,1)$. At a pinch point "
                + "itself the box has one more free mode, which gives the spike.",
            new Axis("h in (h, h, l) (2π/a)"),
            new Axis("S(q) (per spin)"),
            Cut("(h, h, 2)", point => point["ql"] == 2) with { TheoryLabel = "Hartree theory" },
            Cut("(h, h, 1)", point => point["ql"] == 1),
            Cut("(h, h, h)", point => point["ql"] == point["qh"]));
    }
}
