/// Walks over expressions that know which variables an operation binds.
module internal SpinIceTheory.Symbolic.Expressions

open System.Collections.Generic

let sidesOf (relations: Relation list) : Expr list =
    relations |> List.collect (fun relation -> [ relation.Left; relation.Right ])

let mapRelation (change: Expr -> Expr) (relation: Relation) : Relation =
    { relation with
        Left = change relation.Left
        Right = change relation.Right
    }

let children (expr: Expr) : Expr list =
    match expr with
    | Number _
    | Pi
    | Euler
    | Infinity
    | Variable _ -> []
    | Negate a
    | Apply(_, a)
    | Diff(a, _, _) -> [ a ]
    | Add(a, b)
    | Subtract(a, b)
    | Multiply(a, b)
    | Divide(a, b)
    | Power(a, b) -> [ a; b ]
    | Subs(a, _, b)
    | Limit(a, _, b)
    | Series(a, _, b, _) -> [ a; b ]
    | Sum(a, _, b, c)
    | Integrate(a, _, b, c) -> [ a; b; c ]
    | Solve(a, b, _, _, conditions) -> a :: b :: sidesOf conditions

/// The variable that an operation of calculus works on.
let operatesOn (expr: Expr) : string option =
    match expr with
    | Diff(_, x, _)
    | Subs(_, x, _)
    | Limit(_, x, _)
    | Series(_, x, _, _) -> Some x
    | Sum(_, x, _, _)
    | Integrate(_, x, _, _)
    | Solve(_, _, x, _, _) -> Some x
    | _ -> None

/// Rebuilds one node. `inner` changes the parts in which its variable varies, and `outer` the others.
let rebuild (rename: string -> string) (inner: Expr -> Expr) (outer: Expr -> Expr) (expr: Expr) : Expr =
    match expr with
    | Number _
    | Pi
    | Euler
    | Infinity
    | Variable _ -> expr
    | Negate a -> Negate(outer a)
    | Apply(f, a) -> Apply(f, outer a)
    | Add(a, b) -> Add(outer a, outer b)
    | Subtract(a, b) -> Subtract(outer a, outer b)
    | Multiply(a, b) -> Multiply(outer a, outer b)
    | Divide(a, b) -> Divide(outer a, outer b)
    | Power(a, b) -> Power(outer a, outer b)
    | Diff(f, x, order) -> Diff(inner f, rename x, order)
    | Subs(f, x, a) -> Subs(inner f, rename x, outer a)
    | Limit(f, x, a) -> Limit(inner f, rename x, outer a)
    | Series(f, x, a, order) -> Series(inner f, rename x, outer a, order)
    | Sum(f, i, a, b) -> Sum(inner f, rename i, outer a, outer b)
    | Integrate(f, x, a, b) -> Integrate(inner f, rename x, outer a, outer b)
    | Solve(a, b, x, domain, conditions) ->
        Solve(inner a, inner b, rename x, domain, List.map (mapRelation inner) conditions)

let mapChildren (change: Expr -> Expr) (expr: Expr) : Expr = rebuild id change change expr

let rec exists (holds: Expr -> bool) (expr: Expr) : bool =
    holds expr || List.exists (exists holds) (children expr)

let hasCalculus (expr: Expr) : bool =
    exists (operatesOn >> Option.isSome) expr

/// The number of nodes. The count stops just past the limit, since shared parts can make it astronomical.
let sizeUpTo (limit: int) (expr: Expr) : int =
    let rec count total expr =
        if total > limit then
            total
        else
            List.fold count (total + 1) (children expr)

    count 0 expr

/// The variables that the value depends on. A derivative or a series depends on its own variable too.
let rec freeVariables (expr: Expr) : Set<string> =
    let rec collect found expr =
        match expr, children expr with
        | Variable name, _ -> Set.add name found
        | (Diff(_, x, _) | Series(_, x, _, _)), parts -> List.fold collect (Set.add x found) parts
        | Solve(_, _, x, _, _), parts -> Set.union found (Set.remove x (List.fold collect Set.empty parts))
        | (Subs(_, x, _) | Limit(_, x, _) | Sum(_, x, _, _) | Integrate(_, x, _, _)), body :: others ->
            List.fold collect (Set.union found (Set.remove x (freeVariables body))) others
        | _, parts -> List.fold collect found parts

    collect Set.empty expr

let variablesOf (exprs: Expr list) : Set<string> =
    exprs |> List.map freeVariables |> Set.unionMany

let mentions (name: string) (relation: Relation) : bool =
    (variablesOf (sidesOf [ relation ])).Contains name

/// Every variable's name, bound or free.
let namesIn (exprs: Expr list) : HashSet<string> =
    let found = HashSet<string>()

    let rec visit expr =
        match expr, operatesOn expr with
        | Variable name, _
        | _, Some name -> found.Add name |> ignore
        | _ -> ()

        List.iter visit (children expr)

    List.iter visit exprs
    found

/// The name, with as many primes as make it new.
let rec primed (isTaken: string -> bool) (name: string) : string =
    if isTaken name then primed isTaken (name + "'") else name

/// Gives variables their values, all at once. No operation in the expression captures a variable of a value.
let substitute (values: (string * Expr) list) (expr: Expr) : Expr =
    let taken = lazy (namesIn (expr :: List.map snd values))
    let renamed = Dictionary<string, string>()

    let fresh name =
        if not (renamed.ContainsKey name) then
            renamed[name] <- primed (taken.Value.Add >> not) name

        renamed[name]

    let variable name = Variable name, Set.singleton name

    let rec replace (values: Map<string, Expr * Set<string>>) expr =
        match expr, operatesOn expr with
        | _ when values.IsEmpty -> expr
        | Variable name, _ -> values.TryFind name |> Option.map fst |> Option.defaultValue expr
        | _, None -> keepShared expr (mapChildren (replace values) expr)
        | _, Some x -> keepShared expr (under x values expr)

    // Exports write a definition by name where they meet the very same object.
    and keepShared original copy =
        let isSame a b = LanguagePrimitives.PhysicalEquality a b

        let before, after = children original, children copy
        let isAlike = operatesOn original = operatesOn copy && before.Length = after.Length

        if isAlike && List.forall2 isSame before after then
            original
        else
            copy

    and under x values expr =
        let others = values.Remove x
        let clashing = others |> Map.filter (fun _ (_, free) -> free.Contains x)

        let named y =
            rebuild (fun _ -> y) (replace (others.Add(x, variable y))) (replace values) expr

        match expr, values.TryFind x with
        | (Diff _ | Series _), Some(Variable y, _) when not ((namesIn [ expr ]).Contains y) && others.IsEmpty -> named y
        | (Diff _ | Series _), Some(value, _) -> Subs(named (fresh x), fresh x, value)
        | _ when clashing.IsEmpty -> rebuild id (replace others) (replace values) expr
        | (Diff _ | Series _), None -> Subs(named (fresh x), fresh x, Variable x)
        | Limit _, _ ->
            // The assumptions on x choose the side of the limit, so x keeps its name and the values wait outside.
            let waiting =
                clashing
                |> Map.fold (fun all name _ -> Map.add name (variable (fresh name)) all) others

            let limit = rebuild id (replace waiting) (replace values) expr

            clashing
            |> Map.fold (fun body name (value, _) -> Subs(body, fresh name, value)) limit
        | _ -> named (fresh x)

    replace
        (values
         |> List.map (fun (name, value) -> name, (value, freeVariables value))
         |> Map.ofList)
        expr
