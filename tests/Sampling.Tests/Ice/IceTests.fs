module IceTests

open System
open System.Numerics
open Expecto
open SpinIceTheory.Sampling
open Boxes

let private ice sampler sweeps size h =
    run (forSweeps sweeps sampler [ "L", float size; "h", h ])

let private matchesCounts size h =
    test $"L = {size}, h = {h}" {
        let result = ice IceSampler.Sampler 100_000L size h
        expectExact (exactIce size h) result
        expectNoWarning result
        Expect.isLessThan result["m"].Error 1e-3 "the error of m"
    }

let private matchesDistribution size h =
    test $"the whole distribution for L = {size}, h = {h}" {
        let result = ice IceSampler.WithHistogram 400_000L size h
        let counts = iceCounts size

        for strings in 0 .. counts.Length - 1 do
            let exact, _ = iceMoments size h (fun n -> if n = strings then 1.0 else 0.0)
            let seen = result.Derive(fun means -> IceSampler.Probability(means, strings))

            // A tail that is due a few visits has no error of its own: allow it 20 visits.
            expectWithin (4.5 * seen.Error + 20.0 / 1e6) seen.Value exact $"the odds of {strings} strings"
            Expect.isLessThan seen.Error 1e-3 "the error"
    }

let private structureFactor (i, j) =
    let intensity state =
        let amplitude =
            spins
            |> Array.mapi (fun site ((x, y, z), _) ->
                Complex.FromPolarCoordinates(sigma state site, Math.PI / 4.0 * float (i * (x + y) + j * z)))
            |> Array.fold (+) Complex.Zero

        amplitude.Magnitude ** 2.0 / 16.0

    List.averageBy intensity

[<Tests>]
let tests =
    testList
        "ice"
        [
            test "the counts give the known values" {
                expectWithin 1e-10 (exactIce 1 0.5).Head 0.2269640666 "m of 16 spins"
                expectWithin 1e-10 (exactIce 2 0.5).Head 0.2405747376 "m of 128 spins"
                expectWithin 1e-10 (List.last (exactIce 1 0.0)) (16.0 / 27.0) "chi of 16 spins"
                expectWithin 1e-10 (List.last (exactIce 2 0.0)) 0.6567241921 "chi of 128 spins"
            }

            for size in [ 1; 2 ] do
                for h in [ 0.0; 1e-9; 0.1; 0.5; 1.0; 2.0; 4.0; -0.5; -3.0 ] do
                    matchesCounts size h

                for h in [ 0.0; 0.5 ] do
                    matchesDistribution size h

            test "128 spins to five digits" {
                let result = ice IceSampler.Sampler 4_000_000L 2 0.5
                expectExact (exactIce 2 0.5) result
                Expect.isLessThan result["m"].Error 2e-5 "the error of m"
            }

            test "chi keeps its digits where a string is a billion times too rare to be seen" {
                let chi = (ice IceSampler.Sampler 50_000L 2 10.0)["chi"]
                expectWithin (4.5 * chi.Error) chi.Value (List.last (exactIce 2 10.0)) "chi"
                Expect.isLessThan chi.Error (0.02 * chi.Value) "the error"
            }

            test "the control variate and the reweighting agree with a plain count, in an odd box" {
                let plain =
                    (ice IceSampler.WithHistogram 200_000L 3 1.35)
                        .Derive(fun means -> List.sum [ for n in 0..36 -> float n * IceSampler.Probability(means, n) ])

                let improved = (ice IceSampler.Sampler 200_000L 3 1.35)["m"]
                let error = Double.Hypot(plain.Error, 54.0 * improved.Error)
                expectWithin (4.5 * error) (54.0 * (1.0 / 3.0 - improved.Value)) plain.Value "the strings"
                Expect.isLessThan (54.0 * improved.Error) plain.Error "the improved error"
            }

            test "16,000 spins agree with the C baseline" {
                // benchmarks/baseline.c, loop 10 0.5 200000.
                let m = (ice IceSampler.Sampler 10_000L 10 0.5)["m"]
                expectWithin (4.5 * Double.Hypot(m.Error, 2.23e-05)) m.Value 0.243518458 "m"
            }

            test "chi from three components in zero field joins chi from one beside it" {
                let zero = (ice IceSampler.Sampler 40_000L 5 0.0)["chi"]
                let beside = (ice IceSampler.Sampler 40_000L 5 1e-6)["chi"]
                expectWithin (4.5 * Double.Hypot(zero.Error, beside.Error)) zero.Value beside.Value "chi"
                Expect.isLessThan zero.Error (0.7 * beside.Error) "the error from three components"
            }

            test "the structure factor of 16 spins" {
                let result = ice IceSampler.WithStructureFactor 200_000L 1 0.0
                let states = [ 0..65535 ] |> List.filter (fun state -> bondSum state = -16.0)
                Expect.equal states.Length 90 "the ice states"

                for i, j in List.allPairs [ -1 .. 3 ] [ 0..3 ] do
                    let seen = result.Derive(fun means -> IceSampler.StructureFactor(means, 1, i, j))
                    expectWithin (4.5 * seen.Error + 1e-12) seen.Value (structureFactor (i, j) states) $"S({i}, {j})"
            }

            for h in [ 1e3; -1e3; Double.MaxValue ] do
                test $"h = {h} is the plateau" {
                    let result = ice IceSampler.Sampler 1000L 3 h
                    expectExact [ float (sign h) / 3.0; 0.0 ] result
                    expectNoWarning result
                }

            test "the smallest field is no field" {
                expectExact (exactIce 2 0.0) (ice IceSampler.Sampler 10_000L 2 Double.Epsilon)
            }

            for name, value in [ "L", 0.0; "L", 2.5; "L", 257.0; "h", infinity; "h", nan ] do
                test $"{name} = {value} is refused" {
                    let values = Map [ "L", 1.0; "h", 0.0 ] |> Map.add name value |> Map.toList

                    expectRefusal<ArgumentException> [ $"{name} = "; "out of range" ] (fun () ->
                        request IceSampler.Sampler values |> ignore)
                }
        ]
