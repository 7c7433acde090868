module FormTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

let private (-->) (text: string) (expected: string) =
    testCase text (fun () ->
        let context, expr = parse text

        match Prover.derive context expr with
        | Ok derived ->
            let conditions =
                derived.Conditions |> List.map (Checker.conditionText >> (+) " if ")

            Expect.equal (Notation.text (Notation.tidy derived.Form) + String.concat "" conditions) expected "the form"
        | Error obstacle -> failtest obstacle.Reason)

[<Tests>]
let forms =
    testList
        "algebra forms"
        [
            "solve(w = z*(1 - 2*w^2), w) for w > 0, z > 0" --> "(sqrt(8*z^2 + 1) - 1)/(4*z)"
            "1 - x - (1 - x)^2 for x real" --> "x*(1 - x)"
            "x^6 - 1 for x real" --> "(x + 1)*(x - 1)*(x^2 - x + 1)*(x^2 + x + 1)"
            "a^3 - 8*b^3 for a real, b real" --> "(a - 2*b)*(a^2 + 2*a*b + 4*b^2)"
            "(x^2 - 1)/(x - 1) for x real" --> "x + 1 if x != 1"
            "sqrt(8) + sqrt(3 - 2*sqrt(2))" --> "3*sqrt(2) - 1"
            "sqrt(2)*sqrt(3)/4" --> "sqrt(6)/4"
            "ln(2) - ln(5)/4" --> "ln(16/5)/4"
            "exp(x)*exp(-2*x)*1 + 0 for x real" --> "exp(-x)"
            "diff(x^n, x) for x > 0, n real" --> "n*x^(n - 1)"
            "diff(x^3*exp(-a*x), x) for x real, a > 0" --> "x^2*exp(-a*x)*(3 - a*x)"
            "diff(ln(2*cosh(h)), h) for h real" --> "tanh(h)"
            "diff(1/tanh(x) - 1/x, x) for x > 0" --> "1/x^2 - 1/sinh(x)^2"
            "series(tanh(x), x, 0, 5) for x real" --> "x - x^3/3 + 2*x^5/15"
            "series(ln(x), x, 1, 3) for x > 0" --> "x - 1 - (x - 1)^2/2 + (x - 1)^3/3"
            "series(sqrt(x^2 + 1), x, inf, 3) for x > 0" --> "x + 1/(2*x) - 1/(8*x^3)"
            "sum(i^2, i, 1, n) for n integer" --> "n*(n + 1)*(2*n + 1)/6 if n >= 0"
            "sum(r^i, i, 0, n) for n integer, n >= 0, r real"
            --> "(r^(n + 1) - 1)/(r - 1) if r != 1"
            "sum(r^i, i, 0, inf) for r > 0" --> "1/(1 - r) if r < 1"
            "integrate(x^a, x, 0, 1) for a real" --> "1/(a + 1) if a > -1"
            "limit(1/x^2, x, 0) for x real" --> "inf"
        ]
