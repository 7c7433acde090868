module KagomeTests

open Expecto
open SpinIceTheory.Sampling
open Planar

let private kagome size z seconds =
    sample KagomeSampler.Sampler seconds [ "L", float size; "z", z ]

let private dimerCounts =
    [|
        for size in 1..3 -> lazy (matchings size |> List.map (List.length >> float))
    |]

let private exactly size (z: float) value =
    dimerCounts[size - 1].Value |> average (fun n -> z ** (2.0 * n)) value

[<Tests>]
let tests =
    testList
        "kagome"
        [
            for size, z in List.allPairs [ 1; 2; 3 ] [ 1e-3; 0.01; 0.05; 0.7; 1.0; 4.0; 4.5; 30.0; 1e4 ] do
                test $"m at L = {size}, z = {z} is that of the enumerated states" {
                    let m = exactly size z (fun n -> 0.5 - n / float (6 * size * size))
                    agrees (0.02 * min (m - 1.0 / 3.0) (0.5 - m)) m ((kagome size z 0.03)["m"])
                }

            // From transfer matrices on strips 10 to 14 cells wide.
            for z, m in
                [
                    0.25, 0.475959165863
                    0.5, 0.440923637983
                    1.0, 0.399915226959
                    2.0, 0.369494644
                    4.0, 0.351583
                ] do
                test $"m at L = 16, z = {z} is that of the infinite lattice" {
                    let run = kagome 16 z 0.1
                    Expect.isEmpty run.Warnings "the run is long enough"
                    agrees 1.5e-5 m run["m"]
                }

            test "a lattice that is counted while it is still updated gives the same m" {
                agrees 1e-5 0.399915226959 ((kagome 70 1.0 0.03)["m"])
            }

            test "worms carry on from single flips" { agrees 5e-5 0.351583 ((kagome 16 4.000001 0.3)["m"]) }

            test "the extremes of z give the two plateaux" {
                for z, m in [ 1e-300, 0.5; 1e-9, 0.5; 1e12, 1.0 / 3.0; 1e300, 1.0 / 3.0 ] do
                    let run = kagome 6 z 0.005
                    expectWithin 1e-15 run["m"].Value m $"m at z = {z}"
                    Expect.isEmpty run.Warnings "no run could do better"
            }

            test "the histogram is the distribution of the number of dimers" {
                let run = sample KagomeSampler.WithHistogram 0.05 [ "L", 3.0; "z", 0.9 ]

                for dimers in 0..9 do
                    run.Derive(fun means -> KagomeSampler.Probability(means, dimers))
                    |> agrees 3e-4 (exactly 3 0.9 (fun n -> if n = float dimers then 1.0 else 0.0))
            }
        ]
