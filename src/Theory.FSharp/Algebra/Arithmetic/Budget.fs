namespace SpinIceTheory.Symbolic.Algebra

open System
open System.Runtime.CompilerServices

/// The work passed a limit. The message names the limit.
type internal ExhaustedException(limit: string) =
    inherit Exception(limit)

/// Counts the steps of the calling thread, so that a verdict does not depend on the speed of the machine.
[<AbstractClass; Sealed>]
type internal Budget =
    [<ThreadStatic; DefaultValue>]
    static val mutable private spent: int64

    /// Zero while no work is being limited.
    [<ThreadStatic; DefaultValue>]
    static val mutable private limit: int64

    static member Spend(steps: int64) : unit =
        Budget.spent <- Budget.spent + steps

        if Budget.limit > 0L && Budget.spent > Budget.limit then
            raise (ExhaustedException "the budget of steps ran out")

    /// Charges for a quick pass over so many items.
    static member Scan(count: int) : unit =
        if count >= 8 then
            Budget.Spend(int64 (count >>> 2))

    /// Guards a recursion whose depth the input decides.
    static member Descend() : unit =
        Budget.Spend 4L

        if not (RuntimeHelpers.TryEnsureSufficientExecutionStack()) then
            raise (ExhaustedException "the expression is nested too deeply for the budget")

    /// Runs the work on at most so many of the remaining steps. An error names the limit that it passed.
    static member Within(steps: int64, work: unit -> 'Result) : Result<'Result, string> =
        let outer = Budget.limit
        let own = Budget.spent + steps
        Budget.limit <- if outer > 0L then min outer own else own

        let result =
            try
                try
                    Ok(work ())
                with :? ExhaustedException as exhausted ->
                    Error exhausted.Message
            finally
                Budget.limit <- outer

        Budget.Spend 0L
        result

/// The limits on work for one claim. docs/proofs.md lists them.
module internal Limit =
    [<Literal>]
    let ProofSteps = 20_000_000L

    [<Literal>]
    let SearchSteps = 12_000_000L

    [<Literal>]
    let Degree = 20_000

    [<Literal>]
    let IntegerBits = 400_000L

    [<Literal>]
    let Atoms = 2_000

    [<Literal>]
    let PrecisionBits = 16_384

    [<Literal>]
    let CaseDepth = 8

    [<Literal>]
    let SeriesTerms = 128

    let exceed (what: string) : 'Never =
        raise (ExhaustedException(what + " is too large for the budget"))
