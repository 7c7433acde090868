/// Looks for a point at which a claim is false or has no value. Each point is checked from the claim as written.
module internal SpinIceTheory.Symbolic.Algebra.Hunt

open SpinIceTheory.Symbolic
open SpinIceTheory.Symbolic.Algebra.AtPoint

[<NoEquality; NoComparison>]
type Finding =
    | Counter of Counterexample
    | Gap of Point * Fault

let private describe (left: Side) (right: Side) (sign: int) : string * string =
    let alone (side: Side) =
        match side with
        | Enclosed value -> Decimals.ofNumber value
        | Unbounded sign -> if sign > 0 then "inf" else "-inf"

    match left, right with
    | Enclosed a, Enclosed b when sign <> 0 -> Decimals.ofPair a b
    | _ -> alone left, alone right

let private examine (context: Context) (goal: Goal) (shown: Point -> Point) (point: Point) : Finding option =
    let isInfinity (expr: Expr) =
        expr = Infinity || expr = Negate Infinity

    let against (relation: Relation) =
        match read context point relation, goal with
        | Faulty fault, _ -> Some(Gap(shown point, fault))
        | Compared(_, _, sign), _ when satisfies relation sign -> None
        | Compared(Unbounded _, Enclosed _, _), _ when not (isInfinity relation.Left) ->
            Some(
                Gap(
                    shown point,
                    {
                        Part = relation.Left
                        Cause = "is infinite"
                    }
                )
            )
        | Compared(Enclosed _, Unbounded _, _), _ when not (isInfinity relation.Right) ->
            Some(
                Gap(
                    shown point,
                    {
                        Part = relation.Right
                        Cause = "is infinite"
                    }
                )
            )
        | Compared(left, right, sign), Holds _ ->
            let a, b = describe left right sign

            Some(
                Counter
                    {
                        At = shown point
                        LeftValue = a
                        RightValue = b
                    }
            )
        | Compared(left, right, sign), RoundsTo(_, digits, places) ->
            let target bits =
                Interval.ofRational bits (Rational.ofDecimal digits places)

            let _, b = describe left (Enclosed target) sign

            Some(
                Counter
                    {
                        At = shown point
                        LeftValue = fst (describe left right sign)
                        RightValue = b
                    }
            )
        | Unread, _ -> None

    if allows context context.Assumptions point then
        List.tryPick against (Syntax.relations goal)
    else
        None

/// Where the sign that the proof lacked seems to fail.
let private breaking (names: string list) (lead: Kernel.Lead) : Point seq =
    match lead.Need with
    | Some { Subject = subject; Wanted = wanted } when not (Region.holdsBound subject) ->
        let carrier =
            if SignSet.negate wanted = wanted then
                subject.Num
            else
                Poly.multiply subject.Num subject.Den

        Points.propose lead.Scope names [ carrier, SignSet.complement wanted ] []
    | _ -> Seq.empty

let private anywhere (names: string list) (lead: Kernel.Lead) : Point seq =
    let subjects = [ for need in Option.toList lead.Need -> need.Subject.Num ]
    Points.propose lead.Scope names [] (subjects @ Landmarks.ofAtoms lead.Scope.Region.Tower.Atoms)

let search (goal: Goal) (leads: Kernel.Lead list) : Finding option =
    let context = leads.Head.Scope.Context
    let exprs = Syntax.ofGoal goal
    let free = Syntax.freeIn exprs
    let names = Syntax.freeIn (exprs @ List.collect Syntax.sides context.Assumptions)

    // A variable that the claim only binds, such as that of a limit, is no part of the point.
    let shown (point: Point) =
        let linked =
            fst (Setting.groups context (List.map Variable free))
            |> List.collect Setting.namesIn

        names
        |> List.filter (fun name -> List.contains name free || List.contains name linked)
        |> List.map (fun name -> List.find (fst >> (=) name) point)

    // A proof that ran out of steps leaves a scope without the assumptions.
    let whole =
        let tower = Tower()
        let isBare = leads.Head.Need.IsNone && leads.Head.Scope.Region.Facts.IsEmpty

        if isBare then
            { leads.Head with
                Scope = tower.Settle(fun () -> Setting.create tower context context.Assumptions)
            }
        else
            leads.Head

    let narrowest = List.last (whole :: leads.Tail)

    let isConstant = free.IsEmpty && List.forall Syntax.isPlain exprs

    seq {
        // A false value says more than a missing one, so a few ordinary points come first.
        if not whole.IsDefined then
            yield! anywhere names whole |> Seq.truncate 2

        yield! breaking names narrowest |> Seq.truncate 30

        if leads.Length > 1 then
            yield! anywhere names narrowest |> Seq.truncate 10

        yield! anywhere names whole |> Seq.truncate 120
    }
    |> Seq.truncate (if isConstant then 1 else 200)
    |> Seq.distinct
    |> Seq.tryPick (examine context goal shown)
