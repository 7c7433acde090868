module HusimiFitTests

open System
open Expecto
open MathNet.Numerics.Distributions
open MathNet.Numerics.Statistics
open SpinIceTheory
open SpinIceTheory.Comparison
open SpinIceTheory.Sampling

let private nominal = Material.Dy2Ti2O7

let private all =
    FitOptions(
        Free =
            (FitParameters.Exchange
             ||| FitParameters.Moment
             ||| FitParameters.Demagnetization)
    )

let private exchange, moment, demag = 1.25, 9.6, 0.2
let private kelvinPerTesla = 0.67171382 * moment

/// What a magnetometer reads at an internal field: the applied field is larger by N μ₀M.
let private reading factor (kelvin, tesla, m: float) =
    let polarization =
        4e-7 * Math.PI * m * moment * 9.27401008e-24 * 16.0 / 10.136e-10 ** 3.0

    Reading(kelvin, tesla + factor * polarization, m, m * moment / nominal.Moment)

let private theory temperatures fields =
    [
        for kelvin, tesla in List.allPairs temperatures fields ->
            kelvin, tesla, Husimi.Solve(kelvin, kelvinPerTesla * tesla, exchange).Magnetization
    ]

let private noisy (random: Random) noise (readings: Reading list) =
    [
        for one in readings ->
            Reading(one.Temperature, one.Field, 0.0, one.Magnetization.Value + Normal.Sample(random, 0.0, noise))
    ]

let private fields = [ 0.05..0.05..2.5 ]
let private isotherms = theory [ 0.5; 1.0; 2.0 ] fields

let private fit options (readings: Reading list) =
    HusimiFit.Run(readings, nominal, options)

let private expectWarning (fragment: string) (result: FitResult) =
    Expect.stringContains (String.Join("\n", result.Warnings)) fragment "the warnings"

let private estimates (result: FitResult) =
    [
        "J", result.Exchange, exchange
        "moment", result.Moment, moment
        "demag", result.Demagnetization, demag
    ]

