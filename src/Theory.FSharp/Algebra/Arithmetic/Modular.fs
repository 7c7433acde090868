/// Factors of polynomials in one variable modulo an odd prime, by the method of Cantor and Zassenhaus (1981).
/// A polynomial is the array of its coefficients from degree 0, without leading zeros.
module internal SpinIceTheory.Symbolic.Algebra.Modular

open System.Numerics

let private reduce (prime: BigInteger) (a: BigInteger[]) =
    let residues = a |> Array.map (fun c -> c - Integer.floorDivide c prime * prime)

    match Array.tryFindIndexBack (fun (c: BigInteger) -> not c.IsZero) residues with
    | Some top -> Array.truncate (top + 1) residues
    | None -> [||]

let multiply (prime: BigInteger) (a: BigInteger[]) (b: BigInteger[]) : BigInteger[] =
    let product = Array.create (a.Length + b.Length) 0I

    for i in 0 .. a.Length - 1 do
        for j in 0 .. b.Length - 1 do
            product[i + j] <- product[i + j] + Integer.multiply a[i] b[j]

    reduce prime product

let private monic (prime: BigInteger) (a: BigInteger[]) =
    multiply prime a [| BigInteger.ModPow(Array.last a, prime - 2I, prime) |]

/// The quotient and the remainder by a monic divisor.
let private divide (prime: BigInteger) (a: BigInteger[]) (divisor: BigInteger[]) =
    let rest, top = Array.copy a, divisor.Length - 1

    for k in rest.Length - 1 .. -1 .. top do
        rest[k] <- rest[k] % prime

        for j in 0 .. top - 1 do
            rest[k - top + j] <- rest[k - top + j] - Integer.multiply rest[k] divisor[j]

    reduce prime rest[top..], reduce prime (Array.truncate top rest)

let rec private gcd (prime: BigInteger) (a: BigInteger[]) (b: BigInteger[]) =
    if b.Length = 0 then
        a
    else
        let divisor = monic prime b
        gcd prime divisor (snd (divide prime a divisor))

let rec private power (prime: BigInteger) (modulus: BigInteger[]) (a: BigInteger[]) (exponent: BigInteger) =
    if exponent.IsZero then
        [| 1I |]
    else
        let half = power prime modulus a (exponent >>> 1)
        let square = multiply prime half half
        snd (divide prime (if exponent.IsEven then square else multiply prime square a) modulus)

/// The polynomial less x^degree.
let private less (prime: BigInteger) (degree: int) (a: BigInteger[]) =
    Array.init (max a.Length (degree + 1)) (fun k ->
        (if k < a.Length then a[k] else 0I) - (if k = degree then 1I else 0I))
    |> reduce prime

/// The monic irreducible factors of a polynomial that is square-free and keeps its degree modulo the prime.
let factors (prime: BigInteger) (polynomial: BigInteger[]) : BigInteger[] list =
    let rec ofEqualDegree (degree: int) (shift: BigInteger) (a: BigInteger[]) =
        if a.Length <= degree + 1 then
            if a.Length > 1 then [ a ] else []
        else
            let part =
                power prime a [| shift; 1I |] (BigInteger.Pow(prime, degree) / 2I)
                |> less prime 0
                |> gcd prime a

            List.collect (ofEqualDegree degree (shift + 1I)) [ part; fst (divide prime a part) ]

    let rec byDegree (degree: int) (frobenius: BigInteger[]) (a: BigInteger[]) =
        if 2 * degree >= a.Length then
            if a.Length > 1 then [ a ] else []
        else
            let next = power prime a frobenius prime
            let part = gcd prime a (less prime 1 next)

            ofEqualDegree degree 1I part
            @ byDegree (degree + 1) next (fst (divide prime a part))

    byDegree 1 [| 0I; 1I |] (monic prime (reduce prime polynomial))
