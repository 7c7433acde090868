using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>What the checker can say of a claim.</summary>
public enum Verdict
{
    /// <summary>None of the others could be shown.</summary>
    Undecided,

    /// <summary>Exact algebra shows that both sides are defined and related wherever the assumptions hold.</summary>
    Proved,

    /// <summary>Rigorous evaluation at a point shows that the claim fails there.</summary>
    Refuted,

    /// <summary>At some point a side has no real value.</summary>
    Undefined,
}

/// <summary>A claim or an erratum with its verdict.</summary>
public sealed class ClaimResult : StatementBlock
{
    internal ClaimResult(Source source, Entry entry, ClaimHeading heading, Finding finding)
        : base(source, entry, finding.Detail)
    {
        Name = heading.Name.Text;
        Label = heading.Label;
        Expected = heading.IsErratum ? Verdict.Refuted : Verdict.Proved;
        Verdict = finding.Verdict switch
        {
            { IsProved: true } => Verdict.Proved,
            { IsRefuted: true } => Verdict.Refuted,
            { IsUndefined: true } => Verdict.Undefined,
            _ => Verdict.Undecided,
        };
        Point = new OrderedDictionary<string, string>(
            finding.Witness.Select(at => KeyValuePair.Create(at.Item1, at.Item2)));
        Left = finding.LeftText;
        Right = finding.RightText;
        MissingCondition = finding.MissingText;
    }

    /// <summary>The name before the colon.</summary>
    public string Name { get; }

    /// <summary>The quoted label, such as <c>Eq. 4.2</c>; empty if there is none.</summary>
    public string Label { get; }

    /// <summary>Proved for a claim, and refuted for an erratum.</summary>
    public Verdict Expected { get; }

    /// <summary>What the checker found.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the verdict is the expected one.</summary>
    public bool Passed => Verdict == Expected;

    /// <summary>The exact value of each variable where the claim is refuted or undefined; otherwise empty.</summary>
    public IReadOnlyDictionary<string, string> Point { get; }

    /// <summary>The left side of a refuted claim at <see cref="Point"/>, as a decimal; otherwise empty.</summary>
    public string Left { get; }

    /// <summary>The right side of a refuted claim at <see cref="Point"/>, as a decimal; otherwise empty.</summary>
    public string Right { get; }

    /// <summary>The condition that an undecided claim lacked, ready to be assumed; otherwise empty.</summary>
    public string MissingCondition { get; }
}
