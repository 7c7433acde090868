/// Shows that assumptions can hold, by finding a point and checking each of them there.
module internal SpinIceTheory.Symbolic.Algebra.Witness

open System.Runtime.CompilerServices
open SpinIceTheory.Symbolic

let private search (context: Context) (relations: Relation list) : Obstacle option =
    let names = Syntax.names (List.collect Syntax.sides relations)
    let tower = Tower()

    let about =
        if names.IsEmpty then
            "the assumptions"
        else
            "the assumptions on " + String.concat ", " names

    let reason () =
        let scope = tower.Settle(fun () -> Setting.create tower context relations)

        if
            Points.propose scope names [] []
            |> Seq.truncate 60
            |> Seq.exists (AtPoint.allows context relations)
        then
            None
        elif Sign.isEmpty scope.Region then
            Some(about + " contradict each other")
        else
            Some("no point was found at which " + about + " all hold")

    match Budget.Within(Limit.SearchSteps, reason) with
    | Ok found -> found
    | Error limit -> Some(about + " could not be checked: " + limit)
    |> Option.map (fun text -> { Reason = text; Missing = None })

/// Earlier answers, by the last assumption of the group. The search depends on nothing else but the domains.
let private answered =
    ConditionalWeakTable<Relation, Relation list * Domain list * Obstacle option>()

/// Why a group of assumptions is not shown to be satisfiable, if it is not.
let obstacle (context: Context) (relations: Relation list) : Obstacle option =
    match List.tryLast relations with
    | None -> None
    | Some last ->
        let domains =
            Syntax.names (List.collect Syntax.sides relations)
            |> List.map (Scope.domainOf context)

        let isSame (others: Relation list) =
            others.Length = relations.Length
            && List.forall2 LanguagePrimitives.PhysicalEquality others relations

        match answered.TryGetValue last with
        | true, (others, own, answer) when isSame others && own = domains -> answer
        | _ ->
            let answer = search { context with Assumptions = relations } relations
            answered.AddOrUpdate(last, (relations, domains, answer))
            answer

/// The context cut down to the assumptions that bear on the expressions, once all are shown to be satisfiable.
let relevant (context: Context) (exprs: Expr list) : Result<Context, Obstacle> =
    let near, far = Setting.groups context exprs
    let _, own = Setting.groups { context with Assumptions = near } []
    let constant = near |> List.filter (Syntax.sides >> Syntax.names >> List.isEmpty)

    match List.tryPick (obstacle context) (constant :: own @ far) with
    | Some found -> Error found
    | None -> Ok { context with Assumptions = near }
