module PolynomialTests

open System
open System.Numerics
open Expecto
open SpinIceTheory.Symbolic
open SpinIceTheory.Symbolic.Algebra

let private variables =
    let tower = Tower()
    [ for name in [ "x"; "y"; "z" ] -> tower.Intern(Kind.Unknown(name, Reals)) ]

let private polynomial (random: Random) (degree: int) =
    let factor _ =
        if random.Next 4 = 0 then
            Poly.one
        else
            Poly.ofAtom variables[random.Next 3]

    let term _ =
        Poly.product (Poly.ofInt (random.Next(-4, 5)) :: List.init degree factor)

    List.init (2 + random.Next 3) term
    |> List.fold Poly.add (Poly.ofInt (random.Next(-3, 4)))

let private valueAt (point: int list) (p: Poly) =
    let power (atom: Atom, count) =
        BigInteger.Pow(BigInteger point[atom.Id - 1], count)

    Poly.terms p
    |> List.sumBy (fun (n, powers) -> List.fold (*) n (List.map power powers))

let private property (name: string) (cases: int) (body: Random -> unit) =
    testCase name (fun () ->
        let random = Random 111

        for _ in 1..cases do
            body random)

[<Tests>]
let polynomials =
    testList
        "algebra polynomials"
        [
            property "the gcd divides both and holds a planted factor" 300 (fun random ->
                let common = polynomial random 2

                let a, b =
                    Poly.multiply common (polynomial random 3), Poly.multiply common (polynomial random 2)

                if not (Poly.isZero a || Poly.isZero b) then
                    let gcd = Gcd.gcd a b

                    for dividend, divisor in [ a, gcd; b, gcd; gcd, common ] do
                        Expect.isSome (Poly.tryDivide dividend divisor) "divides")

            property "a product splits into factors that multiply back" 60 (fun random ->
                let a, b = polynomial random 2, polynomial random 1

                if a.IsNode && b.IsNode then
                    let content, factors = Irreducibles.factor (Poly.multiply a b)

                    let product =
                        Poly.product (Const content :: [ for p, count in factors -> Poly.power p count ])

                    Expect.isTrue (product.Matches(Poly.multiply a b)) "the product"
                    Expect.isGreaterThan (List.sumBy snd factors) 1 "the number of factors")

            property "constraints that hold at a point are never called impossible" 1500 (fun random ->
                let point = List.init 3 (fun _ -> random.Next(-2, 3))

                let constraintAt _ =
                    let free = polynomial random (1 + random.Next 2)

                    let p =
                        if random.Next 3 = 0 then
                            Poly.subtract free (Const(valueAt point free))
                        else
                            free

                    Is(
                        p,
                        SignSet.ofInt (valueAt point p).Sign
                        ||| (if random.Next 3 = 0 then Signs.Zero else Signs.None)
                    )

                Expect.isFalse
                    (Feasibility.impossible 30_000L (List.init (2 + random.Next 4) constraintAt))
                    "impossible")

            property "a sum of squares is shown not to be negative" 100 (fun random ->
                let square _ = Poly.power (polynomial random 1) 2
                let sum = List.init 2 square |> List.fold Poly.add Poly.zero
                Expect.isTrue (Feasibility.impossible 1_000_000L [ Is(sum, Signs.Negative) ]) "impossible")
        ]
