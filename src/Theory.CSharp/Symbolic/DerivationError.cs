using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>A mistake in the text of a derivation.</summary>
public sealed class DerivationError
{
    /// <summary>Characters shown on each side of the mistake.</summary>
    private const int Reach = 60;

    internal DerivationError(Complaint complaint)
    {
        File = complaint.File;
        Line = complaint.Line;
        Column = complaint.Column;
        Message = complaint.Message;
        SourceLine = complaint.SourceLine;
    }

    /// <summary>The file that holds it, which may be one that the derivation uses.</summary>
    public string File { get; }

    /// <summary>Counted from 1.</summary>
    public int Line { get; }

    /// <summary>Counted from 1.</summary>
    public int Column { get; }

    /// <summary>The cause, and how to mend it.</summary>
    public string Message { get; }

    /// <summary>The whole line as it was written.</summary>
    public string SourceLine { get; }

    /// <summary>Three lines: the place and the message, the source around it, and a caret.</summary>
    public override string ToString()
    {
        int at = Math.Min(Column - 1, SourceLine.Length);
        string before = at > Reach ? "…" + SourceLine[(at - Reach)..at] : SourceLine[..at];
        string after = SourceLine.Length - at > Reach ? SourceLine[at..(at + Reach)] + "…" : SourceLine[at..];
        string excerpt = (before + after).Replace('\t', ' ');
        return $"{File}:{Line}:{Column}: {Message}\n  {excerpt}\n  {new string(' ', before.Length)}^";
    }
}
