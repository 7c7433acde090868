/// The truth of a relation at one point: by intervals where they can tell, and by exact algebra where they cannot.
module internal SpinIceTheory.Symbolic.Algebra.AtPoint

open SpinIceTheory.Symbolic

/// A side of a relation.
[<NoEquality; NoComparison>]
type Side =
    /// An enclosure for any number of bits.
    | Enclosed of (int -> Enclosure)
    | Unbounded of sign: int

[<NoEquality; NoComparison>]
type Reading =
    /// The two sides, with the sign of left - right.
    | Compared of left: Side * right: Side * sign: int
    | Faulty of Fault
    | Unread

/// Runs the work with the variables bound to the point. A coordinate may be given in terms of earlier ones.
let exactly (context: Context) (point: Point) (work: Scope -> 'Result) : 'Result =
    let tower = Tower()

    let bind scope (name, constant) =
        Scope.bind name (Meaning.value scope constant) scope

    tower.Settle(fun () -> work (List.fold bind (Scope.create tower context) point))

let side (scope: Scope) (expr: Expr) : Side =
    match Meaning.extended scope expr with
    | Finite v when Value.isConstant v -> Enclosed(fun bits -> (Numeric.constants bits).Value v)
    | Finite _ -> Stuck.because "a variable has no value at the point"
    | Infinite sign -> Unbounded sign

let private byIntervals (ceiling: int) (point: Point) (relation: Relation) =
    let left, right =
        (fun bits -> Direct.enclose bits point relation.Left), fun bits -> Direct.enclose bits point relation.Right

    Interval.escalate ceiling (fun bits ->
        match Interval.signs (Interval.subtract bits (left bits) (right bits)) with
        | Signs.Positive -> Some 1
        | Signs.Negative -> Some -1
        | Signs.Zero -> Some 0
        | _ -> None)
    |> Option.map (fun sign -> Compared(Enclosed left, Enclosed right, sign))

let private byAlgebra (context: Context) (point: Point) (relation: Relation) =
    exactly context point (fun scope ->
        try
            let left, right = side scope relation.Left, side scope relation.Right

            Some(
                Compared(
                    left,
                    right,
                    Sign.decide scope.Region "the sides are too close" (Meaning.difference scope relation)
                )
            )
        with :? UndefinedException as undefined ->
            Some(Faulty undefined.Fault))

let read (context: Context) (point: Point) (relation: Relation) : Reading =
    let intervals ceiling () =
        if List.forall Syntax.isPlain (Syntax.sides relation) then
            byIntervals ceiling point relation
        else
            None

    [ intervals 256; (fun () -> byAlgebra context point relation); intervals 4096 ]
    |> List.tryPick (Stuck.within (Limit.SearchSteps / 3L))
    |> Option.defaultValue Unread

let satisfies (relation: Relation) (sign: int) : bool =
    SignSet.meets (SignSet.ofComparison relation.Comparison) (SignSet.ofInt sign)

/// Whether the point is shown to satisfy the relations, with an integer for each variable that is declared one.
let allows (context: Context) (relations: Relation list) (point: Point) : bool =
    let isInDomain (name: string, constant: Expr) =
        (Scope.domainOf context name).IsReals
        || Stuck.attempt (fun () -> exactly context [] (fun scope -> Value.isInteger (Meaning.value scope constant))) =
            Some true

    let holds (relation: Relation) =
        match read context point relation with
        | Compared(_, _, sign) -> satisfies relation sign
        | _ -> false

    List.forall isInDomain point && List.forall holds relations
