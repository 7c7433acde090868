/// Shows that assumptions can hold, by finding a point and checking each of them there.
module internal SpinIceTheory.Symbolic.Algebra.Witness

open System.Collections.Generic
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
let private obstacle (declared: string list -> (string * Domain) list) (relations: Relation list) : Obstacle option =
    let variables = declared (List.collect Setting.namesIn relations)

    let isSame (others: Relation list) =
        others.Length = relations.Length
        && List.forall2 LanguagePrimitives.PhysicalEquality others relations

    match answered.TryGetValue(List.last relations) with
    | true, (others, own, answer) when isSame others && own = List.map snd variables -> answer
    | _ ->
        let answer =
            search
                {
                    Variables = variables
                    Assumptions = relations
                }
                relations

        answered.AddOrUpdate(List.last relations, (relations, List.map snd variables, answer))
        answer

/// The context cut down to what bears on the expressions, once all its assumptions are shown to be satisfiable.
let relevant (context: Context) (exprs: Expr list) : Result<Context, Obstacle> =
    let domains = Dictionary<string, Domain>()

    for name, domain in context.Variables do
        domains[name] <- domain

    let declared (names: string list) =
        names
        |> List.filter domains.ContainsKey
        |> List.map (fun name -> name, domains[name])

    let near, far = Setting.groups context exprs
    let constant, own = Setting.groups { context with Assumptions = near } []

    match
        constant :: own @ far
        |> List.filter (List.isEmpty >> not)
        |> List.tryPick (obstacle declared)
    with
    | Some found -> Error found
    | None ->
        Ok
            {
                Variables = declared (Syntax.names (exprs @ List.collect Syntax.sides near))
                Assumptions = near
            }
