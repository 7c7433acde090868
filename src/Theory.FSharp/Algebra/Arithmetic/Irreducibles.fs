/// Factors polynomials in full, as far as a budget allows. All atoms but one take huge integer values, the image is
/// factored modulo a Mersenne prime, and the digits of a product of its factors are tried as a divisor.
module internal SpinIceTheory.Symbolic.Algebra.Irreducibles

open System.Numerics

[<Literal>]
let private Steps = 3_000_000L

let private image (point: (Atom * BigInteger) list) (p: Poly) =
    point
    |> List.fold (fun q (atom, value) -> Poly.horner (Poly.coefficients atom q) (Const value)) p

let rec private choices (size: int) (items: 'Item list) : 'Item list seq =
    match items with
    | _ when size = 0 -> Seq.singleton []
    | [] -> Seq.empty
    | first :: rest ->
        Seq.delay (fun () ->
            Seq.append (Seq.map (fun others -> first :: others) (choices (size - 1) rest)) (choices size rest))

/// The proper divisors of a polynomial in x alone, each scaled to have its leading coefficient.
let private divisors (x: Atom) (p: Poly) : Poly seq =
    let own = RealRoots.integers p
    let bits = int (Integer.bits (Gcd.height p)) + own.Length + 4

    match [ 31; 61; 89; 127; 521; 1279 ] |> List.tryFind (fun exponent -> exponent > bits) with
    | None -> Seq.empty
    | Some exponent ->
        let prime = (1I <<< exponent) - 1I
        let factors = Modular.factors prime own

        let balanced (c: BigInteger) =
            Const(if 2I * c > prime then c - prime else c)

        seq { 1 .. factors.Length / 2 }
        |> Seq.collect (fun size -> choices size factors)
        |> Seq.map (
            List.fold (Modular.multiply prime) [| Array.last own |]
            >> Array.map balanced
            >> Poly.node x
        )
        |> Seq.filter (fun trial -> (Poly.tryDivide p (snd (Poly.primitive trial))).IsSome)

/// A proper divisor of a square-free polynomial that has no factor free of one of its atoms.
let private properDivisor (p: Poly) : Poly option =
    let atoms = Poly.atoms p
    let x = atoms |> List.minBy (fun atom -> Poly.degree atom p)
    let others = atoms |> List.filter (Atom.same x >> not)

    let atPoint point =
        let q = image point p

        if Poly.degree x q = Poly.degree x p && (Gcd.gcd q (Poly.derivative x q)).IsConst then
            Some(divisors x q)
        else
            None

    let radix (value: BigInteger) (atom: Atom) =
        (atom, value), Integer.power value (Poly.degree atom p + 1)

    let restore (point: (Atom * BigInteger) list) (trial: Poly) =
        let lifted =
            List.foldBack (fun (atom, value) q -> Gcd.lift atom value q) point trial

        Poly.divide lifted (Gcd.ofAll Poly.zero (Poly.coefficients x lifted))
        |> Poly.primitive
        |> snd

    // Most polynomials are irreducible, and an image at small values shows that cheaply.
    if
        Poly.degree x p < 2
        || atPoint (others |> List.mapi (fun k atom -> atom, BigInteger(7 + 6 * k)))
           |> Option.exists Seq.isEmpty
    then
        None
    else
        let point = fst (List.mapFold radix (16I * Gcd.height p + 1I) others)

        defaultArg (atPoint point) Seq.empty
        |> Seq.map (restore point)
        |> Seq.tryFind (fun trial -> (Poly.tryDivide p trial).IsSome)

/// An integer and distinct primitive factors with their multiplicities, whose product is the polynomial.
let factor (p: Poly) : BigInteger * (Poly * int) list =
    let rec split (q: Poly, count: int) =
        match Budget.Within(Steps, fun () -> properDivisor q) with
        | Ok(Some divisor) -> split (divisor, count) @ split (Poly.divide q divisor, count)
        | _ -> [ q, count ]

    let content, factors = Factor.factor p
    content, List.collect split factors
