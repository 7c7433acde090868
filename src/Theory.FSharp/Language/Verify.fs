namespace SpinIceTheory.Symbolic

/// The verdict on one claim or erratum.
type CheckedClaim =
    {
        /// The name before the colon.
        Name: string
        /// The line on which it starts, counted from 1.
        Line: int
        /// Proved for a claim, and Refuted for an erratum.
        Expected: Verdict
        /// What the checker found.
        Verdict: Verdict
        /// The point and both values, or the condition or the budget that stopped the proof. Empty when proved.
        Detail: string
    }

/// The verdicts on a derivation.
type CheckedDerivation =
    {
        /// Every claim and erratum that could be read, in order.
        Claims: CheckedClaim list
        /// Each mistake in the text, as "file:line:column: message".
        Errors: string list
    }

    /// Whether there are claims, each has the verdict expected of it, and the text has no mistake.
    member this.Passed: bool =
        this.Errors.IsEmpty
        && not this.Claims.IsEmpty
        && this.Claims |> List.forall (fun claim -> claim.Verdict = claim.Expected)

/// Checks derivations from F#. The SpinIceTheory package has more: formulas, export, cancellation and progress.
[<RequireQualifiedAccess>]
module Verify =
    let private source (source: Source) : CheckedDerivation =
        let document = DocumentReader(Decoding.ofFile).Read source

        let verdict (entry: Entry) =
            Checker.check entry
            |> Option.map (fun (heading, finding) ->
                {
                    Name = heading.Name.Text
                    Line = source.LineAt entry.Statement.Start
                    Expected =
                        if heading.IsErratum then
                            Verdict.Refuted
                        else
                            Verdict.Proved
                    Verdict = finding.Verdict
                    Detail = finding.Detail
                })

        {
            Claims = InputLimit.onLargeStack (fun () -> List.choose verdict document.Entries)
            Errors =
                document.Complaints
                |> List.map (fun c -> $"{c.File}:{c.Line}:{c.Column}: {c.Message}")
        }

    /// Checks statements, such as "claim square: (x + 1)^2 >= 4*x for x real".
    let text (statements: string) : CheckedDerivation =
        source (Decoding.ofText "text" statements)

    /// Checks a file: the blocks tagged spinice if its name ends in .md, and otherwise all of it.
    let file (path: string) : CheckedDerivation = source (Decoding.ofFile path)
