namespace SpinIceTheory.Symbolic

[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Decision =
    | Proved of Kernel.Theorem
    | Refuted of Counterexample
    | Undefined of Point * Fault
    | Undecided of Obstacle

/// The entry points of the algebra.
module internal Prover =
    let private unavailable: Obstacle = { Reason = "the kernel has no rules yet"; Missing = None }

    let decide (context: Context) (goal: Goal) : Decision =
        match Kernel.prove context goal with
        | Ok theorem -> Decision.Proved theorem
        | Error obstacle -> Decision.Undecided obstacle

    let derive (_context: Context) (_expr: Expr) : Result<Derived, Obstacle> = Error unavailable

    let evaluate (_bits: int) (_point: Point) (_expr: Expr) : Result<Enclosure, Obstacle> = Error unavailable
