/// Signs of forms with exponentials and logarithms, by monotonicity.
module internal SpinIceTheory.Symbolic.Algebra.Analysis

open SpinIceTheory.Symbolic

[<Literal>]
let private Steps = 3_000_000L

[<Literal>]
let private Deepest = 10

let private isTranscendental (atom: Atom) =
    (atom.Kind.IsExp || atom.Kind.IsLog) && not (Atom.isConstant atom)

let private strictSign (region: Region) (v: Value) : Value option =
    match Sign.ofValue region v with
    | Signs.Positive -> Some Value.one
    | Signs.Negative -> Some(Value.ofInt -1)
    | _ -> None

/// Values with the same sign as the polynomial, since ln and exp rise.
let equivalents (region: Region) (p: Poly) : Value list =
    let byLogarithm () =
        match Poly.collect (fun atom -> atom.Kind.IsExp && isTranscendental atom) p with
        | [ m, a; n, b ] ->
            let logarithm powers c =
                Logarithms.ofModulus region (Value.ofPoly (Poly.multiply c (Poly.monomial powers)))

            strictSign region (Value.ofPoly a)
            |> Option.filter (fun sign -> Sign.holds region Signs.Negative (sign *. Value.ofPoly b))
            |> Option.map (fun sign -> sign *. (logarithm m a -. logarithm n b))
        | _ -> None

    let byExponential () =
        match Logarithms.asOne isTranscendental p with
        | Some(weight, product, rest) ->
            strictSign region weight
            |> Option.filter (fun _ -> Value.isConstant (rest /. weight))
            |> Option.map (fun sign ->
                sign
                *. (Radicals.abs region product -. Exponentials.exp region (negated rest /. weight)))
        | None -> None

    [ byLogarithm; byExponential ] |> List.choose (Stuck.attempt >> Option.flatten)

/// The tightest bounds that the facts are shown to put on a variable linearly.
let private range (region: Region) (x: Atom) : Extended * Extended =
    let tighten (lower, upper) (p: Poly, signs: Signs) =
        match Poly.coefficients x p with
        | [| offset; slope |] when
            SignSet.negate signs <> signs
            && not (Poly.dependsOn x offset || Poly.dependsOn x slope)
            ->
            let improves (old: Extended) (wanted: Signs) (edge: Value) =
                match old with
                | Finite v -> Sign.holds region wanted (edge -. v)
                | Infinite _ -> true

            match Sign.ofPoly region slope with
            | rising when SignSet.isStrict rising ->
                let edge = quotient (Poly.negate offset) slope

                if SignSet.meets signs rising then
                    (if improves lower Signs.NonNegative edge then
                         Finite edge
                     else
                         lower),
                    upper
                else
                    lower,
                    (if improves upper Signs.NonPositive edge then
                         Finite edge
                     else
                         upper)
            | _ -> lower, upper
        | _ -> lower, upper

    List.fold tighten (Infinite -1, Infinite 1) (List.rev region.Facts)

