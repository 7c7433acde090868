/// Random identities, built from rewrites that hold for all real x, p > 0, q > 0, u < 0 and whole n.
module Identities

open System
open SpinIceTheory.Symbolic

let assumptions = "x real, p > 0, q > 0, u < 0, n integer"

let private whole (n: int) =
    if n < 0 then
        Negate(Number(bigint -n, 0))
    else
        Number(bigint n, 0)

let private (+.) a b = Add(a, b)
let private (-.) a b = Subtract(a, b)
let private ( *. ) a b = Multiply(a, b)
let private (/.) a b = Divide(a, b)
let private power a n = Power(a, whole n)
let private apply f a = Apply(f, a)
let private one = whole 1
let private two = whole 2

/// The rules of calculus as a textbook has them, with no help from the algebra under test.
let rec private slope (x: string) (expr: Expr) : Expr =
    let d = slope x

    match expr with
    | _ when not ((Expressions.freeVariables expr).Contains x) -> whole 0
    | Negate a -> Negate(d a)
    | Add(a, b) -> d a +. d b
    | Subtract(a, b) -> d a -. d b
    | Multiply(a, b) -> d a *. b +. a *. d b
    | Divide(a, b) -> (d a *. b -. a *. d b) /. power b 2
    | Power(a, Number(n, 0)) -> whole (int n) *. power a (int n - 1) *. d a
    | Power(a, b) -> expr *. (d b *. apply Ln a +. b *. d a /. a)
    | Apply(Sqrt, a) -> d a /. (two *. expr)
    | Apply(Exp, a) -> expr *. d a
    | Apply(Ln, a) -> d a /. a
    | Variable _ -> one
    | other -> failwithf "no rule for %A" other

