module SimulationTests

open System
open System.Diagnostics
open System.Reflection
open System.Threading
open Expecto
open SpinIceTheory.Sampling
open Boxes

let private ice = IceSampler.Sampler
let private pyrochlore = PyrochloreSampler.Sampler
let private small = [ "L", 2.0; "h", 0.5 ]

/// One request for each update rule, long enough to be split among threads.
let private everyRule () =
    [|
        (request ice small).WithSeconds 0.05
        toError 1e-4 ice [ "L", 3.0; "h", 1.4 ]
        (request pyrochlore [ "L", 2.0; "T", 1.0; "b", 2.0 ]).WithSeconds 0.05
        (request pyrochlore [ "L", 2.0; "T", 0.3; "b", 1.0 ]).WithSeconds 0.05
    |]

let private numbers (results: SampleResult seq) =
    [
        for result in results do
            for estimate in result.Estimates -> $"%.17g{estimate.Value}±%.17g{estimate.Error}/%.17g{estimate.Tau}"
    ]
    |> String.concat " "

let private together threads =
    numbers (Simulation.Run(everyRule (), SamplingOptions(Threads = threads)))

/// The runtime fixes its vector width at start, so this test runs itself again in a process with narrower vectors.
let private sameAtAnyWidth =
    let name, variable = "the vector width changes no number", "SPINICE_TEST_NUMBERS"

    test name {
        let found = together 1

        match Environment.GetEnvironmentVariable variable with
        | null ->
            for switch in [ "DOTNET_EnableAVX512"; "DOTNET_EnableAVX2" ] do
                let arguments =
                    [ Assembly.GetExecutingAssembly().Location; "--filter-test-case"; name ]

                let start = ProcessStartInfo("dotnet", arguments, RedirectStandardOutput = true)
                start.Environment[variable] <- found
                start.Environment[switch] <- "0"
                use child = Process.Start start
                Expect.stringContains (child.StandardOutput.ReadToEnd()) "1 passed, 0 failed" $"with {switch}=0"
        | expected -> Expect.equal found expected "the numbers"
    }

/// Saves a chain part of the way through, and requires the copy to carry on as the original does.
let private survivesSaving (request: SampleRequest) =
    test $"a saved chain carries on alike: {request}" {
        let model = request.Model

        let advance (chain: IChain) =
            let recorder = Recorder(model, 1, 1)
            recorder.Enter 0

            for _ in 1..11 do
                chain.Sweep(recorder, CancellationToken.None)

            recorder.Bin(0, 0).ToArray()

        let original, copy = model.Start.Invoke(Rng 1UL), model.Start.Invoke(Rng 2UL)
        advance original |> ignore
        use saved = new IO.MemoryStream()
        original.Transfer(Archive(saved, false))
        saved.Position <- 0L
        copy.Transfer(Archive(saved, true))
        Expect.equal (advance copy) (advance original) "the sums"
    }

