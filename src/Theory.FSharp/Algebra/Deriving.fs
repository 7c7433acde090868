/// Closed forms to show. They rest on the same rules as proofs, and on the way in which forms are written out.
module internal SpinIceTheory.Symbolic.Algebra.Deriving

open SpinIceTheory.Symbolic

[<Literal>]
let private MostConditions = 12

let private isHyperbolic (expr: Expr) =
    match expr with
    | Apply((Sinh | Cosh | Tanh), _) -> true
    | _ -> false

let private present (scope: Scope) (expr: Expr) : Expr =
    let region = scope.Region

    match Meaning.extended scope expr, expr with
    | Infinite sign, _ -> if sign > 0 then Infinity else Negate Infinity
    | Finite v, Series(_, x, point, _) when (Value.tryAtom (Scope.valueOf scope x)).IsSome ->
        Presentation.asSeries region (Value.tryAtom (Scope.valueOf scope x)).Value (Meaning.extended scope point) v
    | Finite v, _ ->
        let parts = Syntax.parts [ expr ]
        let readable = Presentation.readable region (List.exists isHyperbolic parts) v

        let readsBack () =
            Some(Sign.isZero region (Meaning.value scope readable -. v))

        let form =
            if Stuck.within 2_000_000L readsBack = Some true then
                readable
            else
                Presentation.factored region v

        // A normal form can be far longer than what was written, and then helps no one.
        let tolerance =
            if List.exists (fun (part: Expr) -> part.IsApply) parts then
                2
            else
                6

        if Syntax.isPlain expr && Syntax.size form > tolerance * parts.Length then
            expr
        else
            form

/// The form, or the conditions of which one would let the work go on, the likeliest first.
let private attempt (context: Context) (expr: Expr) (conditions: Relation list) : Result<Expr, Relation list> =
    let tower = Tower()

    let isAssumable (need: Need) =
        conditions.Length < MostConditions
        && not (Region.holdsBound need.Subject || Value.isConstant need.Subject)

    tower.Settle(fun () ->
        let scope = Setting.create tower context (context.Assumptions @ conditions)

        Stuck.unless isAssumable (fun () -> present scope expr)
        |> Result.mapError (fun (_, need) ->
            let written signs =
                Presentation.condition scope.Region signs need.Subject

            match need.Written with
            | Some condition -> [ condition ]
            | None when SignSet.isStrict need.Wanted -> [ written need.Wanted; written (SignSet.negate need.Wanted) ]
            | None -> [ written need.Wanted ]))

/// Where a sign decides, the one that gives a finite value is assumed.
let rec private under (context: Context) (expr: Expr) (conditions: Relation list) : Derived =
    let isFinite (derived: Derived) =
        derived.Form <> Infinity && derived.Form <> Negate Infinity

    let adding (condition: Relation) () =
        under context expr (conditions @ [ condition ])

    match attempt context expr conditions with
    | Ok form -> { Form = form; Conditions = conditions }
    | Error [ only ] -> adding only ()
    | Error choices ->
        choices
        |> List.tryPick (adding >> Stuck.attempt >> Option.filter isFinite)
        |> Option.defaultWith (adding choices.Head)

let derive (context: Context) (expr: Expr) : Derived =
    let derived = under context expr []

    let assuming conditions =
        { context with
            Assumptions = context.Assumptions @ conditions
        }

    let goal = Holds(Syntax.relate expr Signs.Zero derived.Form)

    let prune (kept: Relation list) (condition: Relation) =
        let others =
            kept |> List.filter (fun own -> not (obj.ReferenceEquals(own, condition)))

        match Budget.Within(Limit.ProofSteps / 20L, fun () -> (Kernel.prove (assuming others) goal).IsOk) with
        | Ok true -> others
        | _ -> kept

    if
        not derived.Conditions.IsEmpty
        && (Witness.relevant (assuming derived.Conditions) []).IsError
    then
        Stuck.because "no conditions were found under which it has a value"

    { derived with
        Conditions = List.fold prune derived.Conditions derived.Conditions
    }
