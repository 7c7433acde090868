/// The normal form of an expression. To return one is to have shown that the expression has that value at every point
/// of the region. Otherwise the work stops with a StuckException, or an UndefinedException if it has none anywhere.
module internal SpinIceTheory.Symbolic.Algebra.Meaning

open SpinIceTheory.Symbolic

let rec extended (scope: Scope) (expr: Expr) : Extended =
    match scope.Known.TryGetValue expr with
    | true, Some known -> known
    | _ ->
        Budget.Descend()
        let result = compute scope expr
        scope.Known[expr] <- Some result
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

and private compute (scope: Scope) (expr: Expr) : Extended =
    let region = scope.Region
    let operand (inner: Expr) = inner, value scope inner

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
    | _ ->
        match hoisted scope expr with
        | Some known -> known
        | None ->
            // What a part needs under a binder is not needed by the whole, and is written in other names.
            match Stuck.unless (fun need -> need.Written.IsSome) (fun () -> calculus scope expr) with
            | Ok result -> result
            | Error(reason, need) -> Stuck.onSign reason need.Subject need.Wanted

/// A part that does not hold the bound variable is worked out once, outside the binder, if it can be.
and private hoisted (scope: Scope) (expr: Expr) : Extended option =
    match scope.Outer with
    | Some(x, outer) when not (Scope.isFreeIn scope expr x) ->
        if not (outer.Known.ContainsKey expr) then
            let result = Stuck.attempt (fun () -> extended outer expr)
            outer.Known[expr] <- result

        outer.Known[expr]
    | _ -> None

and private calculus (scope: Scope) (expr: Expr) : Extended =
    let region = scope.Region

    let body (inner: Expr) (x: string) =
        let at near point =
            value (Scope.enter near x point scope) inner

        { At = at; Part = expr }

    match expr with
    | Subs(inner, x, a) -> extended (Scope.enter region x (value scope a) scope) inner
    | Diff(inner, x, order) ->
        Finite(Derivatives.at region (body inner x) order (Scope.valueOf scope x) (Scope.movesAlone scope x))
    | Limit(inner, x, a) ->
        match extended scope a with
        | Infinite sign when (Scope.domainOf scope.Context x).IsIntegers -> Limits.ofSequence region (body inner x) sign
        | point -> Limits.limit region (body inner x) point (Conditions.sides difference scope x point)
    | Series(inner, x, a, order) ->
        let point = extended scope a
        let sides = Conditions.sides difference scope x point
        Finite(Limits.series region (body inner x) point sides order (Scope.valueOf scope x))
    | Sum(inner, x, a, b) -> Totals.sum region (body inner x) (extended scope a) (extended scope b)
    | Integrate(inner, x, a, b) -> Totals.integral region (body inner x) (extended scope a) (extended scope b)
    | Solve(left, right, x, domain, conditions) ->
        Finite(Solving.solve difference scope expr (x, domain) (Syntax.relate left Signs.Zero right) conditions)
    | _ -> compute scope expr
