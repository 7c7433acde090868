using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>The word that starts a statement.</summary>
public enum StatementKind
{
    /// <summary>The statement could not be read.</summary>
    Unreadable,

    /// <summary><c>use</c></summary>
    Use,

    /// <summary><c>assume</c></summary>
    Assume,

    /// <summary><c>let</c></summary>
    Let,

    /// <summary><c>show</c></summary>
    Show,

    /// <summary><c>claim</c></summary>
    Claim,

    /// <summary><c>erratum</c></summary>
    Erratum,
}

/// <summary>One statement. A claim or an erratum that could be read is a <see cref="ClaimResult"/>.</summary>
public class StatementBlock : DerivationBlock
{
    private readonly Form form;
    private readonly Derived? derived;

    internal StatementBlock(Source source, Entry entry, string detail, Derived? derived = null)
    {
        Statement statement = entry.Statement;
        (form, this.derived) = (statement.Form, derived);
        File = source.Name;
        Line = source.LineAt(statement.Start);
        Source = source.Text[statement.Start..statement.Stop];
        Error = entry.Question is Question.Faulty faulty ? new DerivationError(faulty.Item) : null;
        Detail = Error?.Message ?? detail;
    }

    /// <summary>What kind of statement it is.</summary>
    public StatementKind Kind => form switch
    {
        Form.Use => StatementKind.Use,
        Form.Assume => StatementKind.Assume,
        Form.Let => StatementKind.Let,
        Form.Show => StatementKind.Show,
        Form.Claim claim => claim.Item1.IsErratum ? StatementKind.Erratum : StatementKind.Claim,
        _ => StatementKind.Unreadable,
    };

    /// <summary>The <see cref="Derivation.Name"/> of its derivation.</summary>
    public string File { get; }

    /// <summary>The line on which it starts, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The statement as it was written.</summary>
    public string Source { get; }

    /// <summary>Its mathematics without delimiters, a <c>show</c> with its result; empty if it has none.</summary>
    public string Latex =>
        field ??= LargeStack.Run(() => Symbolic.Latex.statement(form, derived is null ? null : new(derived)));

    /// <summary>One line: the evidence for a verdict, the result of a <c>show</c>, or what stopped it.</summary>
    public string Detail { get; }

    /// <summary>Whether this is a <c>show</c> that came to a form, which is then its <see cref="Detail"/>.</summary>
    public bool IsDerived => derived is not null;

    /// <summary>The mistake in it, if it has one.</summary>
    public DerivationError? Error { get; }
}
