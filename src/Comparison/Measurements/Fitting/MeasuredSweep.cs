namespace SpinIceTheory.Comparison.Measurements;

/// <summary>Readings that share a temperature (an isotherm) or else an applied field.</summary>
/// <param name="IsIsotherm">The field varies along it; otherwise the temperature does.</param>
/// <param name="Level">The median of what is held, in K or tesla.</param>
/// <param name="Members">Indices of its points, in the order of measurement.</param>
internal sealed record MeasuredSweep(bool IsIsotherm, double Level, int[] Members)
{
    /// <summary>Values within about 2% count as one.</summary>
    private const double BinWidth = 0.005;
    private const int Reach = 4;
    private const int LeastSteps = 4;
    private const double Millitesla = 1e-3;

    public string Label => $"{Wording.Number(Level, 3)} {(IsIsotherm ? "K" : "T")}";

    /// <summary>The isotherms by rising temperature, then any temperature sweeps among the rest.</summary>
    public static MeasuredSweep[] Find(Point[] points)
    {
        MeasuredSweep[] isotherms = Group(points, Enumerable.Range(0, points.Length), isIsotherm: true);
        MeasuredSweep[] atFixedField = Group(points, Enumerable.Range(0, points.Length), isIsotherm: false);

        // A few dense temperature sweeps would otherwise pass for hundreds of short isotherms.
        if (atFixedField.Length > 0 && isotherms.Length > Math.Max(20, atFixedField.Length)
            && Covered(atFixedField) >= Covered(isotherms))
        {
            return atFixedField;
        }

        IEnumerable<int> rest = Enumerable.Range(0, points.Length).Except(isotherms.SelectMany(one => one.Members));
        return [.. isotherms, .. Group(points, rest, isIsotherm: false)];

        static int Covered(MeasuredSweep[] sweeps) => sweeps.Sum(sweep => sweep.Members.Length);
    }

    public double Position(Point point) => IsIsotherm ? point.Field : point.Temperature;

    /// <summary>
    /// Each group forms round the fullest bin that is left. Cutting at gaps would fail on readings taken while the
    /// temperature drifts from one isotherm to the next.
    /// </summary>
    private static MeasuredSweep[] Group(Point[] points, IEnumerable<int> indices, bool isIsotherm)
    {
        Dictionary<int, int[]> bins = indices.GroupBy(index => Bin(points[index], isIsotherm))
            .ToDictionary(bin => bin.Key, bin => bin.ToArray());
        var sweeps = new List<MeasuredSweep>();
        foreach (int centre in bins.Keys.OrderByDescending(key => bins[key].Length).ThenBy(key => key).ToArray())
        {
            if (!bins.ContainsKey(centre))
            {
                continue;
            }

            int[] members =
            [
                .. Enumerable.Range(centre - Reach, (2 * Reach) + 1)
                    .SelectMany(key => bins.Remove(key, out int[]? bin) ? bin : []).Order(),
            ];
            if (members.DistinctBy(index => Bin(points[index], !isIsotherm) / Reach).Skip(LeastSteps - 1).Any())
            {
                double level = members.Select(index => isIsotherm ? points[index].Temperature : points[index].Field)
                    .Order().ElementAt(members.Length / 2);
                sweeps.Add(new MeasuredSweep(isIsotherm, level, members));
            }
        }

        return [.. sweeps.OrderBy(sweep => sweep.Level)];
    }

    private static int Bin(Point point, bool byTemperature) => (int)Math.Round(
        (byTemperature ? Math.Log(point.Temperature) : Math.Asinh(point.Field / (10 * Millitesla))) / BinWidth);
}
