/// From assumptions to a scope whose region holds every point at which they are true.
module internal SpinIceTheory.Symbolic.Algebra.Setting

open System.Collections.Generic
open System.Runtime.CompilerServices
open SpinIceTheory.Symbolic

let private knownNames = ConditionalWeakTable<Relation, string list>()

/// Remembered, since every claim of a file asks about every assumption before it.
let namesIn (relation: Relation) : string list =
    knownNames.GetValue(relation, fun own -> Syntax.names (Syntax.sides own))

/// The groups of assumptions that share no variable. The first holds all that bear on the given expressions.
let groups (context: Context) (exprs: Expr list) : Relation list * Relation list list =
    let parent = Dictionary<string, string>()

    let rec find (name: string) =
        match parent.TryGetValue name with
        | true, above ->
            let top = find above
            parent[name] <- top
            top
        | _ -> name

    // The empty name stands for the expressions, and for assumptions about constants.
    let join (names: string list) =
        let first = defaultArg (List.tryHead names) ""

        for name in names do
            if find name <> find first then
                parent[find name] <- find first

        first

    let own = join ("" :: Syntax.names exprs)

    let keyed =
        [ for relation in context.Assumptions -> join (namesIn relation), relation ]

    let near, far = keyed |> List.partition (fun (name, _) -> find name = find own)
    List.map snd near, far |> List.groupBy (fst >> find) |> List.map (snd >> List.map snd)

/// A variable and the only value that it can have where the form is zero.
let private solved (region: Region) (gap: Value) : (Atom * Value) option =
    let onlyRoot (x: Atom) =
        let isPossible (root: Value) =
            not (Sign.holds region Signs.NonZero (Value.ofAtom x -. root))

        match
            Equations.candidates region x (Sign.holdsFor region Signs.NonZero) gap.Num
            |> List.filter isPossible
            |> List.distinct
        with
        | [ root ] when not (Value.dependsOn x root) && (not (Atom.isInteger x) || Value.isInteger root) ->
            Some(x, root)
        | _ -> None

    let difficulty (x: Atom) =
        if gap.Num |> Poly.exists (fun atom -> Atom.among atom.Inner x) then
            100
        else
            Poly.degree x gap.Num

    Atom.closure (Poly.atoms gap.Num)
    |> List.filter Atom.isUnknown
    |> List.sortBy difficulty
    |> List.tryPick (fun x -> Stuck.within 500_000L (fun () -> onlyRoot x))

/// The bindings with one more variable replaced, if an equation among the assumptions determines it.
let private eliminate (scope: Scope) (gap: Value) : (string * Value) list option =
    match solved scope.Region gap with
    | Some({ Kind = Kind.Unknown(name, _) } as x, root) ->
        Stuck.attempt (fun () ->
            (name, root)
            :: [
                for own, v in scope.Bindings -> own, Substitution.apply scope.Region x root v
            ])
    | _ -> None

/// An assumption that cannot be read is left out, which can only make a proof fail.
let create (tower: Tower) (context: Context) (relations: Relation list) : Scope =
    let simplestFirst =
        relations
        |> List.sortBy (fun relation -> (Syntax.parts (Syntax.sides relation)).Length)

    let rec build (bindings: (string * Value) list) =
        let conditions = List.collect (snd >> Definedness.conditions) bindings

        let empty =
            { Scope.create tower context with
                Bindings = bindings
            }

        let start =
            List.fold (fun scope (p, signs) -> Scope.assume signs (Value.ofPoly p) scope) empty conditions

        let step (scope: Scope, equations, skipped) (relation: Relation) =
            match Conditions.admit Meaning.difference (Region.holdsBound >> not) scope relation with
            | Some(next, gap) ->
                next,
                (if relation.Comparison.IsEqual then
                     gap :: equations
                 else
                     equations),
                skipped
            | None -> scope, equations, relation :: skipped

        let partial, early, skipped = List.fold step (start, [], []) simplestFirst
        let scope, equations, _ = List.fold step (partial, early, []) (List.rev skipped)

        match List.tryPick (eliminate scope) (List.rev equations) with
        | Some more -> build more
        | None -> scope

    build []
