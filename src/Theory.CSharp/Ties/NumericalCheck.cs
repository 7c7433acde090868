using static System.FormattableString;

namespace SpinIceTheory;

/// <summary>A value that a curve gives, beside the same value from an independent source.</summary>
internal readonly record struct NumericalPoint((string Name, double Value)[] At, double Computed, double Reference)
{
    /// <summary>Numbers below the smallest normal double have too few digits for a relative error.</summary>
    private const double Smallest = 2.3e-308;

    /// <summary>The relative error; infinite if either value is not a number.</summary>
    public double Error =>
        Computed == Reference ? 0
        : double.IsFinite(Computed) && double.IsFinite(Reference)
            ? Math.Abs(Computed - Reference) / Math.Max(Math.Abs(Reference), Smallest)
        : double.PositiveInfinity;
}

/// <summary>
/// Compares a curve with its proved expression at high precision (a tie), or with a second numerical method.
/// </summary>
/// <param name="Name">The curve's name, a full stop, and what is tested: <c>bethe.S</c>.</param>
/// <param name="Reference">What the curve is compared with, as plain text that can follow "against".</param>
/// <param name="Labels">The results of the paper that it bears on, written as in a claim's label.</param>
/// <param name="Tolerance">The largest relative error allowed.</param>
/// <param name="Points">Computes both values at each point.</param>
internal sealed record NumericalCheck(
    string Name,
    string Reference,
    string Labels,
    double Tolerance,
    Func<IEnumerable<NumericalPoint>> Points)
{
    public static IReadOnlyList<NumericalCheck> All { get; } =
        [.. LowFieldTies.All, .. HighFieldTies.All, .. CrossChecks.All];

    /// <summary>The name of the curve that it tests.</summary>
    public string Curve => Name.Split('.')[0];

    public static IReadOnlyList<NumericalResult> RunAll(CancellationToken cancellation = default) =>
        [.. All.Select(check => check.Run(cancellation))];

    public NumericalResult Run(CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return new(this, [.. Points()]);
    }
}

/// <summary>The outcome of a <see cref="NumericalCheck"/>.</summary>
internal sealed record NumericalResult(NumericalCheck Check, IReadOnlyList<NumericalPoint> Points)
{
    public string Name => Check.Name;

    public NumericalPoint Worst => Points.MaxBy(point => point.Error);

    public bool Held => Worst.Error <= Check.Tolerance;

    /// <summary>Plain text, which names the worst point if the check failed.</summary>
    public string Finding
    {
        get
        {
            string count = Points.Count == 1 ? "one point" : $"{Points.Count} points";
            string finding = $"Against {Check.Reference}, at {count}: "
                + Invariant($"relative error {Worst.Error:0.#e0}, with {Check.Tolerance:0.#e0} allowed.");
            string at = string.Join(", ", Worst.At.Select(pair => Invariant($"{pair.Name} = {pair.Value}")));
            return Held ? finding : Invariant($"{finding} At ({at}): {Worst.Computed}, not {Worst.Reference}.");
        }
    }
}
