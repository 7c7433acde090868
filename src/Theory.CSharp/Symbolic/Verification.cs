namespace SpinIceTheory;

/// <summary>A derivation with a verdict on each of its claims.</summary>
public sealed class Verification
{
    internal Verification(Derivation derivation, IReadOnlyList<DerivationBlock> blocks)
    {
        Derivation = derivation;
        Blocks = blocks;
        Claims = [.. blocks.OfType<ClaimResult>()];
    }

    /// <summary>What was checked.</summary>
    public Derivation Derivation { get; }

    /// <summary>Its prose and its statements, in order.</summary>
    public IReadOnlyList<DerivationBlock> Blocks { get; }

    /// <summary>Its own claims and errata, without those of the files that it uses.</summary>
    public IReadOnlyList<ClaimResult> Claims { get; }

    /// <inheritdoc cref="Derivation.Errors"/>
    public IReadOnlyList<DerivationError> Errors => Derivation.Errors;

    /// <summary>Whether there are claims, each has the verdict expected of it, and the text has no mistake.</summary>
    public bool Passed => Errors.Count == 0 && Claims.Count > 0 && Claims.All(claim => claim.Passed);

    /// <summary>A file without claims passes only as a set of definitions that another of a batch uses.</summary>
    internal bool IsIdle(IEnumerable<Verification> batch) =>
        Claims.Count == 0 && Errors.Count == 0
        && !batch.Any(other => other.Derivation.UsedFiles.Contains(Path.GetFullPath(Derivation.Name)));
}
