module ActivityIntegralTests

open Expecto
open SpinIceTheory.Comparison

// Free sites: ln Z = ln(1 + a), and the density is a/(1 + a).
let private activities =
    [| for step in 1..12 -> ActivityIntegral.Activity(0.25 * float step, 4.0) |]

let private integralOf (shift: int -> float) =
    let rung i a =
        struct (a, Propagation.Constant(a / (1.0 + a) + shift i, 1e-3))

    ActivityIntegral(Array.mapi rung activities, 4.0, 1)

[<Tests>]
let tests =
    testList
        "activity integral"
        [
            test "it gives the entropy of free sites" {
                for rung, a in Array.indexed activities do
                    let p = a / (1.0 + a)
                    let entropy = (integralOf (fun _ -> 0.0)).LessDensity(rung, log a)
                    expectWithin 2e-6 entropy.Value (-p * log p - (1.0 - p) * log (1.0 - p)) $"S at rung {rung}"
            }

            test "its error allows for the density that enters twice" {
                let entropy shift =
                    (integralOf shift).LessDensity(9, log activities[9])

                let unmoved = entropy (fun _ -> 0.0)

                let response moved =
                    (entropy (fun i -> if i = moved then 1e-3 else 0.0)).Value - unmoved.Value

                let expected =
                    [ 0..11 ] |> List.sumBy (fun moved -> pown (response moved) 2) |> sqrt

                expectWithin
                    (1e-3 * expected)
                    unmoved.Error
                    expected
                    "the error, against moving each density by its own"
            }
        ]
