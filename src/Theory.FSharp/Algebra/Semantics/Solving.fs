/// The one root of an equation that its conditions allow.
module internal SpinIceTheory.Symbolic.Algebra.Solving

open SpinIceTheory.Symbolic

/// Finds candidates among which every root is, and tries each in the equation and the conditions as written.
let solve
    (read: Conditions.Reader)
    (scope: Scope)
    (part: Expr)
    (x: string, domain: Domain)
    (equation: Relation)
    (conditions: Relation list)
    : Value =
    let region = scope.Region
    let w = Region.fresh region domain

    let narrow current relation =
        match Conditions.admit read (Value.dependsOn w) current relation with
        | Some(narrowed, _) -> narrowed
        | None -> current

    let narrowed =
        List.fold narrow (Scope.enter region x (Value.ofAtom w) scope) conditions

    let allowed, gap =
        Conditions.whereDefined read (Value.dependsOn w) narrowed equation

    for atom in Definedness.parameters w gap do
        Definedness.demand region "a part of the equation may be undefined" (Value.ofAtom atom)

    let byFormula isExcluded =
        Equations.candidates region w isExcluded gap.Num

    // To show that a factor has no allowed root can be dear, so that is tried only if need be.
    let pruned () =
        try
            byFormula (Sign.holdsFor allowed.Region Signs.NonZero)
        with :? StuckException when Isolation.applies w gap.Num ->
            Isolation.candidates region allowed.Region w gap.Num

    let isRoot (candidate: Value) =
        let there = Scope.enter region x candidate scope
        let tests = conditions @ [ equation ]

        if
            domain.IsIntegers && Operations.isFractional region candidate
            || List.exists (Conditions.isFalse read there) tests
        then
            false
        elif domain.IsIntegers && not (Value.isInteger candidate) then
            Stuck.because "a root is not shown to be an integer"
        else
            List.forall (Conditions.isTrue read there) tests

    let isOther (a: Value) (b: Value) =
        Sign.either region "two roots may be allowed" Signs.NonZero (a -. b)

    // An equation that holds for every value has no one root either.
    let someRoots () =
        let trials =
            [ for top in [ 2; 4; 1; -2; -4 ] -> Value.ofInt top /. Value.two ]
            @ [ Value.one /. Value.ofInt 3 ]

        Some(List.filter isRoot trials) |> Option.filter (fun roots -> roots.Length > 1)

    let candidates =
        (if Value.isZero gap then someRoots () else None)
        |> Option.orElseWith (fun () ->
            Stuck.attempt (fun () -> byFormula (Sign.glance allowed.Region >> SignSet.within Signs.NonZero)))
        |> Option.defaultWith pruned

    match List.filter isRoot candidates with
    | [] -> Stuck.undefined part "has no root that the conditions allow"
    | root :: others when List.exists (isOther root) others ->
        Stuck.undefined part ("has more than one root: choose one with a condition on " + x)
    | root :: _ -> root