/// Each pair is two ways to write one value. The second has no calculus, so that doubles can evaluate it.
type internal Generator(random: Random) =
    let pick (choices: (unit -> 'T) list) = choices[random.Next choices.Length]()
    let same expr = expr, expr

    let variable (names: string) =
        Variable(string names[random.Next names.Length])

    let small () = whole (random.Next(1, 6))
    let i = Variable "i"

    let rec positive smooth depth : Expr * Expr =
        let p () = positive smooth (depth - 1)
        let a () = any smooth (depth - 1)
        let unary part rule () = rule (part ())
        let binary first second rule () = rule (first ()) (second ())

        if depth <= 0 || random.Next 5 = 0 then
            same (
                pick
                    [
                        (fun () -> variable "pq")
                        small
                        (fun () -> Negate(Variable "u"))
                        (fun () -> small () /. small ())
                    ]
            )
        else
            pick
                [
                    binary p p (fun (a, a') (b, b') -> a +. b, b' +. a')
                    binary p p (fun (a, a') (b, b') -> a /. b, a' *. power b' -1)
                    binary p p (fun (a, a') (b, b') -> apply Sqrt (a *. b), apply Sqrt a' *. apply Sqrt b')
                    binary p p (fun (a, a') (b, b') -> one /. a +. one /. b, (a' +. b') /. (a' *. b'))
                    binary p p (fun (a, a') (b, b') ->
                        apply Sqrt (a +. b +. two *. apply Sqrt (a *. b)), apply Sqrt a' +. apply Sqrt b')
                    binary a a (fun (a, a') (b, b') -> apply Exp (a +. b), apply Exp a' *. apply Exp b')
                    binary p a (fun (a, a') (b, b') -> Power(a, b), apply Exp (b' *. apply Ln a'))
                    unary p (fun (a, a') -> apply Sqrt (power a 2), a')
                    unary p (fun (a, a') -> apply Exp (apply Ln a), a')
                    unary p (fun (a, a') -> Power(power a 3, one /. whole 3), a')
                    unary p (fun (a, a') -> Power(a, Variable "n" +. one), a' *. Power(a', Variable "n"))
                    unary p (fun (a, a') ->
                        one /. (apply Sqrt (a +. one) -. one), (apply Sqrt (a' +. one) +. one) /. a')
                    unary p (fun (a, a') ->
                        Solve(
                            power i 2,
                            a,
                            "i",
                            Reals,
                            [
                                {
                                    Left = i
                                    Comparison = Greater
                                    Right = whole 0
                                }
                            ]
                        ),
                        apply Sqrt a')
                    unary p (fun (a, a') -> Integrate(apply Exp (Negate(a *. i)), "i", whole 0, Infinity), one /. a')
                    unary a (fun (a, a') -> one +. power a 2, a' *. a' +. one)
                    unary a (fun (a, a') -> two *. apply Cosh a, apply Exp a' +. apply Exp (Negate a'))
                    unary a (fun (a, a') -> Limit(Power(one +. a /. i, i), "i", Infinity), apply Exp a')
                ]

    and any smooth depth : Expr * Expr =
        let p () = positive smooth (depth - 1)
        let a () = any smooth (depth - 1)
        let s () = any true (depth - 1)
        let unary part rule () = rule (part ())
        let binary first second rule () = rule (first ()) (second ())

        if depth <= 0 || random.Next 6 = 0 then
            same (
                pick
                    [
                        (fun () -> variable "xxxpun")
                        (fun () -> whole (random.Next(-3, 4)))
                        (fun () -> Variable "x" -. small ())
                    ]
            )
        else
            pick
                [
                    fun () -> positive smooth depth
                    fun () -> positive smooth depth
                    binary a a (fun (a, a') (b, b') -> a -. b, Negate(b' -. a'))
                    binary a a (fun (a, a') (b, b') -> (a +. b) *. (a -. b), power a' 2 -. power b' 2)
                    binary a p (fun (a, a') (b, b') -> (a +. b) /. b, a' /. b' +. one)
                    binary p p (fun (a, a') (b, b') -> apply Ln (a /. b), apply Ln a' -. apply Ln b')
                    binary a p (fun (a, a') (b, b') -> Solve(b *. i, a, "i", Reals, []), a' /. b')
                    binary a a (fun (a, a') (b, b') -> Integrate(two *. i, "i", a, b), power b' 2 -. power a' 2)
                    binary a p (fun (a, a') (b, b') ->
                        Limit((a *. i +. one) /. (b *. i +. two), "i", Infinity), a' /. b')
                    unary p (fun (a, a') -> apply Ln (power (Negate a) 2), two *. apply Ln a')
                    unary a (fun (a, a') -> apply Ln (apply Exp a), a')
                    unary a (fun (a, a') -> apply Atanh (apply Tanh a), a')
                    unary a (fun (a, a') -> two *. apply Sinh a, apply Exp a' -. one /. apply Exp a')
                    unary a (fun (a, a') -> Sum(a *. i, "i", one, whole 4), whole 10 *. a')
                    unary a (fun (a, a') -> Limit((apply Exp (a *. i) -. one) /. i, "i", whole 0), a')
                    unary s (fun (a, a') -> Diff(a, "x", 1), slope "x" a')
                    unary s (fun (a, a') -> Diff(a, "p", 1), slope "p" a')
                    unary s (fun (a, a') -> Subs(a, "x", Variable "u"), Expressions.substitute [ "x", Variable "u" ] a')
                    unary s (fun (a, a') -> Limit(a, "x", two), Expressions.substitute [ "x", two ] a')
                    unary s (fun (a, a') ->
                        let atOne = Expressions.substitute [ "x", one ]
                        Series(a, "x", one, 1), atOne a' +. atOne (slope "x" a') *. (Variable "x" -. one))
                    if not smooth then
                        unary a (fun (a, a') -> apply Sqrt (power a 2), apply Abs a')
                        unary a (fun (a, a') -> Power(power a 2, whole 3 /. two), power (apply Abs a') 3)
                        binary a a (fun (a, a') (b, b') -> apply Abs (a *. b), apply Abs a' *. apply Abs b')
                ]

    member _.Identity() : Expr * Expr = any false (random.Next(1, 4))

    member _.Point() : Map<string, float> =
        let size () = exp (3.0 * random.NextDouble() - 1.5)

        Map
            [
                "x", 12.0 * random.NextDouble() - 5.0
                "p", size ()
                "q", size ()
                "u", -size()
                "n", float (random.Next(-3, 4))
            ]

/// The expression with one small change, in each of the ways that a slip of the pen could make it.
let rec internal slips (expr: Expr) : Expr seq =
    seq {
        match expr with
        | Number(digits, places) -> Number(digits + 1I, places)
        | Variable _
        | Pi -> Negate expr
        | Negate a
        | Apply(Abs, a) -> a
        | Add(a, b) -> Subtract(a, b)
        | Subtract(a, b) -> Add(a, b)
        | _ -> ()

        for index, child in List.indexed (Expressions.children expr) do
            for slip in slips child do
                let seen = ref -1

                expr
                |> Expressions.mapChildren (fun part ->
                    seen.Value <- seen.Value + 1
                    if seen.Value = index then slip else part)
    }

/// The value in doubles; NaN if some part is so large or so small that rounding could matter.
let rec internal valueAt (point: Map<string, float>) (expr: Expr) : float =
    let at = valueAt point

    let value =
        match expr with
        | Number(digits, places) -> float digits / 10.0 ** float places
        | Variable name -> point[name]
        | Negate a -> -(at a)
        | Add(a, b) -> at a + at b
        | Subtract(a, b) -> at a - at b
        | Multiply(a, b) -> at a * at b
        | Divide(a, b) -> at a / at b
        | Power(a, b) ->
            let basis, exponent = at a, at b

            if Double.IsNaN(basis + exponent) then
                nan
            else
                basis ** exponent
        | Apply(Sqrt, a) -> sqrt (at a)
        | Apply(Exp, a) -> exp (at a)
        | Apply(Ln, a) -> log (at a)
        | Apply(Abs, a) -> abs (at a)
        | _ -> nan

    if value = 0.0 || (abs value > 1e-4 && abs value < 1e4) then
        value
    else
        nan