/// Shows f > 0, or f ≥ 0, as x runs over its range, from the signs of the derivatives and the values at the ends.
let private byMonotonicity (region: Region) (wanted: Signs) (x: Atom) (f: Value) : bool =
    let holdsAt (point: Extended) =
        match point with
        | Infinite _ -> true
        | Finite v ->
            Sign.holds region Signs.NonZero (Value.ofAtom x -. v)
            || Sign.holds region wanted (Substitution.apply region x v f)

    let isBelow (a: Extended) (b: Extended) =
        match a, b with
        | Finite p, Finite q -> Sign.holds region Signs.Positive (q -. p)
        | _ -> true

    let rec holdsBetween (lower: Extended) (upper: Extended) (cuts: int) =
        let s = Region.fresh region Reals
        let inside = Totals.between Signs.Positive lower upper (Value.ofAtom s) region
        let form = Substitution.apply inside x (Value.ofAtom s) f
        let slope = Substitution.derivative inside s form

        let endHas (signs: Signs) (point: Extended) (side: int) =
            match Stuck.attempt (fun () -> Totals.atEnd region s form point side) with
            | Some(Finite v) -> Sign.holds region signs v
            | Some(Infinite sign) -> sign > 0
            | None -> false

        let growsFrom (point: Extended) (side: int) =
            let growth = Value.ofInt side *. slope

            not (Sign.seemsToBreak inside Signs.NonNegative growth)
            && (endHas wanted point side && Sign.holds inside Signs.NonNegative growth
                || endHas Signs.NonNegative point side && Sign.holds inside Signs.Positive growth)

        let isArched () =
            let bend = Substitution.derivative inside s slope

            not (Sign.seemsToBreak inside Signs.Negative bend)
            && endHas Signs.NonNegative lower 1
            && endHas Signs.NonNegative upper -1
            && Sign.holds inside Signs.Negative bend

        let byCutting () =
            let turning =
                Stuck.attempt (fun () -> Equations.candidates region s (Poly.dependsOn s >> not) slope.Num)

            defaultArg turning [] @ [ Value.zero; Value.one ]
            |> List.map Finite
            |> List.tryFind (fun cut -> isBelow lower cut && isBelow cut upper)
            |> Option.exists (fun cut ->
                holdsAt cut
                && holdsBetween lower cut (cuts - 1)
                && holdsBetween cut upper (cuts - 1))

        // Intervals settle the middle, and monotonicity the rest.
        let byBisection () =
            let edge (bound: Extended) (inward: int) =
                match bound with
                | Finite v ->
                    Interval.escalate 64 (fun bits -> Some(Interval.ends ((Numeric.constants bits).Value v)))
                    |> Option.map (fun (near, _) ->
                        Rational.Of((Rational.multiply near (Rational.ofInt 256)).Floor + bigint (2 * inward), 256I))
                | Infinite sign -> Some(Rational.ofInt (32 * sign))

            let isFixed (bound: Extended) =
                match bound with
                | Finite v -> Value.isConstant v
                | Infinite _ -> true

            Isolation.applies s (Poly.multiply form.Num form.Den)
            && List.forall isFixed [ lower; upper ]
            && match edge lower 1, edge upper -1 with
               | Some low, Some high ->
                   let a, b = Finite(Value.ofRational low), Finite(Value.ofRational high)

                   isBelow lower a
                   && isBelow a b
                   && isBelow b upper
                   && Bisection.isPositive form slope low high
                   && holdsBetween lower a 0
                   && holdsBetween b upper 0
               | _ -> false

        growsFrom lower 1
        || growsFrom upper -1
        || cuts > 0 && byCutting ()
        || isArched ()
        || cuts > 0 && region.Depth = 1 && byBisection ()

    let lower, upper = range region x

    let acrossZero () =
        let zero = Finite Value.zero

        isBelow lower zero
        && isBelow zero upper
        && holdsAt zero
        && holdsBetween lower zero 1
        && holdsBetween zero upper 1

    holdsAt lower
    && holdsAt upper
    && Stuck.attempt (fun () -> holdsBetween lower upper 2)
       |> Option.defaultWith acrossZero

/// Once a logarithm stands alone, one derivative removes it.
let private isolatingLogarithm (region: Region) (x: Atom) (p: Poly) : Value option =
    Poly.atoms p
    |> List.tryFind (fun atom -> atom.Kind.IsLog && Atom.dependsOn x atom)
    |> Option.map (fun atom -> Array.last (Poly.coefficients atom p))
    |> Option.filter (Poly.dependsOn x)
    |> Option.bind (fun weight ->
        strictSign region (Value.ofPoly weight)
        |> Option.map (fun sign -> sign *. quotient p weight))

let private byCalculus (region: Region) (wanted: Signs) (p: Poly) =
    let closure = Atom.closure (Poly.atoms p)

    let variables =
        Atom.closure (List.filter isTranscendental closure)
        |> List.filter Atom.isUnknown

    List.truncate 3 variables
    |> List.exists (fun x ->
        Option.toList (isolatingLogarithm region x p) @ [ Value.ofPoly p ]
        |> List.exists (fun f -> Stuck.attempt (fun () -> byMonotonicity region wanted x f) = Some true))

/// Whether the polynomial is shown to take only the wanted signs.
let prove (argument: Argument) (region: Region) (wanted: Signs) (p: Poly) : bool =
    let deeper = { region with Depth = region.Depth + 1 }

    let plainer (factor: Poly, count: int) =
        let own = Value.ofPoly factor

        let size (v: Value) =
            (List.filter isTranscendental (Value.closure v)).Length

        Value.raised (List.minBy size (own :: equivalents deeper factor)) count

    let byFactors () =
        match Factor.factor p with
        | content, (_ :: _ :: _ as factors) ->
            Sign.holds deeper wanted (Value.product (Value.ofInteger content :: List.map plainer factors))
        | _ -> false

    let search () =
        match wanted with
        | _ when argument.IsEquivalence -> equivalents deeper p |> List.exists (Sign.holds deeper wanted)
        | _ when byFactors () -> true
        | Signs.Zero -> false
        | Signs.NonZero -> Sign.holdsFor region Signs.Positive p || Sign.holdsFor region Signs.Negative p
        | _ when SignSet.meets wanted Signs.Positive -> byCalculus deeper wanted p
        | _ -> byCalculus deeper (SignSet.negate wanted) (Poly.negate p)

    region.Depth < Deepest
    && List.exists isTranscendental (Atom.closure (Poly.atoms p))
    && Stuck.within Steps (search >> Some) = Some true