[<Tests>]
let tests =
    testList
        "Husimi fit"
        [
            test "recovers the parameters of the theory itself, at both signs of the field" {
                let result =
                    theory [ 0.5; 2.0 ] [ -2.0 .. 0.1..2.0 ] |> List.map (reading demag) |> fit all

                for name, found, truth in estimates result do
                    expectWithin 1e-5 found.Value truth name
            }

            test "recovers the parameters of a simulation with noise" {
                let grid = List.allPairs [ 0.8; 1.5; 3.0 ] [ 0.1..0.1..2.5 ]

                let request (kelvin, tesla) =
                    let values =
                        [| struct ("L", 3.0); "T", kelvin; "b", kelvinPerTesla * tesla; "J", exchange |]

                    SampleRequest(Sampler.All |> Seq.find (fun one -> one.Name = "pyrochlore"), values, Sweeps = 3000L)

                let simulated = Simulation.Run(grid |> List.map request |> Array.ofList)

                let result =
                    Seq.zip grid simulated
                    |> Seq.map (fun ((kelvin, tesla), run) -> reading demag (kelvin, tesla, run.Estimates[0].Value))
                    |> List.ofSeq
                    |> noisy (Random 1) 0.001
                    |> fit all

                Expect.isEmpty result.Warnings "a good fit"

                for name, found, truth in estimates result do
                    Expect.isLessThan found.Error.Value 0.02 $"the error of {name}"
                    expectWithin (4.0 * found.Error.Value) found.Value truth name
            }

            // With 100 trials a standard deviation is known to 7%.
            test "its errors are the scatter of repeated experiments" {
                let random = Random 1
                let exact = List.map (reading demag) isotherms
                let results = [ for _ in 1..100 -> fit all (noisy random 0.002 exact) ]

                for name, trials in results |> List.collect estimates |> List.groupBy (fun (name, _, _) -> name) do
                    let pulls =
                        [ for _, found, truth in trials -> (found.Value - truth) / found.Error.Value ]

                    expectWithin 0.4 (Statistics.Mean pulls) 0.0 $"bias of {name}, in errors"
                    expectWithin 0.28 (Statistics.StandardDeviation pulls) 1.0 $"scatter of {name}, in errors"

                expectWithin 0.05 (results |> List.averageBy _.ReducedChiSquared.Value) 1.0 "reduced chi²"
                Expect.isEmpty (results |> Seq.collect _.Warnings) "no false alarm"
            }

            test "a demagnetising factor that is given is held, and one that is left out spoils the fit" {
                let readings = List.map (reading demag) isotherms
                let held = fit (FitOptions(Demagnetization = demag)) readings
                Expect.equal held.Demagnetization (FittedValue(demag, Nullable())) "held"
                expectWithin 1e-5 held.Exchange.Value exchange "J"
                fit (FitOptions()) readings |> expectWarning "poor fit"
            }

            test "finds J from a start that is far off" {
                for start in [ 0.1; 10.0 ] do
                    let material = Material("guess", start, 10.0)
                    let result = HusimiFit.Run(List.map (reading 0.0) isotherms, material)
                    expectWithin 1e-5 result.Exchange.Value exchange $"from {start} K"
            }

            test "cold isotherms cross at the internal field 6J/μ and m = 2/5, and warm ones do not shift that" {
                let result =
                    theory [ 0.41; 0.6; 1.5; 2.0 ] [ 0.02..0.02..2.0 ]
                    |> List.map (reading demag)
                    |> fit all

                expectWithin 0.005 result.Crossing.Field.Value (6.0 * exchange / kelvinPerTesla) "field"
                expectWithin 0.002 result.Crossing.Magnetization.Value 0.4 "m"
                expectWithin 1e-5 result.LimitingCrossingField (6.0 * exchange / kelvinPerTesla) "theory"
            }

            test "isotherms that do not cross have no crossing point" {
                for temperatures in [ [ 0.5 ]; [ 5.0; 10.0 ] ] do
                    let readings = theory temperatures fields |> List.map (reading 0.0)
                    Expect.isNull (fit (FitOptions()) (noisy (Random 1) 0.002 readings)).Crossing $"%A{temperatures}"
            }

            test "groups shuffled readings whose temperature wanders" {
                let random = Random 1

                let wandering =
                    [
                        for kelvin, tesla, m in List.randomShuffleWith random isotherms ->
                            reading 0.0 (kelvin * Normal.Sample(random, 1.0, 0.003), tesla, m)
                    ]

                let found = (fit (FitOptions()) wandering).Isotherms
                Expect.equal [ for kelvin in found -> Math.Round(kelvin, 1) ] [ 0.5; 1.0; 2.0 ] "isotherms"
            }

            test "fits sweeps of the temperature too" {
                let result =
                    theory [ 0.5..0.02..5.0 ] [ 0.1; 0.5; 1.0; 1.5 ]
                    |> List.map (reading 0.0)
                    |> fit (FitOptions())

                Expect.isEmpty result.Isotherms "no isotherms"
                expectWithin 1e-5 result.Exchange.Value exchange "J"
            }

            test "warns when one straight line must give two parameters" {
                theory [ 5.0 ] [ 0.001..0.001..0.03 ]
                |> List.map (reading 0.0)
                |> noisy (Random 1) 1e-5
                |> fit (FitOptions())
                |> expectWarning "J and moment are not separately determined"
            }

            test "data without noise get those warnings too" {
                let exact kelvin fields =
                    [
                        for tesla in fields ->
                            Reading(kelvin, tesla, 0.0, Husimi.Solve(kelvin, nominal.ToKelvin tesla, 1.1).Magnetization)
                    ]

                exact 5.0 [ 0.001..0.001..0.03 ]
                |> fit (FitOptions())
                |> expectWarning "not separately determined"

                exact 1.0 (List.replicate 9 0.0)
                |> fit (FitOptions())
                |> expectWarning "moment is not determined"
            }

            test "warns when saturated readings say nothing of J" {
                theory [ 0.5 ] [ 6.0..0.1..9.0 ]
                |> List.map (reading 0.0)
                |> noisy (Random 1) 0.002
                |> fit (FitOptions())
                |> expectWarning "J is not determined"
            }

            test "warns below the first-order transition, unless those readings are left out" {
                let readings = theory [ 0.3; 1.0 ] fields |> List.map (reading 0.0)
                fit (FitOptions()) readings |> expectWarning "50 readings below 0.4 K"
                let warm = fit (FitOptions(MinTemperature = 0.4)) readings
                Expect.equal (warm.ReadingCount, List.ofSeq warm.Warnings) (50, []) "left out"
            }

            test "warns of a moment that a wrong mass would explain" {
                [ for kelvin, tesla, m in isotherms -> reading 0.0 (kelvin, tesla, 2.0 * m) ]
                |> fit (FitOptions())
                |> expectWarning "--mass"
            }

            test "refuses what cannot be fitted" {
                let readings = List.map (reading 0.0) isotherms

                let refuses fragment action =
                    expectRefusal<ArgumentException> [ fragment ] (action >> ignore)

                refuses "at least 5 readings" (fun () -> fit all readings[..3])
                refuses "--demag" (fun () -> fit (FitOptions(Demagnetization = 4.0)) readings)
                refuses "finite m" (fun () -> fit all (Reading(1.0, 1.0, 1.0, Nullable()) :: readings))
                refuses "--lattice-constant" (fun () -> HusimiFit.Run(readings, Material("mine", 1.0, 10.0), all))
            }
        ]
