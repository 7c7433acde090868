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

/// With `isPicky`, a side that cannot be told from zero is left to the algebra, which may know that it is zero.
let byIntervals (ceiling: int) (isPicky: bool) (point: Point) (relation: Relation) : Reading option =
    let enclosed (expr: Expr) (bits: int) = Direct.enclose bits point expr

    let signOf (x: Enclosure) =
        if x.Lower.Sign = x.Upper.Sign then
            Some x.Lower.Sign
        else
            None

    Interval.escalate ceiling (fun bits ->
        let left, right = enclosed relation.Left bits, enclosed relation.Right bits
        let isVague = isPicky && ((signOf left).IsNone || (signOf right).IsNone)

        if isVague then
            None
        else
            signOf (Interval.subtract bits left right))
    |> Option.map (fun sign -> Compared(Enclosed(enclosed relation.Left), Enclosed(enclosed relation.Right), sign))

let private byAlgebra (context: Context) (point: Point) (relation: Relation) =
    exactly context point (fun scope ->
        try
            let sign =
                Sign.decide scope.Region "the sides are too close" (Meaning.difference scope relation)

            Some(Compared(side scope relation.Left, side scope relation.Right, sign))
        with :? UndefinedException as undefined ->
            Some(Faulty undefined.Fault))

let read (context: Context) (point: Point) (relation: Relation) : Reading =
    let isPlain = List.forall Syntax.isPlain (Syntax.sides relation)

    let intervals ceiling isPicky () =
        if isPlain then
            byIntervals ceiling isPicky point relation
        else
            None

    [
        intervals 256 true
        (fun () -> byAlgebra context point relation)
        intervals 4096 false
    ]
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
