module RunFolderTests

open System
open System.Collections.Concurrent
open System.IO
open System.Threading
open Expecto
open SpinIceTheory.Sampling

let private watchedWalk onSweep sites sweeps =
    SampleRequest(Walk.sampler onSweep, struct ("sites", sites), Sweeps = Nullable(sweeps: int64))

let private walk = watchedWalk ignore

let private batch =
    [|
        for sites in [ 3.0; 5.0; 7.0 ] do
            walk sites 4000L
        SampleRequest(Walk.sampler ignore, struct ("sites", 4.0), TargetError = Nullable 0.02)
    |]

let private numbers (results: SampleResult seq) =
    [
        for result in results do
            for estimate in result.Estimates -> estimate.Value, estimate.Error, estimate.Tau
    ]

let private simulate (requests: SampleRequest array) (folder: RunFolder) =
    Simulation.Run(requests, SamplingOptions(RunFolder = folder, Threads = 1))
    |> numbers

let private expected = lazy (simulate batch null)

/// The numbers, and what the run had to say about its folder.
let private simulateAndListen requests path =
    let notes = ConcurrentQueue<string>()

    let result =
        simulate requests (RunFolder(path, Notify = Action<string> notes.Enqueue))

    result, String.Join("\n", notes)

let private home path = Path.Combine(path, "spinice-run")

let private units path =
    Directory.GetFiles(home path, "*.unit") |> Array.sort

let private snapshot path =
    [
        for file in Directory.GetFiles(path, "*", SearchOption.AllDirectories) |> Array.sort ->
            file, File.ReadAllBytes file, File.GetLastWriteTimeUtc file
    ]

let private withFinishedRun action () =
    withFolder (fun path ->
        Expect.equal (simulate batch (RunFolder path)) expected.Value "a folder changes no number"
        action path)

let private flip offset file =
    let bytes = File.ReadAllBytes file
    bytes[offset bytes.Length] <- bytes[offset bytes.Length] ^^^ 2uy
    File.WriteAllBytes(file, bytes)

let private damages: (string * (string -> unit)) list =
    [
        "a flipped bit", flip (fun length -> length / 2)
        "a flipped format number", flip (fun _ -> "spinice-run ".Length)
        "a lost end", (fun file -> File.WriteAllBytes(file, (File.ReadAllBytes file)[..99]))
        "an added end", (fun file -> File.AppendAllText(file, "x"))
        "no bytes", (fun file -> File.WriteAllText(file, ""))
    ]

