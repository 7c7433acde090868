/// Functions of doubles that use plain arithmetic where that is certain enough, and intervals elsewhere.
module internal SpinIceTheory.Symbolic.Careful

open System

/// NaN where the expression has no real value.
let value (variables: string list) (expr: Expr) : float array -> float =
    let tape = Tape variables
    let result = tape.Add expr

    fun values ->
        match (RunningError.run tape.Steps values)[result] with
        | fast when Double.IsFinite fast -> fast
        | _ ->
            InputLimit.onLargeStack (fun () -> Precise.nearestDouble (Precise.pointAt variables values) expr)
            |> Result.defaultValue nan

/// Sides that round to one double count as equal, so the double nearest to 0.1 meets x <= 0.1. A strict comparison
/// of such sides is settled exactly, so exp(-x) > 0 survives underflow.
let test (variables: string list) (relation: Relation) : float array -> bool =
    let left, right = value variables relation.Left, value variables relation.Right

    let isProvedAt (values: float array) =
        let exact =
            Expressions.mapRelation (Expressions.substitute (Precise.pointAt variables values)) relation

        (Prover.decide (Scope.context Scope.empty) (Holds exact)).IsProved

    fun values ->
        match relation.Comparison, left values, right values with
        | (Less | Greater | NotEqual), a, b when a = b -> InputLimit.onLargeStack (fun () -> isProvedAt values)
        | Equal, a, b -> a = b
        | NotEqual, a, b -> a < b || a > b
        | (Less | LessOrEqual), a, b -> a <= b
        | (Greater | GreaterOrEqual), a, b -> a >= b
