module IsothermsTests

open Expecto
open SpinIceTheory.Comparison
open SpinIceTheory.Sampling

let private crossing guess =
    let requests = Isotherms.Requests(2, 0.2, 0.1, guess, 0.1, 0.02) |> Array.ofSeq
    Isotherms.Of(Simulation.Run requests).[0].Field 6.0

[<Tests>]
let tests =
    testList
        "isotherms"
        [
            // So cold a box depends on (b − 6J)/T alone, so its isotherms cross at 6J whatever its size.
            test "a crossing is found although the guess is off" {
                let point = crossing 6.05
                Expect.isLessThan point.Error 0.002 "the error is far below that of the guess"
                expectWithin (4.0 * point.Error) point.Measured 6.0 "the field"
            }
            test "isotherms that do not cross among their fields give no pass" {
                let judgement = Approximate("b", 1.0).Judge([| crossing 6.5 |], 0.01)
                Expect.equal judgement.Outcome Outcome.Inconclusive judgement.Reason
            }
        ]
