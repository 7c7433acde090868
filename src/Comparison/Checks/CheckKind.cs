namespace SpinIceTheory.Comparison;

/// <summary>What sort of agreement a check asks for.</summary>
public enum CheckKind
{
    /// <summary>Theory and simulation agree within errors, judged over all points.</summary>
    Exact,

    /// <summary>They agree within a stated tolerance in a stated regime.</summary>
    Approximate,

    /// <summary>The measurement moves toward the prediction as a limit is approached, and ends in a band.</summary>
    Asymptotic,
}
