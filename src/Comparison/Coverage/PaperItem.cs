namespace SpinIceTheory.Comparison;

/// <summary>What a statement of the paper is, which decides the witnesses that it needs.</summary>
internal enum ItemKind
{
    /// <summary>A closed form or a prediction. It needs a simulation, and a proof or a numerical check.</summary>
    Result,

    /// <summary>An intermediate step or a piece of arithmetic. It needs a proof.</summary>
    Step,

    /// <summary>It introduces a model or a symbol, and cannot be true or false.</summary>
    Definition,

    /// <summary>A physical approximation, which only its consequences can test.</summary>
    Assumption,

    /// <summary>A number from the paper's own simulations or from the literature. It needs a simulation.</summary>
    Simulated,

    /// <summary>A number from an experiment, or a setting of the paper's runs. It needs no witness.</summary>
    Quoted,
}

/// <summary>A numbered equation of the paper, or a number or result that its text states.</summary>
/// <param name="Key">What claims and checks call it: <c>3.21</c>, <c>A4</c> or <c>entropy peak</c>.</param>
/// <param name="Where">Its place: <c>Eq. 3.21</c> or <c>Sec. IV</c>.</param>
/// <param name="Kind">Which witnesses it needs.</param>
/// <param name="Statement">What it says, as text with LaTeX between dollar signs.</param>
internal sealed record PaperItem(string Key, string Where, ItemKind Kind, string Statement)
{
    /// <summary>For a result that no simulation can observe: the key of the consequence that tests it.</summary>
    public string? SimulatedThrough { get; init; }
}
