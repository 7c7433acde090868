using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>One simulated value beside its prediction. All three numbers are in the unit of the quantity.</summary>
public sealed record CheckPoint
{
    internal CheckPoint(
        string quantity, IEnumerable<(string Name, double Value)> parameters, double theory, Estimate estimate)
    {
        Quantity = quantity;
        Parameters = [.. parameters];
        Theory = theory;
        Rival = theory;
        Estimate = estimate;
    }

    /// <summary>What was measured, such as <c>m</c>.</summary>
    public string Quantity { get; }

    /// <summary>Where it was measured.</summary>
    public IReadOnlyList<(string Name, double Value)> Parameters { get; }

    /// <summary>The prediction.</summary>
    public double Theory { get; internal init; }

    /// <summary>The simulated value.</summary>
    public double Measured => Estimate.Value;

    /// <summary>The standard error of the simulated value.</summary>
    public double Error => Estimate.Error;

    /// <summary>False for a point that is shown, but lies outside the regime that the criterion covers.</summary>
    public bool IsJudged { get; internal init; } = true;

    internal Estimate Estimate { get; }

    /// <summary>What the check's wrong formula predicts here.</summary>
    internal double Rival { get; init; }

    /// <summary>How far the prediction itself may be off. A deviation counts only beyond this.</summary>
    internal double TheoryError { get; init; }

    internal double Deviation => Measured - Theory;

    /// <summary>The deviation with its error.</summary>
    internal Estimate Residual => Estimate.Scaled(1, -Theory);

    /// <summary>The size of the deviation that neither the theory's own error nor rounding explains.</summary>
    internal double Distance => Math.Max(0, Math.Abs(Deviation) - TheoryError - 1e-13 * Math.Abs(Measured));

    internal string Place => Parameters.Count == 0
        ? Quantity
        : $"{Quantity} at {string.Join(", ", Parameters.Select(given => Text.Of($"{given.Name} = {given.Value:G4}")))}";

    internal double this[string parameter] => Parameters.First(given => given.Name == parameter).Value;
}