[<Tests>]
let tests =
    testList
        "run folder"
        [
            testCase "finished work is read and not done again"
            <| withFinishedRun (fun path ->
                let before = snapshot path
                Expect.equal (simulate batch (RunFolder path)) expected.Value "the same numbers"
                Expect.equal (snapshot path) before "no file was written")

            for name, damage in damages do
                testCase $"a file with {name} is named and redone"
                <| withFinishedRun (fun path ->
                    let files = [ (units path)[0]; Path.Combine(home path, "parameters.txt") ]
                    let intact = List.map File.ReadAllBytes files
                    List.iter damage files
                    let result, notes = simulateAndListen batch path
                    Expect.equal result expected.Value "the same numbers"
                    Expect.equal (List.map File.ReadAllBytes files) intact "the files are whole again"

                    for file in files do
                        Expect.stringContains notes $"{file} is damaged" "named")

            testCase "one unit's file is not taken for another's"
            <| withFinishedRun (fun path ->
                File.Copy((units path)[0], (units path)[1], true)
                Expect.equal (simulate batch (RunFolder path)) expected.Value "the same numbers")

            testCase "other parameters and other seeds are refused, even when the list of them is lost"
            <| withFinishedRun (fun path ->
                let before = snapshot path

                expectRefusal<InvalidDataException> [ path; "sites=3 sweeps=4000 where"; "sweeps=5000)" ] (fun () ->
                    simulate [| walk 3.0 5000L |] (RunFolder path) |> ignore)

                expectRefusal<InvalidDataException> [ "seed=1 where this has seed=2" ] (fun () ->
                    Simulation.Run(batch, SamplingOptions(RunFolder = RunFolder path, Seed = 2UL))
                    |> ignore)

                Expect.equal (snapshot path) before "nothing was touched"
                File.Delete(Path.Combine(home path, "parameters.txt"))

                expectRefusal<InvalidDataException> [ "other parameters" ] (fun () ->
                    simulate batch[1..] (RunFolder path) |> ignore))

            testCase "a newer format is refused and left alone"
            <| withFinishedRun (fun path ->
                RunFile(2, "9.0.0", "0", "parameters.txt").Write(home path, ignore)

                expectRefusal<InvalidDataException> [ "format 2"; "9.0.0" ] (fun () ->
                    simulate batch (RunFolder path) |> ignore))

            testCase "a write that fails half way leaves the old file and no draft"
            <| withFinishedRun (fun path ->
                let before = snapshot path
                let store = FolderStore(RunFolder path, SamplingOptions.DefaultSeed, batch)

                let fillDisk (file: Stream) =
                    file.Write(Array.zeroCreate<byte> 100_000, 0, 100_000)
                    raise (IOException "No space left on device")

                expectRefusal<IOException> [ path; "No space"; "same command" ] (fun () ->
                    store.Save(Path.GetFileNameWithoutExtension((units path)[0]), fillDisk))

                Expect.equal (snapshot path) before "the folder is as it was")

            testCase "a user's files stay, and only stale drafts go"
            <| withFinishedRun (fun path ->
                let stale, fresh = (units path)[0] + ".a.draft", (units path)[0] + ".b.draft"

                let own =
                    [
                        Path.Combine(path, "parameters.txt")
                        Path.Combine(home path, "thesis.draft")
                    ]

                for file in stale :: own do
                    File.WriteAllText(file, "mine")
                    File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays -1.0)

                File.WriteAllText(fresh, "being written")
                simulate batch (RunFolder path) |> ignore
                Expect.equal (List.map File.ReadAllText own) [ "mine"; "mine" ] "kept"
                Expect.equal (File.Exists stale, File.Exists fresh) (false, true) "drafts")

            test "shards share the work, and the plain run does what is missing" {
                withFolder (fun path ->
                    let counts =
                        [
                            for index in [ 3; 1 ] do
                                Expect.isEmpty (simulate batch (RunFolder(path, Shard = Shard(index, 3)))) "no results"
                                (units path).Length
                        ]

                    Expect.equal (simulate batch (RunFolder path)) expected.Value "the same numbers"
                    Expect.isTrue (0 < counts[0] && counts[0] < counts[1] && counts[1] < (units path).Length) "shares")
            }

            test "a run that is cancelled again and again repeats no sweep" {
                let sweeps = ref 0
                let counted () = sweeps.Value <- sweeps.Value + 1
                let whole = simulate [| watchedWalk counted 9.0 4000L |] null
                let needed = sweeps.Value
                sweeps.Value <- 0

                withFolder (fun path ->
                    for limit in [ 50; 1234; 3000 ] do
                        use stop = new CancellationTokenSource()

                        let interrupt () =
                            counted ()

                            if sweeps.Value = limit then
                                stop.Cancel()

                        let options = SamplingOptions(RunFolder = RunFolder path, Threads = 1)

                        expectRefusal<OperationCanceledException> [] (fun () ->
                            Simulation.Run(watchedWalk interrupt 9.0 4000L, options, stop.Token) |> ignore)

                    Expect.equal
                        (simulate [| watchedWalk counted 9.0 4000L |] (RunFolder path))
                        whole
                        "the same numbers"

                    Expect.equal sweeps.Value needed "the sweeps of all attempts together")
            }

            test "a crash loses only the work since the last checkpoint" {
                let sweeps = ref 0

                let crash () =
                    sweeps.Value <- sweeps.Value + 1

                    if sweeps.Value = 1500 then
                        raise (InvalidOperationException "crash")

                withFolder (fun path ->
                    let attempt () =
                        simulate
                            [| watchedWalk crash 9.0 4000L |]
                            (RunFolder(path, CheckpointInterval = TimeSpan.Zero))

                    expectRefusal<InvalidOperationException> [ "crash" ] (attempt >> ignore)
                    Expect.equal (attempt ()) (simulate [| walk 9.0 4000L |] null) "the same numbers"
                    Expect.isLessThan sweeps.Value 4300 "4200 sweeps, and one stride of 100 again at most")
            }

            test "of runs that start together in one folder, those with the winner's parameters all finish" {
                withFolder (fun path ->
                    let attempt requests =
                        try
                            Some(simulate requests (RunFolder path))
                        with :? InvalidDataException ->
                            None

                    let other = batch[..0]
                    let outcomes = Array.Parallel.map attempt [| batch; other; batch; other |]
                    let first, second = Some expected.Value, Some(simulate other null)

                    Expect.contains
                        [ [| first; None; first; None |]; [| None; second; None; second |] ]
                        outcomes
                        "one wins"

                    Expect.equal (Directory.GetFileSystemEntries path) [| home path |] "no draft is left")
            }
        ]
