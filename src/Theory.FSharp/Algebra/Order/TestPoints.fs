/// Virtual substitution (Weispfenning 1997). If some value of an atom satisfies a conjunction, then so does -∞,
/// a root of a constraint that allows zero, or a point just above a root of one that does not.
module internal SpinIceTheory.Symbolic.Algebra.TestPoints

/// (Offset + Weight × sqrt(Radicand)) / Divisor, which exists where the guard holds.
[<NoEquality; NoComparison>]
type private Root =
    {
        Guard: Formula
        Offset: Poly
        Weight: int
        Radicand: Poly
        Divisor: Poly
    }

/// The formula that a + b sqrt(c) has one of the signs.
let rec private surdIs (a: Poly) (b: Poly) (c: Poly) (signs: Signs) =
    if Poly.isZero b then
        Is(a, signs)
    else
        let norm = Poly.subtract (Poly.multiply a a) (Poly.product [ b; b; c ])
        let both (p, s) (q, t) = AllOf [ Is(p, s); Is(q, t) ]

        match signs with
        | Signs.Zero -> both (norm, Signs.Zero) (Poly.multiply a b, Signs.NonPositive)
        | Signs.NonZero -> AnyOf [ Is(norm, Signs.NonZero); Is(Poly.multiply a b, Signs.Positive) ]
        | Signs.Positive ->
            AnyOf
                [
                    both (a, signs) (b, Signs.NonNegative)
                    both (a, signs) (norm, signs)
                    both (b, signs) (norm, Signs.Negative)
                ]
        | Signs.NonNegative -> AnyOf [ both (a, signs) (norm, signs); both (b, signs) (norm, Signs.NonPositive) ]
        | Signs.Negative
        | Signs.NonPositive -> surdIs (Poly.negate a) (Poly.negate b) c (SignSet.negate signs)
        | Signs.Any -> Constraints.truth
        | _ -> Constraints.falsity

let private atRoot (atom: Atom) (root: Root) (p: Poly, signs: Signs) =
    let coefficients = Poly.coefficients atom p
    let weight = Poly.ofInt root.Weight

    let step c (a, b, scale) =
        Poly.multiply a root.Offset
        |> Poly.add (Poly.product [ b; weight; root.Radicand ])
        |> Poly.add (Poly.multiply c scale),
        Poly.add (Poly.multiply a weight) (Poly.multiply b root.Offset),
        Poly.multiply scale root.Divisor

    let a, b, _ = Array.foldBack step coefficients (Poly.zero, Poly.zero, Poly.one)
    let having = surdIs a b root.Radicand

    if coefficients.Length % 2 = 1 || SignSet.negate signs = signs then
        having signs
    else
        AnyOf
            [
                AllOf [ Is(root.Divisor, Signs.Positive); having signs ]
                AllOf [ Is(root.Divisor, Signs.Negative); having (SignSet.negate signs) ]
            ]

/// Just above a root, the first derivative that does not vanish gives the sign.
let rec private aboveRoot (atom: Atom) (root: Root) (p: Poly, signs: Signs) =
    if Poly.degree atom p = 0 then
        Is(p, signs)
    else
        AnyOf
            [
                atRoot atom root (p, signs &&& Signs.NonZero)
                AllOf
                    [
                        atRoot atom root (p, Signs.Zero)
                        aboveRoot atom root (Poly.derivative atom p, signs)
                    ]
            ]

let private atMinusInfinity (atom: Atom) (p: Poly, signs: Signs) =
    let coefficients = Poly.coefficients atom p

    let rec from k =
        if k = 0 then
            Is(coefficients[0], signs)
        else
            let leading = (if k % 2 = 0 then signs else SignSet.negate signs) &&& Signs.NonZero

            AnyOf
                [
                    Is(coefficients[k], leading)
                    AllOf [ Is(coefficients[k], Signs.Zero); from (k - 1) ]
                ]

    from (coefficients.Length - 1)

/// The roots at which a constraint of degree 1 or 2 can start to hold as the atom rises.
let private entries (atom: Atom) (p: Poly, signs: Signs) =
    let slopes =
        if SignSet.negate signs = signs then
            Signs.NonZero
        else
            signs &&& Signs.NonZero

    let c = Poly.coefficients atom p

    let linear guard =
        {
            Guard = AllOf [ guard; Is(c[1], slopes) ]
            Offset = Poly.negate c[0]
            Weight = 0
            Radicand = Poly.zero
            Divisor = c[1]
        }

    if c.Length = 2 then
        [ linear Constraints.truth ]
    else
        let radicand = Factor.discriminant c[0] c[1] c[2]

        [
            linear (Is(c[2], Signs.Zero))
            for weight in [ 1; -1 ] do
                if SignSet.meets slopes (SignSet.ofInt weight) then
                    {
                        Guard = AllOf [ Is(c[2], Signs.NonZero); Is(radicand, Signs.NonNegative) ]
                        Offset = Poly.negate c[1]
                        Weight = weight
                        Radicand = radicand
                        Divisor = Poly.scale 2I c[2]
                    }
        ]

/// Cases without the atom, one of which holds if the constraints can. Each has degree 1 or 2 in the atom.
let eliminate (atom: Atom) (constraints: (Poly * Signs) list) : (unit -> Formula) list =
    [
        fun () -> AllOf(List.map (atMinusInfinity atom) constraints)
        for p, signs in constraints do
            let place = if SignSet.meets signs Signs.Zero then atRoot else aboveRoot

            for root in entries atom (p, signs) do
                fun () -> AllOf(root.Guard :: List.map (place atom root) constraints)
    ]

/// Cases without the equation, which has degree 1 or 2 in the atom. The other constraints may have any degree.
let solve (atom: Atom) (equation: Poly) (others: (Poly * Signs) list) : (unit -> Formula) list =
    [
        for root in entries atom (equation, Signs.Zero) do
            fun () -> AllOf(root.Guard :: List.map (atRoot atom root) others)
        fun () ->
            AllOf(
                [ for c in Poly.coefficients atom equation -> Is(c, Signs.Zero) ]
                @ List.map Is others
            )
    ]
