module PlanarErrorTests

open Expecto
open SpinIceTheory.Sampling
open Planar

// The scatter of 200 runs is known to 5%, so 20% is four errors.
let private seeds = [ 1..200 ]

[<Tests>]
let tests =
    testList
        "planar errors"
        [
            for name, values in
                [
                    "kagome", [ "L", 6.0; "z", 1.0 ]
                    "kagome", [ "L", 6.0; "z", 0.08 ]
                    "kagome", [ "L", 3.0; "z", 4.0 ]
                    "kagome", [ "L", 9.0; "z", 40.0 ]
                    "dimers", [ "L", 6.0; "w1", 1.8 ]
                    "hexagons", [ "L", 6.0; "activity", 2.0 ]
                    "layers", [ "L", 8.0; "N", 4.0; "layers", 3.0 ]
                    "strings", [ "L", 8.0; "y", 0.1; "layers", 2.0 ]
                ] do
                test $"the stated error of {name} {values} matches the scatter over seeds" {
                    let estimates =
                        [
                            for seed in seeds -> (sampleSeeded seed (Sampler.Find name) 0.004 values).Estimates[0]
                        ]

                    let mean = estimates |> List.averageBy _.Value
                    let scatter = estimates |> List.averageBy (fun each -> pown (each.Value - mean) 2)
                    let stated = estimates |> List.averageBy (fun each -> pown each.Error 2)
                    expectWithin 0.2 (sqrt (stated / scatter)) 1.0 "stated over true error"
                }
        ]
