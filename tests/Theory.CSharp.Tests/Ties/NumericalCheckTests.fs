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
            test "a value that is not a number, or infinite on one side only, fails" {
                for computed, reference in [ nan, 1.0; 1.0, nan; nan, nan; infinity, 1e308; 1e308, infinity ] do
                    let points =
                        [| NumericalPoint([||], 1.0, 1.0); NumericalPoint([||], computed, reference) |]

                    Expect.isFalse (NumericalResult(NumericalCheck.All[0], points).Held) $"{computed}, {reference}"
            }
        ]
