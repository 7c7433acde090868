module PyrochloreTests

open System
open Expecto
open SpinIceTheory.Sampling
open Boxes

let private point size t b j =
    request PyrochloreSampler.Sampler [ "L", float size; "T", t; "b", b; "J", j ]

let private usesFlips (request: SampleRequest) =
    request.Model.Replicas = LaneArray.Lanes

let private matchesEnumeration (t, b, j) =
    test $"16 spins at T = {t}, b = {b}, J = {j}" {
        let result = run ((point 1 t b j).WithSeconds 0.025)
        expectExact (exactPyrochlore t b j) result
        Expect.isLessThan result["m"].Error 2e-3 "the error of m"
    }

/// Monte Carlo of 864 spins in a hexagonal box at J = 1.21 K and T = 0.5 K, by H. Kadowaki
/// (github.com/kadowaki-h/MCsimulationSpinIceKagomeIce): b, then m, E and C, each with its error.
let private kadowaki =
    [
        2.5, [ 0.335169, 2.41e-5; -2.03316, 1.35e-4; 0.113067, 2.59e-3 ]
        4.0, [ 0.341021, 3.39e-5; -2.51753, 1.14e-4; 0.135676, 2.21e-3 ]
        6.0, [ 0.364755, 9.56e-6; -3.17024, 1.26e-5; 0.0667442, 2.13e-4 ]
        8.0, [ 0.428726, 8.76e-6; -3.94724, 6.45e-6; 0.0452689, 1.48e-4 ]
        10.0, [ 0.488514, 5.92e-6; -4.96853, 1.62e-5; 0.204816, 6.86e-4 ]
    ]

/// Defects are few enough to feel the size of a kagome plane, so the box has the same planes of 6 × 6 cells.
let private matchesKadowaki (b, published) =
    test $"432 spins agree with Kadowaki at b = {b} K" {
        let result = run ((point 3 0.5 b 1.21).WithSeconds 0.12)
        expectNoWarning result

        for name, (value, error) in List.zip [ "m"; "E"; "C" ] published do
            expectWithin (4.5 * Double.Hypot(error, result[name].Error)) result[name].Value value name
    }

[<Tests>]
let tests =
    testList
        "pyrochlore"
        [
            for t in [ 0.1; 0.2; 0.35; 0.6; 1.0; 3.0 ] do
                for b in [ 0.0; 0.1; 0.6; 3.0; 5.0; 5.6; 6.0; 6.4; 9.0 ] do
                    matchesEnumeration (t, b, 1.0)

            for case in
                [
                    0.5, -2.0, 1.21
                    0.18, -10.8, 1.8
                    0.18, 0.05, 1.8
                    1.0, 0.7, 0.0
                    1.0, 0.0, 0.0
                    1e6, 1e6, 1e6
                    1e6, 1.0, 1.0
                    1e-6, 0.0, 1.0
                    1e-6, 1e-6, 1.0
                    1e-6, 3.0, 1.0
                    1e-6, 6.0, 1.0
                    1e-6, 1e6, 1.0
                    1e-6, 1e-6, 1e6
                ] do
                matchesEnumeration case

            yield! List.map matchesKadowaki kadowaki

            for h in [ 0.0; 0.5; 1.2 ] do
                test $"128 spins at T = 0.1 J are the ice states at h = {h}" {
                    let result = run ((point 2 0.1 (0.1 * h) 1.0).WithSeconds 0.1)

                    for name, exact in List.zip [ "m"; "chi" ] (exactIce 2 h) do
                        expectWithin (4.5 * result[name].Error) result[name].Value exact name
                }

            for t, flipped, wormed in [ 0.1, 5.6, 5.45; 0.5, 4.0, 0.2 ] do
                test $"single flips at b = {flipped} give way to worms at b = {wormed}" {
                    Expect.isTrue (usesFlips (point 3 t flipped 1.0)) "flips"
                    Expect.isFalse (usesFlips (point 3 t wormed 1.0)) "worms"
                }

            test "single flips have forgotten their start where they are slowest, and agree with worms" {
                let flips = point 4 0.1 5.535 1.0

                let worms =
                    PyrochloreSampler.ByWorms(DiamondLattice 4, Couplings(0.1, 5.535, 1.0), 1)

                let byWorms =
                    Sampler("worms", "", "", [||], flips.Sampler.Observables, (fun _ -> worms))

                Expect.isTrue (usesFlips flips) "flips"

                for a, b in
                    Seq.zip (run (flips.WithSeconds 0.01)).Estimates (run (forSweeps 60_000L byWorms [])).Estimates do
                    expectWithin (4.5 * Double.Hypot(a.Error, b.Error)) a.Value b.Value "the two estimates"
            }

            for name, value in [ "T", 0.0; "T", -1.0; "T", 1e-300; "J", -1.0; "b", 1e300 ] do
                test $"{name} = {value} is refused" {
                    let values =
                        Map [ "L", 1.0; "T", 1.0; "b", 0.0 ] |> Map.add name value |> Map.toList

                    expectRefusal<ArgumentException> [ $"{name} = "; "out of range" ] (fun () ->
                        request PyrochloreSampler.Sampler values |> ignore)
                }
        ]
