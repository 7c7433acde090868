namespace SpinIceTheory.Symbolic

open System
open SpinIceTheory.Symbolic.Algebra

[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Decision =
    | Proved of Kernel.Theorem
    | Refuted of Counterexample
    | Undefined of Point * Fault
    | Undecided of Obstacle

/// The entry points of the algebra. Each is deterministic, ends within its budget, and may run on any thread.
module internal Prover =
    let decide (context: Context) (goal: Goal) : Decision =
        match Kernel.prove context goal with
        | Ok theorem -> Decision.Proved theorem
        | Error failure when failure.Leads.IsEmpty -> Decision.Undecided failure.Obstacle
        | Error failure ->
            match Stuck.within Limit.SearchSteps (fun () -> Hunt.search goal failure.Leads) with
            | Some(Hunt.Counter counterexample) -> Decision.Refuted counterexample
            | Some(Hunt.Gap(point, fault)) -> Decision.Undefined(point, fault)
            | None -> Decision.Undecided failure.Obstacle

    let private guarded (work: unit -> 'Result) : Result<'Result, Obstacle> =
        try
            Budget.Within(Limit.ProofSteps, work)
        with
        | :? StuckException as stuck -> Error stuck.Message
        | :? UndefinedException as undefined -> Error("a part " + undefined.Message)
        | :? DivideByZeroException -> Error "a part divides by zero"
        |> Result.mapError (fun reason -> { Reason = reason; Missing = None })

    /// A closed form, with the conditions beyond the assumptions under which the expression has it.
    let derive (context: Context) (expr: Expr) : Result<Derived, Obstacle> =
        Witness.relevant context [ expr ]
        |> Result.bind (fun near -> guarded (fun () -> Deriving.derive near expr))

    /// The value at a point to about so many bits, or within 2^-bits of zero if it cannot be told from zero.
    let evaluate (bits: int) (point: Point) (expr: Expr) : Result<Enclosure, Obstacle> =
        let sharpen (value: int -> Enclosure) (extra: int) =
            Interval.escalate extra (fun more ->
                let x = value (bits + more)

                let isSharp =
                    Integer.bits (x.Upper - x.Lower) + int64 bits < Integer.bits x.Upper
                    || x.Lower = x.Upper

                let isTiny = more >= Limit.PrecisionBits && Interval.magnitude x < -bits
                if isSharp || isTiny then Some x else None)

        let exactly () =
            match AtPoint.exactly { Variables = []; Assumptions = [] } point (fun scope -> AtPoint.side scope expr) with
            | AtPoint.Enclosed value ->
                sharpen value Limit.PrecisionBits
                |> Option.defaultWith (fun () -> Limit.exceed "the precision that is needed")
            | AtPoint.Unbounded _ -> Stuck.undefined expr "is infinite"

        guarded (fun () ->
            sharpen (fun own -> Direct.enclose own point expr) 4096
            |> Option.defaultWith exactly)
