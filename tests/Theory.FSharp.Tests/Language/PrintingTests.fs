module PrintingTests

open System
open Expecto
open SpinIceTheory.Symbolic
open Claims

/// Any shape that the parser can make, sensible or not.
let rec private anyExpression (random: Random) (depth: int) : Expr =
    let part () =
        anyExpression random (depth - 1 - random.Next 2)

    let holding = Variable "x"

    match random.Next(if depth <= 0 then 4 else 20) with
    | 0 -> Number(bigint (random.Next 2000), random.Next(-12, 13))
    | 1 -> Number(bigint (random.Next 10), 0)
    | 2 -> [ Pi; Euler; Infinity ][random.Next 3]
    | 3 -> Variable([ "x"; "β_1"; "y'" ][random.Next 3])
    | 4
    | 5 -> Negate(part ())
    | 6 -> Add(part (), part ())
    | 7 -> Subtract(part (), part ())
    | 8 -> Multiply(part (), part ())
    | 9 -> Divide(part (), part ())
    | 10
    | 11 -> Power(part (), part ())
    | 12 -> Apply(snd Vocabulary.functions[random.Next 8], part ())
    | 13 -> Diff(part (), "x", random.Next(1, 4))
    | 14 -> Subs(part (), "x", part ())
    | 15 -> Limit(part (), "x", part ())
    | 16 -> Series(part (), "x", part (), random.Next 4)
    | 17 -> Sum(part (), "i", part (), part ())
    | 18 -> Integrate(part (), "x", part (), part ())
    | _ ->
        Solve(
            holding,
            part (),
            "x",
            Integers,
            [
                {
                    Left = holding
                    Comparison = NotEqual
                    Right = part ()
                }
            ]
        )

let private latex (text: string) (expected: string) =
    testCase text (fun () ->
        let written =
            (Latex.term (Parser.term text)).Replace("\\mathopen{}", "").Replace("\\mathclose{}", "")

        Expect.equal (written.Replace(" ", "")) (expected.Replace(" ", "")) "LaTeX")

let private exports name (export: Document -> string) (text: string) (fragments: string list) =
    testCase name (fun () ->
        let document = read (text.Replace("; ", "\n"))
        Expect.isEmpty document.Complaints "no mistakes"
        let exported = export document

        for fragment in fragments do
            Expect.stringContains exported fragment "exported")

let private awkward =
    "assume lambda > 0, λ > 0, E > 0, y0 > 0, i integer, a_b_c real; let sp = 1/2 + 0.25*E; "
    + "claim a\\b \"*) \\input{x} $_ é\\\": sp*lambda*λ = exp(-y0^2)*i + a_b_c"

[<Tests>]
let tests =
    testList
        "printing"
        [
            test "printing and parsing returns the same expression" {
                for seed in 1..3000 do
                    let expr = anyExpression (Random seed) 5
                    let text = Notation.text expr
                    Expect.equal (snd (parse (text + " for x real, β_1 real, y' real"))) expr text
            }

            latex "-1/2 + 2*3^x" @"-\frac{1}{2} + 2 \cdot 3^{x}"
            latex "a - (b - c)*(-d)" @"a - \left(b - c\right)\,\left(-d\right)"
            latex "(-x)^2 + (a/b)^(1/3)" @"\left(-x\right)^{2} + \left(\frac{a}{b}\right)^{1/3}"
            latex "exp(-E_s/(2*T))" @"e^{-E_{s}/\left(2\,T\right)}"
            latex "e*exp(x)" @"e\,\exp\left(x\right)"
            latex "xi_RG*y0*κ*1.5e-30" @"\xi_{\mathrm{RG}}\,y_{0}\,{\kappa} \cdot 1.5 \times 10^{-30}"
            latex "sum(i + 1, i, 1, n)*n" @"\left(\sum_{i = 1}^{n} \left(i + 1\right)\right)\,n"
            latex "sinh(h)^2" @"\sinh^{2}\left(h\right)"
            latex "diff(F, z, 2)" @"\frac{\partial^{2} F}{\partial {z}^{2}}"

            exports
                "SymPy"
                SymPy.export
                awkward
                [
                    "sp_ = sp.S(1)/2 + sp.S(25)/100*E"
                    "sp.Eq(sp_*lambda_*lambda__, sp.exp(-y0**2)*i + a_b_c, evaluate=False)"
                    "\"*) \\u005cinput{x} $_ \\u00e9\\u005c\""
                ]
            exports
                "Mathematica"
                Mathematica.export
                awkward
                [
                    "sp = 1/2 + (25/100)*vE;"
                    "sp*lambda*lambdax == Exp[-y0^2]*i + abc"
                    "Element[i, Integers]"
                    "\"*) \\:005cinput{x} $_ \\:00e9\\:005c\""
                ]
            exports
                "AngouriMath"
                AngouriMath.export
                awkward
                [
                    "(1/2 + 25/100*E)*lambda*lambda_v = e^(-(y_0^2))*i_v + a_bc provided"
                    "i_v in ZZ"
                ]
            exports "LaTeX" LatexDocument.export awkward [ @"(*) \textbackslash{}input\{x\} \$\_ é\textbackslash{})" ]
            exports
                "a symbol is positive only if it always is"
                SymPy.export
                "claim a: p = p for p > 0; claim b: x = x for x > 0; claim c: x = x for x < 0"
                [ "\"p\", positive=True"; "\"x\", real=True" ]
            exports
                "the side of a limit"
                SymPy.export
                "claim a: limit(x, x, 1) = 1 for x < 1; claim b: limit(x, x, 1) = 1 for x > 0"
                [ "sp.Limit(x, x, 1, \"-\")"; "sp.Limit(x, x, 1, \"+-\")" ]
            exports
                "what AngouriMath cannot spell is derived"
                AngouriMath.export
                "claim a: sum(k, k, 1, 4) = limit(diff(x^2, x, 2), x, -inf)  for x real"
                [ "10 = limit(derivative(derivative(x^2, x), x), x, -oo)" ]
        ]
