/// The error analysis on x' = ρx + √(1 − ρ²) noise, whose autocorrelation is known exactly.
module AutoregressionTests

open System
open Expecto
open SpinIceTheory.Sampling
open Boxes

type private Chain(rho: float, streams: int, seed: Rng) =
    let mutable rng = seed
    let values = Array.zeroCreate<float> streams

    interface IChain with
        member _.Sweep(recorder, _) =
            for stream in 0 .. streams - 1 do
                let radius = sqrt (-2.0 * log (1.0 - rng.NextDouble()))
                let noise = radius * cos (2.0 * Math.PI * rng.NextDouble())
                let x = rho * values[stream] + sqrt (1.0 - rho * rho) * noise
                values[stream] <- x
                recorder.Record(stream, ReadOnlySpan [| x; x * x |])

        member _.Transfer _ = ()

let private autoregression rho streams equilibration =
    let observables: Func<float array, float> array =
        [| Func<_, _>(fun x -> x[0]); Func<_, _>(fun x -> x[1] - x[0] * x[0]) |]

    let bind _ =
        Model(
            Replicas = streams,
            Streams = streams,
            Series = 2,
            Equilibration = equilibration,
            Bytes = 0.0,
            SweepNanoseconds = 50.0 * float streams,
            Start = (fun rng -> Chain(rho, streams, rng)),
            Observables = observables
        )

    Sampler($"ar-{rho}", "", "", [||], [| Quantity("mean", ""); Quantity("variance", "") |], bind)

let private tau rho = (1.0 + rho) / (2.0 * (1.0 - rho))

let private knowsErrors rho streams =
    test $"errors and times for rho = {rho} in {streams} streams" {
        let sweeps = 200_000.0
        let sampler = autoregression rho streams 300L

        let results =
            [ for seed in 1..6 -> runSeeded seed (forSweeps (int64 sweeps) sampler []) ]

        // x² has variance 2 and autocorrelation ρ².
        for name, spread, time in [ "mean", 1.0, tau rho; "variance", 2.0, tau (rho * rho) ] do
            let error = results |> List.averageBy (fun result -> result[name].Error)
            expectWithin 0.1 (error / sqrt (2.0 * time * spread / sweeps)) 1.0 $"the relative error of the {name}"

            expectWithin
                0.2
                ((results |> List.averageBy (fun result -> result[name].Tau)) / time)
                1.0
                $"the relative tau of the {name}"

        for result in results do
            expectExact [ 0.0; 1.0 ] result
            expectNoWarning result
    }

[<Tests>]
let tests =
    testList
        "autoregression"
        [
            for rho, streams in [ 0.0, 8; 0.8, 1; 0.8, 32; 0.95, 8 ] do
                knowsErrors rho streams

            test "a run of a few autocorrelation times is too short" {
                let result = run (forSweeps 800L (autoregression 0.99 8 1000L) [])
                expectWarning "too short" result
                Expect.isFalse result["mean"].IsReliable "reliable"
                Expect.isFalse (result.Derive(fun means -> means[0])).IsReliable "a derived value is reliable"
            }

            test "so is a run that discarded too little" {
                expectWarning "discarded 62" (run (forSweeps 128_000L (autoregression 0.98 32 10L) []))
            }

            test "the jackknife adds independent runs, and cancels a run against itself" {
                let sample seed =
                    runSeeded seed (forSweeps 20_000L (autoregression 0.5 8 50L) [])

                let first, second = sample 1, sample 2

                let difference (a: SampleResult) b =
                    Jackknife.Of([| a; b |], fun (means: float array array) -> means[0][0] - means[1][0])

                let expected = Double.Hypot(first["mean"].Error, second["mean"].Error)
                expectWithin 1e-12 (difference first second).Error expected "the error of a difference"
                Expect.equal (difference first first).Error 0.0 "the error of nothing"
            }
        ]
