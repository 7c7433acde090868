/// The real roots of polynomials in one atom, by Sturm's theorem.
module internal SpinIceTheory.Symbolic.Algebra.RealRoots

open System.Numerics

let integers (p: Poly) : BigInteger[] =
    match p with
    | Const n -> [| n |]
    | Node(_, coefficients) -> Array.map Poly.leadingInteger coefficients

let signAt (coefficients: BigInteger[]) (x: Rational) : int =
    let mutable sum = 0I
    let mutable weight = 1I

    for k in coefficients.Length - 1 .. -1 .. 0 do
        sum <- Integer.multiply sum x.Top + Integer.multiply coefficients[k] weight
        weight <- weight * x.Bottom

    sum.Sign

let private sturmChain (atom: Atom) (p: Poly) =
    let rec extend previous current =
        if Poly.isZero current then
            [ integers previous ]
        else
            let remainder = Poly.pseudoRemainder atom previous current
            let content = Poly.integerContent remainder

            integers previous
            :: extend current (Poly.mapIntegers (fun n -> -n / content) remainder)

    extend p (Poly.derivative atom p)

let private variations (chain: BigInteger[] list) (x: Rational) =
    let mutable last = 0
    let mutable count = 0

    for link in chain do
        let sign = signAt link x

        if sign * last < 0 then
            count <- count + 1

        if sign <> 0 then
            last <- sign

    count

/// A point near the middle of the interval that is not a root.
let rec private cut (coefficients: BigInteger[]) (low: Rational) (high: Rational) =
    let middle = Rational.midpoint low high

    if signAt coefficients middle = 0 then
        cut coefficients low middle
    else
        middle

/// Rising intervals that each hold one root of a square-free polynomial. No end is a root.
let isolate (p: Poly) : (Rational * Rational) list =
    match p with
    | Const _ -> []
    | Node(atom, _) ->
        let chain = sturmChain atom p
        let own = chain.Head

        let cauchy =
            Array.fold (fun most n -> max most (Integer.bits n)) 0L own
            - Integer.bits (Array.last own)
            + 2L

        let bound = Rational.Of(1I <<< int cauchy)

        let rec search low atLow high atHigh =
            Budget.Descend()

            match atLow - atHigh with
            | 0 -> []
            | 1 -> [ low, high ]
            | _ ->
                let middle = cut own low high
                let atMiddle = variations chain middle
                search low atLow middle atMiddle @ search middle atMiddle high atHigh

        let least = Rational.negate bound
        search least (variations chain least) bound (variations chain bound)

/// Narrows an isolating interval to less than the width.
let refine (coefficients: BigInteger[]) (width: Rational) (low: Rational, high: Rational) : Rational * Rational =
    let atLow = signAt coefficients low

    let rec narrow low high =
        if Rational.order (Rational.subtract high low) width < 0 then
            low, high
        else
            let middle = cut coefficients low high

            if signAt coefficients middle = atLow then
                narrow middle high
            else
                narrow low middle

    narrow low high

/// The rational roots of a square-free polynomial. Each is an integer over the leading coefficient.
let rationalRoots (p: Poly) : Rational list =
    let own = integers p
    let lead = BigInteger.Abs(Array.last own)

    isolate p
    |> List.choose (fun interval ->
        let low, high = refine own (Rational.Of(1I, lead)) interval
        let guess = Rational.Of((Rational.multiply high (Rational.Of lead)).Floor, lead)

        if Rational.order low guess < 0 && signAt own guess = 0 then
            Some guess
        else
            None)

/// Whether some value of the atom, an integer if it is one, gives each polynomial one of its allowed signs.
let satisfiable (atom: Atom) (constraints: (Poly * Signs) list) : bool =
    let parts =
        constraints
        |> List.map (fun (p, signs) -> integers p, Gcd.squareFree atom p, signs)

    let all = parts |> List.fold (fun lcm (_, p, _) -> Gcd.lcm lcm p) Poly.one

    let allows signs sign =
        SignSet.meets signs (SignSet.ofInt sign)

    let holdsAt x =
        parts |> List.forall (fun (p, _, signs) -> allows signs (signAt p x))

    let holdsAtRoot (low, high) =
        parts
        |> List.forall (fun (p, simple, signs) ->
            let vanishes = signAt (integers simple) low <> signAt (integers simple) high
            allows signs (if vanishes then 0 else signAt p low))

    let holdsAtIntegerNear interval =
        let low, _ = refine (integers all) Rational.one interval

        [ -1I; 0I; 1I; 2I ]
        |> List.exists (fun k -> holdsAt (Rational.Of(low.Floor + k)))

    match isolate all with
    | [] -> holdsAt Rational.zero
    | roots when Atom.isInteger atom -> List.exists holdsAtIntegerNear roots
    | roots ->
        roots
        |> List.exists (fun (low, high) -> holdsAt low || holdsAt high || holdsAtRoot (low, high))
