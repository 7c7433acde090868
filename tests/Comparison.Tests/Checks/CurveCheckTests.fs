module CurveCheckTests

open System
open Expecto
open SpinIceTheory
open SpinIceTheory.Comparison

let private ice = Sampling.Sampler.Find "ice"

/// The 90 ice states of 16 spins: 9, 24, 24, 24 and 9 have m = −1/3, −1/6, 0, 1/6 and 1/3.
let private sixteenSpins h =
    let states = List.zip [ -2.0 .. 2.0 ] [ 9.0; 24.0; 24.0; 24.0; 9.0 ]

    let mean f =
        states
        |> List.sumBy (fun (n, count) -> f (n / 6.0) * count * exp (16.0 * h * n / 6.0))

    mean id / mean (fun _ -> 1.0)

let private curveOf (formula: float -> float) =
    let evaluate = Func<float array, float array>(fun values -> [| formula values[0] |])
    Curve("guess", "", "", [| Parameter("h", "field") |], [| Quantity("guess", "") |], evaluate)

let private fields values : struct (string * float) seq list =
    [ for h in values -> [ struct ("L", 1.0); struct ("h", h) ] ]

let private checkOf formula tolerance : Check =
    CurveCheck(curveOf formula, ice, fields [ 0.2; 0.5 ], null, Option.toNullable tolerance, Sweeps = 100_000L)

let private run (check: Check) = CheckRunner.Run([ check ]).[0]

let private refuses fragments points observable tolerance =
    expectRefusal<ArgumentException> fragments (fun () ->
        CurveCheck(curveOf id, ice, points, observable, Option.toNullable tolerance)
        |> ignore)

[<Tests>]
let tests =
    testList
        "curve check"
        [
            test "the exact curve passes, with its points and a residual panel" {
                let result = run (checkOf sixteenSpins None)
                Expect.isTrue result.Passed result.Reason
                expectWithin 1e-9 result.Points[1].Theory 0.2269640666 "the prediction at h = 0.5"
                Expect.equal result.Figures[0].Panels[0].X.Label "h" "the varying parameter is the axis"
                Expect.isTrue result.Figures[0].Panels[1].IsResidual "residuals are drawn"
            }
            test "a curve that is 0.02 off passes only with a tolerance that allows it" {
                let outcome tolerance =
                    (run (checkOf (fun h -> sixteenSpins h + 0.02) tolerance)).Outcome

                Expect.equal (outcome None) Outcome.Failed "exact"
                Expect.equal (outcome (Some 0.01)) Outcome.Failed "tight"
                Expect.equal (outcome (Some 0.03)) Outcome.Passed "loose"
            }
            test "a run that is too short does not pass" {
                let result =
                    run (CurveCheck(curveOf sixteenSpins, ice, fields [ 0.5 ], Sweeps = 50L))

                Expect.equal result.Outcome Outcome.Inconclusive result.Reason
            }
            test "a check's numbers do not depend on its company" {
                let other =
                    CurveCheck(curveOf sixteenSpins, ice, fields [ 0.1; 0.5 ], Sweeps = 100_000L)

                let check = checkOf sixteenSpins None

                let measured (result: CheckResult) =
                    [ for point in result.Points -> point.Measured, point.Error ]

                let together =
                    CheckRunner.Run([ other; check ], options = Sampling.SamplingOptions(Threads = 1))

                Expect.equal (measured together[1]) (measured (run check)) "alone and in a batch"
            }
            test "bad input is refused before any simulation" {
                refuses [ "'q'"; "h and L" ] [ [ struct ("q", 1.0) ] ] null None
                refuses [ "needs L" ] [ [ struct ("h", 1.0) ] ] null None
                refuses [ "no observable 'E'" ] (fields [ 0.5 ]) "E" None
                refuses [ "tolerance" ] (fields [ 0.5 ]) null (Some -1.0)
                refuses [ "no point" ] [] null None
            }
        ]
