/// The normal form of an expression. To return one is to have shown that the expression has that value at every point
/// of the region. Otherwise the work stops with a StuckException, or an UndefinedException if it has none anywhere.
module internal SpinIceTheory.Symbolic.Algebra.Meaning

open SpinIceTheory.Symbolic

/// What a part needs under a binder is not needed by the whole, and is written in other names.
let private underBinder (work: unit -> 'Result) : 'Result =
    let outcome =
        try
            Choice1Of2(work ())
        with :? StuckException as stuck when stuck.Need.IsSome ->
            Choice2Of2 stuck

    match outcome with
    | Choice1Of2 result -> result
    | Choice2Of2 stuck ->
        raise (StuckException(stuck.Message, Some(Stuck.need stuck.Need.Value.Subject stuck.Need.Value.Wanted)))

/// Narrows the scope to where the work is defined, by assuming the necessary conditions that are allowed.
let whereDefined (isAllowed: Value -> bool) (scope: Scope) (work: Scope -> 'Result) : Scope * 'Result =
    let rec attempt (current: Scope) (fuel: int) =
        let isAssumable (need: Need) =
            need.IsNecessary && fuel > 0 && isAllowed need.Subject

        let outcome =
            try
                Choice1Of2(work current)
            with :? StuckException as stuck when Option.exists isAssumable stuck.Need ->
                Choice2Of2 stuck.Need.Value

        match outcome with
        | Choice1Of2 result -> current, result
        | Choice2Of2 need -> attempt (Scope.assume need.Wanted need.Subject current) (fuel - 1)

    attempt scope 20

let rec extended (scope: Scope) (expr: Expr) : Extended =
    match scope.Known.TryGetValue expr with
    | true, known -> known
    | _ ->
        Budget.Descend()
        let result = compute scope expr
        scope.Known[expr] <- result
        result

and value (scope: Scope) (expr: Expr) : Value =
    match extended scope expr with
    | Finite v -> v
    | Infinite _ -> Stuck.undefined expr "is infinite"

/// A value with the sign of left - right.
and difference (scope: Scope) (relation: Relation) : Value =
    match extended scope relation.Left, extended scope relation.Right with
    | Finite a, Finite b -> a -. b
    | Infinite m, Infinite n -> Value.ofInt (m - n)
    | Infinite sign, _ -> Value.ofInt sign
    | _, Infinite sign -> Value.ofInt -sign

/// Whether the relation holds throughout the region or nowhere in it. Stops the work if neither is shown.
and isTrue (scope: Scope) (relation: Relation) : bool =
    try
        difference scope relation
        |> Sign.either scope.Region "a condition may hold or fail" (SignSet.ofComparison relation.Comparison)
    with :? UndefinedException ->
        false

/// A scope that holds every point of the given one at which the relation is true. None if it could not be read.
and admit (isAllowed: Value -> bool) (scope: Scope) (relation: Relation) : (Scope * Value) option =
    Stuck.attempt (fun () ->
        let signs = SignSet.ofComparison relation.Comparison

        let defined, gap =
            whereDefined isAllowed scope (fun current -> difference current relation)

        let forms =
            gap :: Analysis.equivalents defined.Region (Sign.carrier defined.Region gap)

        List.fold (fun current form -> Scope.assume signs form current) defined forms, gap)

and private compute (scope: Scope) (expr: Expr) : Extended =
    let region = scope.Region
    let operand (inner: Expr) = inner, value scope inner

    let body (inner: Expr) (x: string) =
        {
            At = (fun near at -> value (Scope.on near scope |> Scope.bind x at) inner)
            Part = expr
        }

    match expr with
    | Number(digits, places) -> Finite(Value.ofRational (Rational.ofDecimal digits places))
    | Pi -> Finite(Region.intern region Kind.Pi)
    | Euler -> Finite(Exponentials.exp region Value.one)
    | Infinity -> Infinite 1
    | Variable name -> Finite(Scope.valueOf scope name)
    | Negate a -> Totals.opposite (extended scope a)
    | Add(a, b) -> Finite(value scope a +. value scope b)
    | Subtract(a, b) -> Finite(value scope a -. value scope b)
    | Multiply(a, b) -> Finite(value scope a *. value scope b)
    | Divide(a, b) -> Finite(Operations.divide region expr (value scope a) (operand b))
    | Power(Euler, b) -> Finite(Exponentials.exp region (value scope b))
    | Power(a, b) -> Finite(Operations.power region expr (operand a) (value scope b))
    | Apply(name, a) -> Finite(Operations.apply region expr name (operand a))
    | Subs(inner, x, a) ->
        let at = value scope a
        underBinder (fun () -> extended (Scope.bind x at scope) inner)
    | Diff(inner, x, order) ->
        Finite(
            underBinder (fun () ->
                Derivatives.at region (body inner x) order (Scope.valueOf scope x) (Scope.isFree scope x))
        )
    | Limit(inner, x, a) ->
        underBinder (fun () ->
            match extended scope a with
            | Infinite sign when (Scope.domainOf scope.Context x).IsIntegers ->
                Limits.ofSequence region (body inner x) sign
            | point -> Limits.limit region (body inner x) point (sides scope x point))
    | Series(inner, x, a, order) ->
        underBinder (fun () ->
            let point = extended scope a
            Finite(Limits.series region (body inner x) point (sides scope x point) order (Scope.valueOf scope x)))
    | Sum(inner, x, a, b) ->
        underBinder (fun () -> Totals.sum region (body inner x) (extended scope a) (extended scope b))
    | Integrate(inner, x, a, b) ->
        underBinder (fun () -> Totals.integral region (body inner x) (extended scope a) (extended scope b))
    | Solve(left, right, x, domain, conditions) ->
        Finite(underBinder (fun () -> solve scope expr (Syntax.relate left Signs.Zero right) x domain conditions))

/// The sides that no assumption rules out. An assumption that rules out both says nothing about the point.
and private sides (scope: Scope) (x: string) (point: Extended) : Sides =
    let allows (relation: Relation) (side: int) =
        let germ, near = Limits.approach scope.Region point side
        isTrue (Scope.on germ.Region scope |> Scope.bind x near) relation

    let isAbout (relation: Relation) =
        not relation.Comparison.IsEqual && Syntax.isFreeIn (Syntax.sides relation) x

    match point with
    | Infinite _ -> { Directions = [ 1 ]; Confirm = ignore }
    | Finite _ ->
        let relations = List.filter isAbout scope.Context.Assumptions

        // A limit inside an assumption must not consult that assumption again.
        if
            relations
            |> List.exists (
                Syntax.sides
                >> Syntax.parts
                >> List.exists (fun part -> part.IsLimit || part.IsSeries)
            )
        then
            Stuck.because "an assumption about the variable of a limit holds a limit itself"

        let ruledOut relation =
            [ 1; -1 ]
            |> List.filter (fun side -> Stuck.attempt (fun () -> allows relation side) = Some false)

        let excluded =
            relations
            |> List.map ruledOut
            |> List.filter (fun own -> own.Length = 1)
            |> List.concat

        let left = List.except excluded [ 1; -1 ]
        let directions = if left.IsEmpty then [ 1; -1 ] else left

        let confirm () =
            if
                not (
                    relations
                    |> List.forall (fun relation -> List.forall (allows relation) directions)
                )
            then
                Stuck.because ("the assumptions keep " + x + " away from the point of the limit")

        {
            Directions = directions
            Confirm = confirm
        }

and private solve
    (scope: Scope)
    (part: Expr)
    (equation: Relation)
    (x: string)
    (domain: Domain)
    (conditions: Relation list)
    : Value =
    let region = scope.Region
    let w = Region.fresh region domain
    let start = Scope.bind x (Value.ofAtom w) scope

    let narrow current relation =
        admit (Value.dependsOn w) current relation
        |> Option.map fst
        |> Option.defaultValue current

    let allowed, gap =
        whereDefined (Value.dependsOn w) (List.fold narrow start conditions) (fun current ->
            difference current equation)

    for atom in Definedness.parameters w gap do
        Definedness.demand region "a part of the equation may be undefined" (Value.ofAtom atom)

    let isRoot (candidate: Value) =
        let holds = isTrue (Scope.bind x candidate scope)
        let tests = conditions @ [ equation ]

        if domain.IsIntegers && Operations.isFractional region candidate then
            false
        elif
            tests
            |> List.exists (fun test -> Stuck.attempt (fun () -> holds test) = Some false)
        then
            false
        elif domain.IsIntegers && not (Value.isInteger candidate) then
            Stuck.because "a root is not shown to be an integer"
        else
            List.forall holds tests

    let isOther (a: Value) (b: Value) =
        Sign.either region "two roots may be allowed" Signs.NonZero (a -. b)

    match
        Equations.candidates region w (Sign.holdsFor allowed.Region Signs.NonZero) gap.Num
        |> List.filter isRoot
    with
    | [] -> Stuck.undefined part "has no root that the conditions allow"
    | root :: others when List.exists (isOther root) others ->
        Stuck.undefined part ("has more than one root: choose one with a condition on " + x)
    | root :: _ -> root
