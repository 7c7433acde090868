/// Enclosures against exact fractions, by methods that share no code with them.
module IntervalTests

open System
open System.Numerics
open Expecto
open SpinIceTheory.Symbolic
open SpinIceTheory.Symbolic.Algebra

/// Fixed-point numbers with far more bits than any enclosure under test.
let private places = 2400
let private unit = 1I <<< places

let private fixedEnds (x: Enclosure) =
    x.Lower <<< (x.Exponent + places), x.Upper <<< (x.Exponent + places)

/// The plain Taylor series, good to about 2^-2300 for arguments up to 40 in size.
let private taylor (x: BigInteger) =
    let rec add sum (term: BigInteger) (k: int) =
        if term.IsZero then
            sum
        else
            add (sum + term) (term * x / unit / BigInteger k) (k + 1)

    add 0I unit 1

let private slack = 1I <<< 150

let private expectEncloses (x: Enclosure) (value: BigInteger) (what: string) =
    let low, high = fixedEnds x
    Expect.isTrue (low <= value + slack && value - slack <= high) what

/// Mostly narrow, sometimes wide, of either sign, from 2^-90 to 32 in size.
let private draw (random: Random) : Enclosure =
    let lower = BigInteger(random.NextInt64(-(1L <<< 40), 1L <<< 40))

    let width =
        BigInteger(random.NextInt64(1L <<< random.Next 41) * int64 (random.Next 3) / 2L)

    {
        Lower = lower
        Upper = lower + width
        Exponent = -36 - random.Next 4 * random.Next 30
    }

let private property (name: string) (cases: int) (body: Random -> int -> unit) =
    testCase name (fun () ->
        let random = Random 2004

        for _ in 1..cases do
            body random (random.GetItems([| 8; 24; 64; 200; 600 |], 1)).[0])

let private endsOf (x: Enclosure) =
    let low, high = fixedEnds x
    [ low; high ]

let private positive (random: Random) =
    let x = Interval.modulus (draw random)

    Interval.add
        200
        x
        (if random.Next 3 = 0 then
             Interval.one
         else
             Interval.shift x.Exponent Interval.one)

[<Tests>]
let intervals =
    testList
        "algebra intervals"
        [
            property "sums, products, quotients and powers enclose those of the ends" 2000 (fun random bits ->
                let a, b = draw random, draw random

                for x in endsOf a do
                    expectEncloses (Interval.power bits a 5I) (BigInteger.Pow(x, 5) >>> (4 * places)) "power"

                    for y in endsOf b do
                        expectEncloses (Interval.add bits a b) (x + y) "sum"
                        expectEncloses (Interval.multiply bits a b) (x * y / unit) "product"

                        if b.Lower.Sign * b.Upper.Sign > 0 then
                            expectEncloses (Interval.divide bits a b) (x * unit / y) "quotient")

            property "exp encloses its Taylor series" 150 (fun random bits ->
                let a = draw random

                for x in endsOf a do
                    expectEncloses (Elementary.exp bits a) (taylor x) "exp")

            property "the exponentials of the ends of ln lie outside its argument" 150 (fun random bits ->
                let a = positive random
                let low, high = fixedEnds (Elementary.ln (bits + 16) a)
                let least, most = fixedEnds a
                Expect.isTrue (taylor low <= least + slack && most - slack <= taylor high) "ln")

            property "the powers of the ends of a root lie outside its argument" 300 (fun random bits ->
                let a, degree = positive random, 2 + random.Next 20
                let low, high = fixedEnds (Elementary.root bits a degree)
                let least, most = fixedEnds a

                let raised x =
                    BigInteger.Pow(x, degree) >>> ((degree - 1) * places)

                Expect.isTrue (raised low <= least && most <= raised high + 1I) "root")

            property "the enclosure of a point is narrow" 200 (fun random bits ->
                let a = Interval.lowerEnd (positive random)

                for x in [ Elementary.exp bits a; Elementary.ln bits a; Elementary.root bits a 2 ] do
                    Expect.isTrue ((x.Upper - x.Lower <<< bits) <= 64I * BigInteger.Abs x.Upper) "relative width")

            test "pi agrees with the series of Bailey, Borwein and Plouffe" {
                let term (k: int) =
                    let part (top: int) (offset: int) =
                        BigInteger top * unit / BigInteger(8 * k + offset)

                    (part 4 1 - part 2 4 - part 1 5 - part 1 6) >>> (4 * k)

                for bits in [ 8; 64; 500; 2000 ] do
                    expectEncloses (Elementary.pi bits) (List.sumBy term [ 0..600 ]) "pi"
            }
        ]
