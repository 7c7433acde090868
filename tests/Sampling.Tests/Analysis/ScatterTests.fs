/// Stated errors against the true deviations from exact values, over many seeds.
module ScatterTests

open Expecto
open SpinIceTheory.Sampling
open Boxes

// The scatter of 200 runs is known to 5%.
let private overSeeds request =
    [| for seed in 1..200 -> runSeeded seed request |]

let private rootMeanSquare values =
    values |> Array.averageBy (fun x -> x * x) |> sqrt

let private isHonest name (exact: float list) request =
    test $"errors match the scatter: {name}" {
        let results = overSeeds request

        for i, value in List.indexed exact do
            let estimates = results |> Array.map _.Estimates[i]

            let scatter =
                rootMeanSquare (estimates |> Array.map (fun each -> each.Value - value))

            let stated = rootMeanSquare (estimates |> Array.map _.Error)
            expectWithin 0.2 (scatter / stated) 1.0 $"scatter over error for {request.Sampler.Observables[i].Name}"
    }

/// A run that is due a few rare events at most must warn, and its errors must still cover the truth.
let private admitsRarity name (exact: float list) request =
    test $"too few events are admitted: {name}" {
        for seed in 1..40 do
            let result = runSeeded seed request
            expectWarning "too rarely" result
            expectExact exact result
            Expect.all result.Estimates (fun each -> each.Error > 0.0) "no error is zero"
    }

let private ice size h = [ "L", float size; "h", h ]

let private cell t b = [ "L", 1.0; "T", t; "b", b ]

[<Tests>]
let tests =
    let pyrochlore = PyrochloreSampler.Sampler

    testList
        "scatter"
        [
            isHonest "ice in zero field" (exactIce 2 0.0) (forSweeps 2000L IceSampler.Sampler (ice 2 0.0))
            isHonest "ice in a field" (exactIce 2 0.5) (forSweeps 2000L IceSampler.Sampler (ice 2 0.5))
            isHonest "a very short run" (exactIce 2 0.5) (forSweeps 100L IceSampler.Sampler (ice 2 0.5))
            isHonest "a target error" (exactIce 1 0.5) (toError 2e-3 IceSampler.Sampler (ice 1 0.5))
            isHonest "rare strings, reweighted" (exactIce 2 3.0) (forSweeps 2000L IceSampler.Sampler (ice 2 3.0))
            isHonest "rare strings, counted" (exactIce 2 1.9) (forSweeps 8000L IceSampler.WithHistogram (ice 2 1.9))
            isHonest "single flips" (exactPyrochlore 1.0 2.0 1.0) (forSweeps 100_000L pyrochlore (cell 1.0 2.0))
            isHonest "worms" (exactPyrochlore 0.35 0.3 1.0) (forSweeps 20_000L pyrochlore (cell 0.35 0.3))
            isHonest "rare defects" (exactPyrochlore 0.2 3.0 1.0) (forSweeps 60_000L pyrochlore (cell 0.2 3.0))

            admitsRarity "strings" (exactIce 2 2.6) (forSweeps 4000L IceSampler.WithHistogram (ice 2 2.6))
            admitsRarity "defects" (exactPyrochlore 0.17 3.0 1.0) (forSweeps 20_000L pyrochlore (cell 0.17 3.0))
            admitsRarity "cold strings" (exactPyrochlore 0.1 0.4 1.0) (forSweeps 10_000L pyrochlore (cell 0.1 0.4))
            admitsRarity "saturation" (exactPyrochlore 0.1 8.0 1.0) (forSweeps 50_000L pyrochlore (cell 0.1 8.0))
        ]
