/// Greatest common divisors of polynomials. Callers divide by the result exactly, so a fault here cannot pass unseen.
module internal SpinIceTheory.Symbolic.Algebra.Gcd

open System.Numerics

[<Literal>]
let private Prime = 2147483629L

/// The value modulo the prime, at a fixed scattered point.
let rec private residue (p: Poly) : int64 =
    match p with
    | Const n -> (int64 (n % BigInteger Prime) + Prime) % Prime
    | Node(atom, coefficients) ->
        Budget.Spend(int64 coefficients.Length)
        let seed = (int64 atom.Id + 7L) * 48271L % Prime
        let x = (seed * seed % Prime * seed + 12345L) % Prime
        let mutable sum = 0L

        for k in coefficients.Length - 1 .. -1 .. 0 do
            sum <- (sum * x + residue coefficients[k]) % Prime

        sum

/// An upper bound on the degree of the gcd in the main atom: that of the gcd of the images modulo the prime.
let private degreeBound (a: Poly[]) (b: Poly[]) : int =
    let rec euclid (u: int64[]) m (v: int64[]) n =
        if n < 0 then
            m
        elif v[n] = 0L then
            euclid u m v (n - 1)
        else
            let inverse =
                int64 (BigInteger.ModPow(BigInteger v[n], BigInteger(Prime - 2L), BigInteger Prime))

            for k in m .. -1 .. n do
                let digit = Prime - u[k] * inverse % Prime

                if u[k] <> 0L then
                    Budget.Spend(1L + int64 (n >>> 3))

                    for j in 0..n do
                        u[k - n + j] <- (u[k - n + j] + digit * v[j]) % Prime

            euclid v n u (min m (n - 1))

    let u, v = Array.map residue a, Array.map residue b

    if u[u.Length - 1] = 0L then
        v.Length - 1
    else
        euclid u (u.Length - 1) v (v.Length - 1)

let private positive (p: Poly) =
    if (Poly.leadingInteger p).Sign < 0 then
        Poly.negate p
    else
        p

let height (p: Poly) : BigInteger =
    Poly.foldIntegers (fun most n -> BigInteger.Max(most, BigInteger.Abs n)) 0I p

/// Reads the integers of an image as balanced digits in the radix, which become the coefficients of the atom.
let lift (atom: Atom) (radix: BigInteger) (image: Poly) : Poly =
    let rec digits rest =
        if Poly.isZero rest then
            []
        else
            let carry =
                rest
                |> Poly.mapIntegers (fun n -> Integer.floorDivide (n + (radix >>> 1)) radix)

            Poly.subtract rest (Poly.scale radix carry) :: digits carry

    Poly.horner (Array.ofList (digits image)) (Poly.ofAtom atom)

let private divides (divisor: Poly) (p: Poly) = (Poly.tryDivide p divisor).IsSome

/// The gcd, with a positive leading coefficient.
let rec gcd (a: Poly) (b: Poly) : Poly =
    match a, b with
    | _ when Poly.isOne a || Poly.isOne b -> Poly.one
    | _ when Poly.isZero a -> positive b
    | _ when Poly.isZero b || a.Matches b -> positive a
    | Const n, other
    | other, Const n -> Const(Poly.foldIntegers Integer.gcd (BigInteger.Abs n) other)
    | Node(x, p), Node(y, _) when x.Id > y.Id -> ofAll b p
    | Node(x, _), Node(y, q) when x.Id < y.Id -> ofAll a q
    | Node(x, p), Node(_, q) ->
        let i = Array.findIndex (Poly.isZero >> not) p
        let j = Array.findIndex (Poly.isZero >> not) q

        if i + j > 0 then
            gcd (Poly.node x (Array.skip i p)) (Poly.node x (Array.skip j q))
            |> Poly.multiply (Poly.monomial [ x, min i j ])
        elif degreeBound p q = 0 then
            ofAll Poly.zero (Array.append p q)
        else
            withCommonFactor x a b

and ofAll (first: Poly) (others: Poly[]) : Poly =
    let smallest = others |> Array.tryFind (fun p -> Poly.termCount p = 1)
    Array.fold gcd (gcd first (defaultArg smallest Poly.zero)) others

and private withCommonFactor (x: Atom) (a: Poly) (b: Poly) =
    let inA, inB = Poly.atoms a, Poly.atoms b

    match List.tryFind (Atom.among inB >> not) inA, List.tryFind (Atom.among inA >> not) inB with
    | Some own, _ -> ofAll b (Poly.coefficients own a)
    | _, Some own -> ofAll a (Poly.coefficients own b)
    | None, None ->
        let m, p = Poly.primitive a
        let n, q = Poly.primitive b

        let common =
            if divides q p then
                q
            elif divides p q then
                p
            else
                byEvaluation x p q (2I * BigInteger.Min(height p, height q) + 29I) 4

        Poly.scale (Integer.gcd m n) common

/// The heuristic of Char, Geddes and Gonnet (1989): the gcd of the values at a large integer, read as digits.
and private byEvaluation (x: Atom) (p: Poly) (q: Poly) (radix: BigInteger) (tries: int) =
    if tries = 0 || Integer.bits radix * int64 (Poly.degree x p) > Limit.IntegerBits then
        byRemainders x p q
    else
        let at poly =
            Poly.horner (Poly.coefficients x poly) (Const radix)

        let guess = gcd (at p) (at q) |> lift x radix |> Poly.primitive |> snd

        if not (Poly.isZero guess) && divides guess p && divides guess q then
            guess
        else
            byEvaluation x p q (radix * 73794I / 2701I + 1I) (tries - 1)

and private byRemainders (x: Atom) (p: Poly) (q: Poly) =
    let content poly =
        ofAll Poly.zero (Poly.coefficients x poly)

    let stripped poly = Poly.divide poly (content poly)

    let rec euclid u v =
        let remainder = Poly.pseudoRemainder x u v

        if Poly.isZero remainder then
            v
        else
            euclid v (stripped remainder)

    positive (Poly.multiply (gcd (content p) (content q)) (euclid (stripped p) (stripped q)))

/// The product of the distinct factors that hold the atom.
let squareFree (atom: Atom) (p: Poly) : Poly =
    Poly.divide p (gcd p (Poly.derivative atom p))

let lcm (a: Poly) (b: Poly) : Poly =
    Poly.multiply a (Poly.divide b (gcd a b))

/// A combination of the two without the atom, so that it vanishes wherever both do. It may be the zero polynomial.
let rec eliminant (atom: Atom) (a: Poly) (b: Poly) : Poly =
    if Poly.degree atom b = 0 then
        b
    else
        eliminant atom b (snd (Poly.primitive (Poly.pseudoRemainder atom a b)))
