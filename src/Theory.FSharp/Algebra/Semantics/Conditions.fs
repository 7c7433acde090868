/// Relations as conditions: their truth on a region, the part of it where they hold, and the sides that they allow.
module internal SpinIceTheory.Symbolic.Algebra.Conditions

open SpinIceTheory.Symbolic

/// Gives a value with the sign of left - right.
type Reader = Scope -> Relation -> Value

/// Whether the relation holds throughout the region or nowhere in it. Stops the work if neither is shown.
let isTrue (read: Reader) (scope: Scope) (relation: Relation) : bool =
    let wanted = SignSet.ofComparison relation.Comparison

    try
        Sign.either scope.Region "a condition may hold or fail" wanted (read scope relation)
    with :? UndefinedException ->
        false

let isFalse (read: Reader) (scope: Scope) (relation: Relation) : bool =
    Stuck.attempt (fun () -> isTrue read scope relation) = Some false

/// Narrows the scope to where both sides are defined, by assuming those necessary conditions that are allowed.
let whereDefined (read: Reader) (isAllowed: Value -> bool) (scope: Scope) (relation: Relation) : Scope * Value =
    let rec attempt (current: Scope) (fuel: int) =
        let isAssumable (need: Need) =
            need.IsNecessary && fuel > 0 && isAllowed need.Subject

        match Stuck.unless isAssumable (fun () -> read current relation) with
        | Ok gap -> current, gap
        | Error(_, need) -> attempt (Scope.assume need.Wanted need.Subject current) (fuel - 1)

    attempt scope 20

/// A scope that holds every point of the given one at which the relation is true. None if it could not be read.
let admit (read: Reader) (isAllowed: Value -> bool) (scope: Scope) (relation: Relation) : (Scope * Value) option =
    Stuck.attempt (fun () ->
        let signs = SignSet.ofComparison relation.Comparison
        let defined, gap = whereDefined read isAllowed scope relation
        let others = Analysis.equivalents defined.Region (Sign.carrier defined.Region gap)
        List.fold (fun current form -> Scope.assume signs form current) defined (gap :: others), gap)

/// The sides that no assumption rules out. An assumption that rules out both says nothing about the point.
let sides (read: Reader) (scope: Scope) (x: string) (point: Extended) : Sides =
    let near (side: int) =
        let germ, value = Limits.approach scope.Region point side
        Scope.enter germ.Region x value scope

    let mentions (relation: Relation) =
        List.contains x (Syntax.freeIn (Syntax.sides relation))

    let both = [ 1; -1 ]

    match point with
    | Infinite _ -> { Directions = [ 1 ]; Confirm = ignore }
    | Finite _ ->
        let equations, relations =
            List.filter mentions scope.Context.Assumptions
            |> List.partition _.Comparison.IsEqual

        let parts = Syntax.parts (List.collect Syntax.sides relations)

        if parts |> List.exists (fun part -> part.IsLimit || part.IsSeries) then
            Stuck.because "an assumption about the variable of a limit holds a limit itself"

        let ruledOut relation =
            both |> List.filter (fun side -> isFalse read (near side) relation)

        let excluded =
            relations |> List.map ruledOut |> List.filter (fun own -> own.Length = 1)

        let left = List.except (List.concat excluded) both
        let directions = if left.IsEmpty then both else left

        let isAllowed side =
            List.forall (isTrue read (near side)) relations

        let confirm () =
            if not (equations.IsEmpty && List.forall isAllowed directions) then
                Stuck.because ("the assumptions keep " + x + " away from the point of the limit")

        {
            Directions = directions
            Confirm = confirm
        }
