module NumericalCheckTests

open Expecto
open SpinIceTheory

[<Tests>]
let tests =
    testList
        "numerical checks"
        [
            for check in NumericalCheck.All do
                test check.Name {
                    let result = check.Run()
                    Expect.isTrue result.Held result.Finding

                    let skewed =
                        [|
                            for point in result.Points ->
                                NumericalPoint(
                                    point.At,
                                    point.Computed * (1.0 + 3.0 * check.Tolerance),
                                    point.Reference
                                )
                        |]

                    Expect.isFalse (NumericalResult(check, skewed).Held) "three times the tolerance is noticed"
                }
            test "every curve has one, and no two share a name" {
                Expect.sequenceEqual
                    (NumericalCheck.All |> Seq.map _.Curve |> set)
                    (Curve.All |> Seq.map _.Name |> set)
                    "curves"

                Expect.hasLength (NumericalCheck.All |> Seq.distinctBy _.Name) NumericalCheck.All.Count "names"
            }
            test "the misprinted kernel fails the tie of the derived one" {
                let tie =
                    Tie("mean-field.md", "k integer", [ [| struct ("s", 0.7); struct ("k", 0.0) |] ])

                let result = tie.Column("kernel-fourier.G_printed", "G(k)", "").Run()
                Expect.isFalse result.Held result.Finding
                expectWithin 0.005 result.Worst.Error 0.40 "the error"
                Expect.stringContains result.Finding "s = 0.7, k = 0" "it names the point"
            }
            test "Eq. 4.3 typed as printed holds its tie at moderate z, and fails it over the whole range" {
                let typed (at: struct (string * float) array) =
                    let z = TestPoints.Get(at, "z")
                    let x = 2.0 * z / (1.0 + sqrt (1.0 + 8.0 * z * z))

                    log (2.0 * z ** 3.0 / (x * x * (3.0 * z - x))) / 4.0
                    - 3.0 * x * z * log z / (2.0 + 6.0 * x * z)

                let holdsAt fugacities =
                    Tie("bethe.md", "", [ for z in fugacities -> [| struct ("z", z) |] ])
                        .Value("bethe.S", typed, "S", "")
                        .Run()
                        .Held

                Expect.isTrue (holdsAt [ 0.6; 1.7 ]) "moderate"
                Expect.isFalse (holdsAt [ 1e-9 ]) "it cancels"
                Expect.isFalse (holdsAt [ 1e150 ]) "it overflows"
            }
            test "a value that is not a number, or infinite on one side only, fails" {
                for computed, reference in [ nan, 1.0; 1.0, nan; nan, nan; infinity, 1e308; 1e308, infinity ] do
                    let points =
                        [| NumericalPoint([||], 1.0, 1.0); NumericalPoint([||], computed, reference) |]

                    Expect.isFalse (NumericalResult(NumericalCheck.All[0], points).Held) $"{computed}, {reference}"
            }
        ]
