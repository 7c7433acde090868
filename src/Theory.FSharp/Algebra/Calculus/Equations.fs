/// Candidates for the roots of an equation: every root is among them, and each is defined on the region.
module internal SpinIceTheory.Symbolic.Algebra.Equations

open System.Numerics

let private dependsOnSign = "the roots of the equation depend on a sign"

let private unsolved () =
    Stuck.because "solve handles linear and quadratic equations, after inverting exp, ln and roots"

/// The real roots of a square-free polynomial in one atom with integer coefficients.
let private algebraicRoots (region: Region) (p: Poly) =
    let own = RealRoots.integers p
    let lead, degree = Array.last own, own.Length - 1

    // The leading coefficient times a root is a root of a monic polynomial.
    let monic =
        own
        |> Array.mapi (fun k c ->
            if k = degree then
                1I
            else
                c * Integer.power lead (degree - 1 - k))

    let stretched = Rational.multiply (Rational.Of lead)

    [
        for low, high in RealRoots.isolate p ->
            Region.intern region (Kind.Algebraic(monic, stretched low, stretched high))
            /. Value.ofInteger lead
    ]

/// The real numbers whose power is the value.
let private radicals (region: Region) (degree: int) (v: Value) =
    if degree = 1 then
        [ v ]
    elif Sign.either region dependsOnSign Signs.NonNegative v then
        let root = Radicals.root region degree v
        if degree % 2 = 0 then [ root; negated root ] else [ root ]
    elif degree % 2 = 1 then
        [ negated (Radicals.root region degree (negated v)) ]
    else
        []

/// The roots of a polynomial of degree at most 2, given from its constant term up.
let rec private ofCoefficients (region: Region) (coefficients: Value list) =
    match List.rev coefficients with
    | [] -> Stuck.because "the equation holds for every value"
    | lead :: lower when not (Sign.either region dependsOnSign Signs.NonZero lead) ->
        ofCoefficients region (List.rev lower)
    | [ _ ] -> []
    | [ b; c ] -> [ negated c /. b ]
    | [ a; b; c ] ->
        [
            for root in radicals region 2 (b *. b -. Value.ofInt 4 *. a *. c) -> (root -. b) /. (Value.two *. a)
        ]
    | _ -> unsolved ()

/// The values of the atom at which a polynomial in it vanishes.
let private ofOneAtom (region: Region) (atom: Atom) (p: Poly) =
    let stride = Factor.stride atom p
    let coefficients = Factor.deflate atom stride p

    if coefficients.Length > 3 && (Poly.atoms p).Length = 1 then
        algebraicRoots region (snd (Poly.primitive (Gcd.squareFree atom p)))
    else
        ofCoefficients region [ for c in coefficients -> Value.ofPoly c ]
        |> List.collect (fun power ->
            if stride > 1 && atom.Kind.IsExp then
                if Sign.either region dependsOnSign Signs.Positive power then
                    [ Radicals.root region stride power ]
                else
                    []
            else
                radicals region stride power)

/// `isExcluded` tells that a factor has no root that matters.
let rec candidates (region: Region) (x: Atom) (isExcluded: Poly -> bool) (p: Poly) : Value list =
    Budget.Descend()

    if Poly.isZero p then
        Stuck.because "the equation holds on a whole interval"

    snd (Irreducibles.factor p)
    |> List.collect (fun (factor, _) ->
        if isExcluded factor then
            []
        elif Poly.dependsOn x factor then
            ofFactor region x isExcluded factor
        else
            Sign.demand region dependsOnSign Signs.NonZero (Value.ofPoly factor)
            [])

and private ofFactor (region: Region) (x: Atom) (isExcluded: Poly -> bool) (p: Poly) : Value list =
    let where (left: Value) (right: Value) =
        candidates region x isExcluded (left -. right).Num

    let whereExponential (exponent: Value) (v: Value) =
        if Sign.either region dependsOnSign Signs.Positive v then
            where exponent (Logarithms.ofModulus region v)
        else
            []

    let whereModulus (inner: Value) (v: Value) = where inner v @ where inner (negated v)
    let moving = Poly.atoms p |> List.filter (Atom.dependsOn x)
    let groups = Poly.collect (Atom.dependsOn x) p

    match moving, List.tryFind Atom.isAlgebraic moving with
    | [ atom ], _ ->
        ofOneAtom region atom p
        |> List.collect (fun v ->
            match atom.Kind with
            | Kind.Exp _ -> whereExponential (Exponentials.exponent atom) v
            | Kind.Log inner -> whereModulus (Value.ofPoly inner) (Exponentials.exp region v)
            | Kind.Abs inner -> whereModulus (Value.ofPoly inner) v
            | Kind.Root(inner, degree) -> where (Value.ofPoly inner) (Value.raised v degree)
            | Kind.Unknown _ -> [ v ]
            | _ -> unsolved ())
    | _, Some atom ->
        let rule = Poly.subtract (Poly.monomial [ atom, atom.Rule.Length ]) atom.Rule[0]
        candidates region x isExcluded (Poly.reduce (Gcd.eliminant atom rule p))
    | _ when groups.Length = 2 && moving |> List.forall _.Kind.IsExp ->
        let exponent (powers, _) =
            Value.sum [ for atom, k in powers -> Value.ofInt k *. Exponentials.exponent atom ]

        let a, b = Value.ofPoly (snd groups[0]), Value.ofPoly (snd groups[1])
        Sign.demand region dependsOnSign Signs.NonZero a
        whereExponential (exponent groups[0] -. exponent groups[1]) (negated b /. a)
    | _ when
        groups.Length = 2
        && moving |> List.forall (fun atom -> atom.Kind.IsExp || Atom.same atom x)
        ->
        // Just one term holds x itself and the other is never zero, so neither is zero at a root.
        let logarithm (powers: (Atom * int) list, c: Poly) =
            Sign.demand region dependsOnSign Signs.NonZero (Value.ofPoly c)
            Logarithms.ofModulus region (Value.ofPoly (Poly.multiply c (Poly.monomial powers)))

        let gap = logarithm groups[0] -. logarithm groups[1]

        if Poly.exists (Atom.same x) gap.Num then
            unsolved ()
        else
            where gap Value.zero
    | _ ->
        match Logarithms.asOne (Atom.dependsOn x) p with
        | Some(weight, product, rest) when not (Value.dependsOn x weight || Value.dependsOn x rest) ->
            Sign.demand region dependsOnSign Signs.NonZero weight
            whereModulus product (Exponentials.exp region (negated rest /. weight))
        | _ -> unsolved ()
