module MeaningTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

/// The last statement, a `show`, must stand for this expression.
let private means (text: string) (expected: string) =
    testCase text (fun () -> Expect.equal (Notation.text (snd (shown (text.Replace("; ", "\n"))))) expected "meaning")

[<Tests>]
let tests =
    testList
        "meaning"
        [
            means "show 2^3^2" "2^(3^2)"
            means "show -(x + 1)^2 - (1 - x) for x real" "-(x + 1)^2 - (1 - x)"
            means "show 1/2*x/(3*x) + 1.50 + 1e-3 + 2.5e30 for x > 0" "1/2*x/(3*x) + 1.50 + 0.001 + 2.5e30"
            means "assume x real, y real; let f(x, y) = x - y; show f(y, x)" "y - x"
            means "assume x real; let a = x + 1; let f(x) = a*x; show f(2)" "(x + 1)*2"
            means "assume i real; let f(a) = sum(a*i, i, 1, 3); show f(i)" "sum(i*i', i', 1, 3)"
            means "assume x real; let f(y) = integrate(x*y, x, 0, y); show f(x)" "integrate(x'*x, x', 0, x)"
            means "let g(x) = diff(x^2, x); show g(3)" "subs(diff(x'^2, x'), x', 3)"
            means "let g(x) = diff(x^2, x); show g(w) for w > 0" "diff(w^2, w)"
            means "assume x real; let g(a) = diff(a*x, x); show g(x)" "subs(diff(x*x', x'), x', x)"
            means "assume x > 0; let g(a) = limit(a*x, x, 0); show g(x)" "subs(limit(a'*x, x, 0), a', x)"
            means "assume z > 0; let F = ln(z); show subs(F, z, 1)" "subs(ln(z), z, 1)"
            means "let r = solve(w^2 = 2, w) for w > 0; show r for w < 0" "solve(w^2 = 2, w, w > 0)"
            means "let r(a) = solve(w^2 = a, w) for w > 0; show r(w) for w > 1" "solve(w'^2 = w, w', w' > 0)"
            means "show solve(2*n = 4, n) for n integer" "solve(2*n = 4, n, n integer)"
            means "let a = e; assume e > 0; show a + e" "exp(1) + e"
            means "let a = 1; let a = 1; show a" "1"

            test "e is the constant in x > e, and a variable in e > 0" {
                Expect.equal (snd (parse "e for x > e")) Euler "constant"
                Expect.equal (snd (parse "e for 0 < e < 1")) (Variable "e") "variable"
            }

            test "for lasts for one statement" {
                let context, _ = shown "assume x real\nshow x for x > 0, y > 0\nshow x"

                Expect.equal
                    context
                    {
                        Variables = [ "x", Reals ]
                        Assumptions = []
                    }
                    "context"
            }

            test "a definition keeps the side of its limit" {
                let context, expr =
                    shown "assume x real\nlet right = limit(abs(x)/x, x, 0) for x > 0\nshow right"

                Expect.equal (Notation.text expr) "limit(abs(x_right)/x_right, x_right, 0)" "its own variable"
                Expect.equal (List.map Notation.relationText context.Assumptions) [ "x_right > 0" ] "x stays free"
            }
        ]
