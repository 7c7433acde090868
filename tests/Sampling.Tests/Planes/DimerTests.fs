module DimerTests

open Expecto
open SpinIceTheory.Sampling
open Planar

let private states = lazy (matchings 3)

let private coverings =
    lazy (states.Value |> List.filter (fun dimers -> dimers.Length = 9))

let private share direction dimers =
    float (dimers |> List.filter ((=) direction) |> List.length) / 9.0

[<Tests>]
let tests =
    testList
        "dimers"
        [
            // The last two lie beyond the triangle inequality, where worms turn back.
            for weights in [ [ 1.0; 1.0; 1.0 ]; [ 1.3; 0.8; 1.0 ]; [ 0.5; 2.0; 0.9 ]; [ 1.0; 1.0; 2.5 ] ] do
                test $"densities and winding at weights {weights} are those of the enumerated coverings" {
                    let run =
                        sample DimerSampler.Sampler 0.05 (("L", 3.0) :: List.zip [ "w1"; "w2"; "w3" ] weights)

                    let exactly value =
                        coverings.Value
                        |> average (List.fold (fun product i -> product * weights[i]) 1.0) value

                    for i in 0..2 do
                        agrees 2e-3 (exactly (share i)) run[$"rho{i + 1}"]

                    let winding dimers =
                        [ 0..2 ] |> List.averageBy (fun i -> pown (3.0 * share i dimers - 1.0) 2)

                    agrees 5e-3 (exactly winding) run["W2"]
                }

            test "a frozen run that may have missed a string states an error that covers it" {
                let run = sample DimerSampler.Sampler 0.0002 [ "L", 3.0; "w1", 40.0 ]
                let weight dimers = 40.0 ** (9.0 * share 0 dimers)
                agrees 1e-3 (coverings.Value |> average weight (share 0)) run["rho1"]
                Expect.isNonEmpty run.Warnings "the error is only rough"
            }

            test "pair weights count the states with two monomers" {
                let run = sample DimerSampler.WithPairs 0.05 [ "L", 3.0 ]
                let withPair = states.Value |> List.filter (fun dimers -> dimers.Length = 8)

                run.Derive(fun means -> List.sumBy (fun cell -> DimerSampler.PairWeight(means, cell)) [ 0..8 ])
                |> agrees 0.02 (3.0 * float withPair.Length / 9.0 / float coverings.Value.Length)
            }

            test "two monomers across a hexagon weigh 3√3/2π, from the inverse of Kasteleyn's matrix" {
                let run = sample DimerSampler.WithPairs 0.1 [ "L", 24.0 ]

                let across =
                    [ 0..575 ]
                    |> List.filter (fun cell -> abs (Torus(24).Separation cell - 2.0 / sqrt 3.0) < 1e-9)

                run.Derive(fun means -> across |> List.averageBy (fun cell -> DimerSampler.PairWeight(means, cell)))
                |> agrees 0.006 (3.0 * sqrt 3.0 / (2.0 * System.Math.PI))
            }

            test "two monomers in contact stand in for a dimer, in each of the three directions" {
                let run = sample DimerSampler.WithPairs 0.05 [ "L", 6.0 ]
                let contacts = [ 0..35 ] |> List.filter (fun cell -> Torus(6).Separation cell < 0.6)
                Expect.hasLength contacts 3 "neighbours"

                for cell in contacts do
                    run.Derive(fun means -> DimerSampler.PairWeight(means, cell)) |> agrees 0.01 1.0
            }
        ]
