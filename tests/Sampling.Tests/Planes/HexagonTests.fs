module HexagonTests

open Expecto
open SpinIceTheory.Sampling
open Planar

[<Tests>]
let tests =
    testList
        "hexagons"
        [
            for size, activity in List.allPairs [ 2; 3; 4 ] [ 0.2; 1.0; 5.0 ] do
                test $"the density at L = {size}, activity {activity} is that of the enumerated states" {
                    let exact =
                        hexagonCounts size
                        |> average (pown activity) (fun n -> float n / float (size * size))

                    let run =
                        sample HexagonSampler.Sampler 0.02 [ "L", float size; "activity", activity ]

                    agrees 2e-4 exact run["density"]
                }
        ]
