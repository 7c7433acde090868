module FormulaTests

open System
open Expecto
open SpinIceTheory

let private at (x: float) = [| struct ("x", x) |]

[<Tests>]
let tests =
    testList
        "formula"
        [
            test "a compiled derivative" {
                let slope =
                    Formula.Parse("ln(2*cosh(h/T))", "T > 0").Differentiate("h").Compile("h", "T")

                expectWithin 1e-14 (slope.Invoke(0.3, 2.0)) (tanh 0.15 / 2.0) "slope"
                Expect.isTrue (Double.IsNaN(slope.Invoke(0.3, -2.0))) "outside the assumptions"
            }

            test "every function and operation compiles" {
                let text =
                    "sqrt(x) + exp(-x)*ln(x) - abs(-x)/sinh(x) + cosh(x)^y + tanh(x)^2*atanh(x) + pi/e"

                let x, y = 0.4, 1.7
                let rest = cosh x ** y + tanh x ** 2.0 * Math.Atanh x + Math.PI / Math.E
                let expected = sqrt x + exp -x * log x - x / sinh x + rest
                expectWithin 1e-14 (Formula.Parse(text).Compile([| "y"; "x" |]).Invoke [| y; x |]) expected "compiled"
                expectWithin 1e-14 (Formula.Parse(text).Evaluate(struct ("x", x), struct ("y", y))) expected "precise"
                let curve = Derivation.Parse("let f(x, y) = " + text).ToCurve "f"
                expectWithin 1e-14 (curve.Evaluate(struct ("x", x), struct ("y", y))[0]) expected "curve"
            }

            test "a derivative holds only where its formula has a value" {
                let slope = Formula.Parse("ln(x)").Differentiate("x")
                Expect.equal (string slope) "1/x" "text"
                Expect.isTrue (Double.IsNaN(slope.Compile("x").Invoke -1.0)) "at -1"
            }

            test "evaluation survives cancellation, overflow and underflow" {
                Expect.equal (Formula.Parse("(exp(x) - 1)/x").Evaluate(at 1e-200)) 1.0 "cancellation"
                Expect.equal (Formula.Parse("sqrt(x^2 + x) - x").Evaluate(at 1e300)) 0.5 "overflow"
                Expect.equal (Formula.Parse("x").Evaluate(at -5e-324)) -5e-324 "the least double"
                Expect.equal (Formula.Parse("exp(x)").Evaluate(at 1000.0)) infinity "too large"
                Expect.isTrue (Double.IsNaN(Formula.Parse("1/x").Evaluate(at 0.0))) "a pole"
            }

            test "digits" {
                let digits count (text: string) =
                    Formula.Parse(text).EvaluateDigits(count, struct ("x", "0.1"))

                Expect.equal (digits 30 "pi") "3.14159265358979323846264338328" "pi"
                Expect.equal (digits 5 "-x^20/3") "-3.3333e-21" "a decimal is exact"
                Expect.equal (digits 3 "1 - x^9") "1.00" "a carry"
                Expect.equal (digits 9 "sqrt(2)^2 - 2") "0" "zero"
            }

            test "bad input" {
                expectRefusal<FormatException> [ "Column 2"; "2*x" ] (fun () -> ignore (Formula.Parse "2x"))
                expectRefusal<ArgumentException> [ "'y'" ] (fun () -> ignore (Formula.Parse("x*y").Compile "x"))
                expectRefusal<ArgumentException> [ "'t'" ] (fun () -> ignore (Formula.Parse("x").Differentiate "t"))

                expectRefusal<ArgumentException> [ "x > 0" ] (fun () ->
                    ignore (Formula.Parse("x", "x > 0").Evaluate(at -1.0)))
            }
        ]
