/// Integrals to infinity that are known although they have no elementary antiderivative here.
module internal SpinIceTheory.Symbolic.Algebra.Standard

/// The coefficients of a value that is a polynomial in x, from degree 0.
let private polynomial (x: Atom) (v: Value) : Value list =
    if
        Poly.dependsOn x v.Den
        || Poly.exists (fun atom -> Atom.among atom.Inner x) v.Num
    then
        []
    else
        [ for c in Poly.coefficients x v.Num -> quotient c v.Den ]

/// Integrands that resemble parts of the value, each with its integral between the ends.
/// `inside` is the region with x between them.
let integrals
    (region: Region)
    (inside: Region)
    (x: Atom)
    (lower: Extended, upper: Extended)
    (v: Value)
    : (Value * Value) list =
    let pi = Region.intern region Kind.Pi
    let sqrt = Radicals.root region 2
    let isPositive = Sign.holds region Signs.Positive

    // For an integrand that is even about the vertex of a x² + b x, the part of the whole line's integral.
    let share (a: Value) (b: Value) =
        match lower, upper with
        | Infinite _, Infinite _ -> [ Value.one ]
        | Finite edge, Infinite _
        | Infinite _, Finite edge when Sign.isZero region (Value.two *. a *. edge +. b) -> [ Value.one /. Value.two ]
        | _ -> []

    let ofExponent (u: Value) =
        match polynomial x u with
        | [ c; b; a ] when isPositive (negated a) ->
            let peak = Exponentials.exp region (c -. b *. b /. (Value.ofInt 4 *. a))

            [
                for part in share a b -> Exponentials.exp inside u, part *. peak *. sqrt (pi /. negated a)
            ]
        | [ c; b ] when lower = Finite Value.zero && upper.IsInfinite && isPositive (negated b) ->
            [
                Exponentials.exp inside u /. Radicals.root inside 2 (Value.ofAtom x),
                Exponentials.exp region c *. sqrt (pi /. negated b)
            ]
        | _ -> []

    let ofDenominator (factor: Poly, _) =
        match polynomial x (Value.ofPoly factor) with
        | [ c; b; a ] when isPositive a && isPositive (Value.ofInt 4 *. a *. c -. b *. b) ->
            let whole = Value.two *. pi /. sqrt (Value.ofInt 4 *. a *. c -. b *. b)
            [ for part in share a b -> Value.one /. Value.ofPoly factor, part *. whole ]
        | _ -> []

    let exponents (p: Poly) =
        [
            for powers, _ in Poly.collect (fun atom -> atom.Kind.IsExp && Atom.dependsOn x atom) p ->
                Value.sum [ for atom, count in powers -> Value.ofInt count *. Exponentials.exponent atom ]
        ]

    let below = List.head (exponents v.Den)

    List.collect (fun above -> ofExponent (above -. below)) (exponents v.Num)
    @ List.collect ofDenominator (snd (Factor.factor v.Den))
