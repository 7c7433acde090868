using System.Text.Json;

namespace SpinIceTheory.Cli;

/// <summary>Verdicts, and the forms that <c>show</c> came to, as a listing, as CSV and as JSON.</summary>
internal static class VerdictOutput
{
    private const int VerdictWidth = 11;

    public static void Write(IReadOnlyList<Verification> verifications, Destination destination, Terminal terminal)
    {
        if (destination.Format == Format.Table)
        {
            WriteListing(verifications, terminal);
            return;
        }

        var table = new Table(
            ["name", "file", "line", "expected", "verdict", "passed", "label", "detail"],
            verifications.SelectMany(Answered).Select(step => step is ClaimResult claim
                ? Row(claim)
                : [OneLine(step.Source), step.File, step.Line, null, Word(step), null, null, step.Detail]));
        destination.Write(table, json: json => WriteJson(json, verifications));
    }

    private static object?[] Row(ClaimResult claim) =>
    [
        claim.Name, claim.File, claim.Line, claim.Expected.Word(), Word(claim), claim.Passed, claim.Label, claim.Detail,
    ];

    private static IEnumerable<StatementBlock> Answered(Verification verification) =>
        verification.Blocks.OfType<StatementBlock>()
            .Where(step => step is ClaimResult or { Kind: StatementKind.Show, Error: null });

    private static string Word(StatementBlock step) =>
        step is ClaimResult claim ? claim.Verdict.Word() : step.IsDerived ? "shown" : "not shown";

    private static string OneLine(string source) =>
        string.Join(' ', source.Split('\n', StringSplitOptions.TrimEntries));

    private static void WriteListing(IReadOnlyList<Verification> verifications, Terminal terminal)
    {
        foreach (Verification verification in verifications.Where(each => Answered(each).Any()))
        {
            terminal.Out.WriteLine(Terminal.Printable(verification.Derivation.Name));
            foreach (StatementBlock step in Answered(verification))
            {
                (string title, Tone tone) = step switch
                {
                    ClaimResult { Verdict: Verdict.Undecided } claim => (Title(claim), Tone.Doubtful),
                    ClaimResult claim => (Title(claim), claim.Passed ? Tone.Good : Tone.Bad),
                    _ => (OneLine(step.Source["show".Length..]), step.IsDerived ? Tone.Good : Tone.Doubtful),
                };
                string lead = "  " + terminal.Paint(Word(step).PadRight(VerdictWidth), tone);
                foreach (string line in Wrap(title, terminal.Width).Concat(Wrap(step.Detail, terminal.Width)))
                {
                    terminal.Out.WriteLine(lead + Terminal.Printable(line));
                    lead = new string(' ', VerdictWidth + 2);
                }
            }
        }
    }

    private static string Title(ClaimResult claim) =>
        claim.Name
        + (claim.Label == "" ? "" : $" ({claim.Label})")
        + (claim.Kind == StatementKind.Erratum ? ", an erratum" : "")
        + (claim.Passed ? "" : $", line {claim.Line}");

    /// <summary>Breaks only at spaces, so that a number or a formula can still be copied.</summary>
    private static IEnumerable<string> Wrap(string text, int width)
    {
        string line = "";
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line != "" && VerdictWidth + 2 + line.Length + 1 + word.Length > width)
            {
                yield return line;
                line = "";
            }

            line += line == "" ? word : " " + word;
        }

        if (line != "")
        {
            yield return line;
        }
    }

    private static void WriteJson(Utf8JsonWriter json, IReadOnlyList<Verification> verifications)
    {
        json.WriteStartObject();
        WriteObjects(json, "claims", verifications.SelectMany(each => each.Claims), claim =>
        {
            json.WriteString("name", claim.Name);
            json.WriteString("file", claim.File);
            json.WriteNumber("line", claim.Line);
            json.WriteString("expected", claim.Expected.Word());
            json.WriteString("verdict", claim.Verdict.Word());
            json.WriteBoolean("passed", claim.Passed);
            json.WriteString("label", claim.Label);
            json.WriteString("detail", claim.Detail);
            WriteEvidence(json, claim);
        });
        WriteObjects(json, "shown", verifications.SelectMany(Answered).Where(step => step is not ClaimResult), step =>
        {
            json.WriteString("source", step.Source);
            json.WriteString("file", step.File);
            json.WriteNumber("line", step.Line);
            json.WriteString(step.IsDerived ? "form" : "obstacle", step.Detail);
        });
        WriteObjects(json, "errors", verifications.SelectMany(each => each.Errors), error =>
        {
            json.WriteString("file", error.File);
            json.WriteNumber("line", error.Line);
            json.WriteNumber("column", error.Column);
            json.WriteString("message", error.Message);
        });
        json.WriteEndObject();
    }

    private static void WriteEvidence(Utf8JsonWriter json, ClaimResult claim)
    {
        if (claim.Verdict is Verdict.Refuted or Verdict.Undefined)
        {
            json.WriteStartObject("point");
            foreach ((string name, string value) in claim.Point)
            {
                json.WriteString(name, value);
            }

            json.WriteEndObject();
        }

        if (claim.Verdict == Verdict.Refuted)
        {
            json.WriteString("left", claim.Left);
            json.WriteString("right", claim.Right);
        }

        if (claim.MissingCondition != "")
        {
            json.WriteString("missing", claim.MissingCondition);
        }
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
