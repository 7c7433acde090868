using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>One part of a checked derivation: a <see cref="ProseBlock"/> or a <see cref="StatementBlock"/>.</summary>
public abstract class DerivationBlock
{
    private protected DerivationBlock()
    {
    }

    internal static DerivationBlock Check(Source source, Passage passage)
    {
        if (passage is not Passage.Step { entry: var entry })
        {
            return new ProseBlock(((Passage.Prose)passage).markdown);
        }

        if (Checker.check(entry)?.Value is (var heading, var finding))
        {
            return new ClaimResult(source, entry, heading, finding);
        }

        if (entry.Question is not Question.Show show)
        {
            return new StatementBlock(source, entry, entry.Question is Question.Blocked blocked ? blocked.reason : "");
        }

        var derived = Checker.derive(show.Item1, show.Item2);
        return derived.IsOk
            ? new StatementBlock(source, entry, Checker.derivedText(derived.ResultValue), derived.ResultValue)
            : new StatementBlock(source, entry, derived.ErrorValue);
    }
}

/// <summary>The text between two statements.</summary>
public sealed class ProseBlock : DerivationBlock
{
    internal ProseBlock(string markdown) => Markdown = markdown;

    /// <summary>As its author wrote it, so it may hold any markup. Comment lines count as prose.</summary>
    public string Markdown { get; }
}
