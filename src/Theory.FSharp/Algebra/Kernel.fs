module internal SpinIceTheory.Symbolic.Kernel

open System
open SpinIceTheory.Symbolic.Algebra

[<Sealed>]
type Theorem(context: Context, goal: Goal) =
    member _.Context: Context = context
    member _.Goal: Goal = goal

[<NoEquality; NoComparison>]
type Lead =
    {
        Scope: Scope
        Need: Need option
        IsDefined: bool
    }

[<NoEquality; NoComparison>]
type Failure =
    { Obstacle: Obstacle; Leads: Lead list }

/// The one rule that closes a case: both sides have normal forms, whose difference has the claimed sign.
let check (scope: Scope) (relation: Relation) : (string * Lead) option =
    let stopped reason need isDefined =
        Some(
            reason,
            {
                Scope = scope
                Need = need
                IsDefined = isDefined
            }
        )

    try
        let gap, wanted =
            Meaning.difference scope relation, SignSet.ofComparison relation.Comparison

        if Sign.holds scope.Region wanted gap then
            None
        elif wanted = Signs.Zero then
            stopped
                "the normal forms of the sides differ, but no counterexample was found"
                (Some(Stuck.need gap wanted))
                true
        else
            stopped
                "no rule gives the sign of the difference, and no counterexample was found"
                (Some(Stuck.need gap wanted))
                true
    with
    | :? StuckException as stuck -> stopped stuck.Message stuck.Need false
    | :? UndefinedException as undefined -> stopped ("a part " + undefined.Message) None false
    | :? DivideByZeroException -> stopped "a denominator vanished" None false

/// Relations that cover the region: an expression is positive, negative or zero. Signs shown impossible are left out.
let cases (lead: Lead) : Relation list option =
    let region = lead.Scope.Region

    let assumed = Atom.closure (List.collect (fst >> Poly.atoms) region.Facts)

    let equations =
        region.Facts
        |> List.filter (fun (_, signs) -> signs = Signs.Zero)
        |> List.map fst

    // An integer between two bounds takes its values one after another.
    let integerBounds =
        region.Facts
        |> List.filter (fun (p, _) -> Constraints.isBound p && Poly.exists Atom.isInteger p)
        |> List.groupBy (fst >> Poly.atoms)
        |> List.filter (fun (_, own) -> List.exists (snd >> SignSet.within Signs.NonPositive) own)
        |> List.collect (snd >> List.filter (snd >> SignSet.within Signs.NonNegative) >> List.map fst)

    let subjects (need: Need) =
        if not lead.IsDefined then
            if need.IsNecessary then
                []
            else
                [ need.Subject.Num; need.Subject.Den ]
        elif Sign.seemsToBreak region need.Wanted need.Subject then
            []
        else
            Landmarks.ofAtoms (List.filter Atom.isAlgebraic (Atom.union (Value.closure need.Subject) assumed))
            @ equations
            @ integerBounds

    let split (p: Poly, _) =
        if Poly.isConstant p || Region.holdsBound (Value.ofPoly p) then
            None
        else
            let subject = Presentation.factored region (Value.ofPoly p)
            let possible = Sign.ofValue region (Meaning.value lead.Scope subject)

            let signs =
                List.filter (SignSet.meets possible) [ Signs.Positive; Signs.Negative; Signs.Zero ]

            // A single case helps if it is a new equation, which can remove a variable.
            if signs.Length > 1 || possible = Signs.Zero && not (List.contains p equations) then
                Some [ for sign in signs -> Syntax.relate subject sign Syntax.zero ]
            else
                None

    Option.toList lead.Need
    |> List.collect subjects
    |> List.collect (Factor.factor >> snd)
    |> List.tryPick (fun factor -> Stuck.attempt (fun () -> split factor) |> Option.flatten)

let obstacle (reason: string) (lead: Lead) : Obstacle =
    let missing (need: Need) =
        if
            lead.IsDefined
            || Region.holdsBound need.Subject
            || Value.isConstant need.Subject
        then
            None
        elif need.Written.IsSome then
            need.Written
        else
            Some(Presentation.condition lead.Scope.Region need.Wanted need.Subject)

    {
        Reason = reason
        Missing = Option.bind missing lead.Need
    }

/// None if the relation holds wherever the assumptions and the cases taken so far do.
let rec establish (context: Context) (relation: Relation) (taken: Relation list) : Failure option =
    let tower = Tower()

    let stop =
        tower.Settle(fun () ->
            let scope = Setting.create tower context (context.Assumptions @ taken)

            check scope relation
            |> Option.filter (fun _ -> taken.IsEmpty || not (Sign.isEmpty scope.Region))
            |> Option.map (fun (reason, lead) ->
                obstacle reason lead, lead, (if taken.Length < Limit.CaseDepth then cases lead else None)))

    match stop with
    | None -> None
    | Some(own, lead, None) -> Some { Obstacle = own; Leads = [ lead ] }
    | Some(own, lead, Some split) ->
        split
        |> List.tryPick (fun case -> establish context relation (taken @ [ case ]))
        |> Option.map (fun inner ->
            {
                Obstacle =
                    if own.Missing.IsSome then
                        { inner.Obstacle with
                            Missing = own.Missing
                        }
                    else
                        inner.Obstacle
                Leads = lead :: inner.Leads
            })

/// A strict inequality between numbers needs no algebra if their enclosures lie apart.
let isEvident (relation: Relation) : bool =
    not relation.Comparison.IsEqual
    && (Syntax.names (Syntax.sides relation)).IsEmpty
    && match Stuck.within (Limit.ProofSteps / 10L) (fun () -> AtPoint.byIntervals 256 false [] relation) with
       | Some(AtPoint.Compared(_, _, sign)) -> sign <> 0 && AtPoint.satisfies relation sign
       | _ -> false

let prove (context: Context) (goal: Goal) : Result<Theorem, Failure> =
    match Witness.relevant context (Syntax.ofGoal goal) with
    | Error unsatisfied -> Error { Obstacle = unsatisfied; Leads = [] }
    | Ok near ->
        match
            Budget.Within(
                Limit.ProofSteps,
                fun () ->
                    Syntax.relations goal
                    |> List.filter (isEvident >> not)
                    |> List.tryPick (fun own -> establish near own [])
            )
        with
        | Ok None -> Ok(Theorem(context, goal))
        | Ok(Some failure) -> Error failure
        | Error limit ->
            let lead =
                {
                    Scope = Scope.create (Tower()) near
                    Need = None
                    IsDefined = false
                }

            Error
                {
                    Obstacle = { Reason = limit; Missing = None }
                    Leads = [ lead ]
                }