[<Tests>]
let tests =
    testList
        "simulation"
        [
            test "threads and batches change no number" {
                let alone = numbers (everyRule () |> Array.map run)
                Expect.equal (together 5) alone "the numbers"
            }

            sameAtAnyWidth

            test "another seed gives other numbers" {
                let m seed =
                    (runSeeded seed (forSweeps 1000L ice small))["m"]

                Expect.notEqual (m 1).Value (m 2).Value "m"
            }

            yield! everyRule () |> Array.map survivesSaving

            test "sweeps are counted over all replicas" {
                Expect.equal (run (forSweeps 80_000L ice small)).Sweeps 80_000L "a whole number for each replica"
                Expect.equal (run (forSweeps 1001L ice small)).Sweeps 1008L "rounded up"
            }

            test "a hundred times the sweeps give a tenth of the error" {
                let error sweeps =
                    (run (forSweeps sweeps ice small)).["m"].Error

                expectWithin 2.5 (error 8000L / error 800_000L) 10.0 "the ratio"
            }

            test "one sweep gets an answer and a warning" {
                for values in [ [ "L", 4.0; "T", 1.0; "b", 1.0 ]; [ "L", 4.0; "T", 0.3; "b", 0.3 ] ] do
                    let result = run (forSweeps 1L pyrochlore values)
                    Expect.all result.Estimates (fun each -> each.Error > 0.0 && each.Error < 1.0) "the errors"
                    expectWarning "too short" result
            }

            for target in [ 1e-4; 3e-5 ] do
                test $"a target error of {target} is met, and not by far" {
                    let result = run (toError target ice small)
                    expectWithin (0.15 * target) result["m"].Error (0.85 * target) "the error"
                    expectExact (exactIce 2 0.5) result
                }

            test "a target error is met where nothing ever happens" {
                let result = run (toError 1e-7 pyrochlore [ "L", 1.0; "T", 0.1; "b", 9.0 ])
                Expect.isLessThanOrEqual result["m"].Error 1e-7 "the error"
                expectExact (exactPyrochlore 0.1 9.0 1.0) result
            }

            test "a hopeless target is refused" {
                expectRefusal<ArgumentException> [ "out of reach"; "an hour gives" ] (fun () ->
                    run (toError 1e-12 ice small) |> ignore)
            }

            test "a length is positive, and given once" {
                let refuses fragment (make: unit -> SampleRequest) =
                    expectRefusal<ArgumentException> [ fragment ] (make >> ignore)

                refuses "0 sweeps" (fun () -> forSweeps 0L ice small)
                refuses "target error of 0" (fun () -> toError 0.0 ice small)
                refuses "target error of NaN" (fun () -> toError nan ice small)

                refuses "give one of them" (fun () ->
                    SampleRequest(ice, [| struct ("L", 1.0); struct ("h", 0.0) |], Sweeps = 1L, TargetError = 1.0))
            }

            test "a size that cannot fit is refused before anything is allocated" {
                let before = GC.GetAllocatedBytesForCurrentThread()

                expectRefusal<ArgumentException> [ "L=256"; "GB of memory"; "smaller size" ] (fun () ->
                    let huge = request pyrochlore [ "L", 256.0; "T", 1.0; "b", 1.0 ]

                    Simulation.Run([| request ice small; huge |], SamplingOptions(MemoryBytes = 8e9))
                    |> ignore)

                Expect.isLessThan (GC.GetAllocatedBytesForCurrentThread() - before) 1_000_000L "bytes allocated"
            }

            test "a sweep allocates nothing" {
                for request in everyRule () do
                    let chain, recorder =
                        request.Model.Start.Invoke(Rng 1UL), Recorder(request.Model, 1, 1)

                    recorder.Enter 0

                    let allocated _ =
                        let before = GC.GetAllocatedBytesForCurrentThread()

                        for _ in 1..50 do
                            chain.Sweep(recorder, CancellationToken.None)

                        GC.GetAllocatedBytesForCurrentThread() - before

                    // Compiling a method allocates too, so the quietest round counts.
                    Expect.equal (List.min (List.init 4 allocated)) 0L $"bytes allocated by {request}"
            }

            test "progress rises, and the listener can cancel" {
                use source = new CancellationTokenSource()
                let heard = ResizeArray()

                let listener =
                    { new IProgress<SamplingProgress> with
                        member _.Report progress =
                            heard.Add progress.Fraction

                            if heard.Count > 2 && progress.Fraction > 0.0 then
                                source.Cancel()
                    }

                Expect.throwsT<OperationCanceledException>
                    (fun () ->
                        let options = SamplingOptions(Threads = 1, Progress = listener)

                        Simulation.Run(forSweeps 1_000_000_000_000L ice small, options, source.Token)
                        |> ignore)
                    "the run ends"

                Expect.isAscending heard "the fractions"
            }
        ]
