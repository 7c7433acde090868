namespace SpinIceTheory.Comparison;

/// <summary>How a check ended, from best to worst.</summary>
public enum Outcome
{
    /// <summary>The criterion holds.</summary>
    Passed,

    /// <summary>The errors are too large or too uncertain to tell. This is not a pass.</summary>
    Inconclusive,

    /// <summary>The simulation contradicts the theory.</summary>
    Failed,
}
