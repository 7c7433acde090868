/// What is true of each atom wherever it is defined, as polynomial constraints.
module internal SpinIceTheory.Symbolic.Algebra.Axioms

let private minusOne (p: Poly) = Poly.subtract p Poly.one

/// The formula for p and for -p, whichever is positive.
let private forModulus (p: Poly) (formula: Poly -> Formula) =
    AnyOf [ for q in [ p; Poly.negate p ] -> AllOf [ Is(q, Signs.Positive); formula q ] ]

let private numericBounds (atom: Atom) =
    let bounds bits =
        let enclosure = (Numeric.constants bits).Atom atom
        Some(Interval.ends (Interval.rescale (Interval.magnitude enclosure - 40) enclosure))

    let against (q: Rational) signs =
        Is(Node(atom, [| Const -q.Top; Const q.Bottom |]), signs)

    match Interval.escalate 256 bounds with
    | Some(low, high) -> AllOf [ against low Signs.NonNegative; against high Signs.NonPositive ]
    | None -> Constraints.truth

/// Defining equations, signs and numerical bounds.
let basic (atom: Atom) : Formula =
    let x = Poly.ofAtom atom

    let rule () =
        Is(Poly.subtract (Poly.power x atom.Rule.Length) (Poly.horner atom.Rule x), Signs.Zero)

    match atom.Kind with
    | Kind.Unknown _ -> Constraints.truth
    | Kind.Root _ when Atom.isConstant atom -> AllOf [ rule (); numericBounds atom ]
    | Kind.Root _ -> AllOf [ rule (); Is(x, Signs.NonNegative) ]
    | Kind.Abs p ->
        AllOf
            [
                Is(x, Signs.NonNegative)
                AnyOf [ Is(Poly.subtract x p, Signs.Zero); Is(Poly.add x p, Signs.Zero) ]
            ]
    | Kind.Parity _ -> rule ()
    | Kind.Algebraic _ -> AllOf [ rule (); numericBounds atom ]
    | Kind.Implicit _
    | Kind.Pi -> numericBounds atom
    | _ when Atom.isConstant atom -> numericBounds atom
    | Kind.Exp(top, bottom) ->
        AllOf
            [
                Is(x, Signs.Positive)
                Is(bottom, Signs.NonZero)
                Constraints.sameSign (minusOne x) (Poly.multiply top bottom)
            ]
    | Kind.Log p -> forModulus p (fun q -> Constraints.sameSign x (minusOne q))

/// exp(u) ≥ 1 + u for u and for -u, with equality only at 0; and the same for u = ln q.
let tangents (atom: Atom) : Formula =
    let x = Poly.ofAtom atom

    let above (top: Poly) (bottom: Poly) (exponential: Poly) =
        let gap = Poly.multiply (minusOne exponential) bottom

        AnyOf
            [
                Is(top, Signs.Zero)
                AllOf
                    [
                        Is(Poly.multiply bottom (Poly.subtract gap top), Signs.Positive)
                        Is(Poly.multiply bottom (Poly.subtract (Poly.multiply top exponential) gap), Signs.Positive)
                    ]
            ]

    match atom.Kind with
    | _ when Atom.isConstant atom -> Constraints.truth
    | Kind.Exp(top, bottom) -> above top bottom x
    | Kind.Log p -> forModulus p (above x Poly.one)
    | _ -> Constraints.truth
