module DerivationTests

open System
open System.IO
open System.Reflection
open System.Threading
open Expecto
open SpinIceTheory

let private text =
    "# Title\n\nFirst.\n\n```spinice\nassume x real\n# A remark.\nshow (x + x)/2\n"
    + "erratum root \"Eq. 1\": sqrt(x^2)\n  = x\n```\nLast.\n"

[<Tests>]
let tests =
    testList
        "derivation"
        [
            test "blocks keep the order of the file" {
                let verification = Derivation.Parse(text, "a.md").Verify()

                let describe (block: DerivationBlock) =
                    match block with
                    | :? ClaimResult as claim -> $"{claim.Line} {claim.Name} ({claim.Label}) {claim.Verdict}"
                    | :? StatementBlock as step -> $"{step.Line} {step.Kind} {step.Detail}"
                    | prose -> (prose :?> ProseBlock).Markdown

                let expected =
                    [
                        "# Title\n\nFirst."
                        "6 Assume "
                        "A remark."
                        "8 Show x"
                        "9 root (Eq. 1) Refuted"
                        "Last."
                    ]

                Expect.sequenceEqual (Seq.map describe verification.Blocks) expected "blocks"
                Expect.equal verification.Derivation.Title "Title" "title"
                Expect.isTrue verification.Passed "passed"
                let claim = verification.Claims[0]
                Expect.equal claim.Latex @"\sqrt{x^{2}} = x" "LaTeX"
                let point = Formula.Parse(claim.Point["x"]).Evaluate()
                expectWithin 1e-5 (float claim.Right) point "right side"
                expectWithin 1e-5 (float claim.Left) -point "left side"
            }

            test "progress and cancellation" {
                use source = new CancellationTokenSource()
                let reported = ResizeArray()

                let progress =
                    { new IProgress<float> with
                        member _.Report share =
                            reported.Add share
                            source.Cancel()
                    }

                let derivation = Derivation.Parse "claim a: 1 = 1\nclaim b: 2 = 2"

                Expect.throwsT<OperationCanceledException>
                    (fun () -> ignore (derivation.Verify(progress, source.Token)))
                    "stops"

                Expect.sequenceEqual reported [ 0.5 ] "after the first of two"
            }

            test "a curve takes its ranges from the assumptions" {
                let curve =
                    Derivation.Parse("assume 0 < z, z <= 2\nlet f(n) = z^n for n integer").ToCurve "f"

                let ranges =
                    curve.Parameters
                    |> Seq.map (fun parameter -> parameter.Name + ": " + parameter.Range)

                Expect.sequenceEqual ranges [ "n: a whole number"; "z: a number above 0, up to 2" ] "ranges"
            }

            test "a curve keeps its digits where doubles lose them" {
                let curve = Derivation.Parse("let f(x) = (cosh(x) - 1)/x^2").ToCurve "f"

                for x in [ 1e-3; 1e-6; 1e-9; 1e-200 ] do
                    expectWithin 1e-11 (curve.Evaluate(struct ("x", x))[0]) (0.5 + x * x / 24.0) $"at {x}"
            }

            test "a condition of the closed form can hold calculus" {
                let curve = Derivation.Parse("let f(x) = 1/diff(x^3 - 3*x, x)").ToCurve "f"
                expectWithin 1e-15 (curve.Evaluate(struct ("x", 2.0))[0]) (1.0 / 9.0) "at 2"
                Expect.isTrue (Double.IsNaN(curve.Evaluate(struct ("x", 1.0))[0])) "at the pole"
            }

            test "a sum without a closed form is done at each point" {
                let curve =
                    Derivation.Parse("let H(n) = sum(1/k, k, 1, n) for n integer, n > 0").ToCurve "H"

                expectWithin 1e-15 (curve.Evaluate(struct ("n", 4.0))[0]) (25.0 / 12.0) "H(4)"
            }

            test "a definition is refused by the wrong name, or from a file with a mistake" {
                let find (text: string) name () =
                    ignore (Derivation.Parse(text).Definition name)

                expectRefusal<ArgumentException> [ "did you mean 'energy'" ] (find "let energy = 1" "enrgy")
                expectRefusal<InvalidDataException> [ "text:2:" ] (find "let a = 1\nassume 2x > 0" "a")
            }

            test "the built-in derivations are the files of the repository" {
                let files =
                    Directory.GetFiles(Path.Combine(repositoryRoot, "derivations"), "*.md")
                    |> Seq.map Path.GetFileName

                Expect.sequenceEqual (Derivation.BuiltIn |> Seq.map _.Name |> Seq.sort) (Seq.sort files) "names"
            }

            test "no F# type is exposed" {
                let rec isFSharp (used: Type) =
                    let home = used.Assembly.GetName().Name

                    home = "FSharp.Core"
                    || home = "SpinIceTheory.Symbolic"
                    || Array.exists isFSharp used.GenericTypeArguments

                for exposed in typeof<Derivation>.Assembly.GetExportedTypes() do
                    for method in
                        exposed.GetMethods(BindingFlags.Public ||| BindingFlags.Instance ||| BindingFlags.Static) do
                        let types =
                            method.GetParameters()
                            |> Array.map _.ParameterType
                            |> Array.append [| method.ReturnType |]

                        Expect.isFalse (Array.exists isFSharp types) $"{exposed.Name}.{method.Name}"
            }
        ]
