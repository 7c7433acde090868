/// Users keep run folders across releases. If this fails, a change has altered a saved state or a sampler's numbers:
/// undo it, or raise RunFile.CurrentFormat, keep reading the old format, and commit the folder that this then writes.
module StoredRunTests

open System
open System.Collections.Generic
open System.IO
open Expecto
open SpinIceTheory.Sampling

let private current =
    Path.Combine(__SOURCE_DIRECTORY__, $"format-{RunFile.CurrentFormat}")

/// One request for each kind of chain.
let private batch =
    [|
        for name, values in
            [
                "ice", [ "L", 1.0; "h", 0.5 ]
                "pyrochlore", [ "L", 1.0; "T", 2.0; "b", 3.0 ]
                "pyrochlore", [ "L", 1.0; "T", 0.3; "b", 1.0 ]
                "kagome", [ "L", 4.0; "z", 1.0 ]
                "kagome", [ "L", 4.0; "z", 30.0 ]
                "dimers", [ "L", 3.0 ]
                "hexagons", [ "L", 6.0; "activity", 1.0 ]
                "layers", [ "L", 8.0; "N", 2.0; "kappa", 0.1 ]
                "strings", [ "L", 8.0; "y", 0.02; "kappa", 0.1 ]
            ] do
            let parameters = [| for key, value in values -> struct (key, value) |]
            SampleRequest(Sampler.Find name, parameters, Sweeps = 2000L)
    |]

/// Leaves one unit finished, and every other at its last checkpoint before the end.
let private record path =
    let saves = SortedDictionary<string, byte array list> StringComparer.Ordinal

    let listener =
        { new IUnitStore with
            member _.CheckpointInterval = TimeSpan.Zero
            member _.IsShard = false
            member _.Owns _ = true
            member _.Open _ = null

            member _.Save(key, write) =
                use bytes = new MemoryStream()
                write.Invoke bytes
                saves[key] <- bytes.ToArray() :: List.truncate 1 (saves.GetValueOrDefault(key, []))
        }

    Simulation.Run(batch, SamplingOptions(Store = listener, Threads = 1)) |> ignore
    let store = FolderStore(RunFolder path, SamplingOptions.DefaultSeed, batch)
    store.Claim() |> ignore

    for index, KeyValue(key, states) in Seq.indexed saves do
        let state = states[min index 1]
        store.Save(key, fun file -> file.Write(state, 0, state.Length))

let private numbers options =
    [
        for result in Simulation.Run(batch, options) do
            for estimate in result.Estimates -> $"{result.Request}: {estimate.Value} {estimate.Error} {estimate.Tau}"
    ]

let private files folder =
    Directory.GetFiles(Path.Combine(folder, "spinice-run")) |> Array.sort

let private carryOn stored path =
    let home = Directory.CreateDirectory(Path.Combine(path, "spinice-run"))

    let copies =
        [|
            for file in files stored -> Path.Combine(home.FullName, Path.GetFileName file)
        |]

    Array.iter2 (fun file (copy: string) -> File.Copy(file, copy)) (files stored) copies
    let notes = List<string>()
    let folder = RunFolder(path, Notify = Action<string> notes.Add)
    let resumed = numbers (SamplingOptions(RunFolder = folder, Threads = 1))
    Expect.all notes _.StartsWith("carrying on") "no file was taken for damaged"
    Expect.equal (files path) copies "every unit was found under its stored name"
    Expect.sequenceEqual resumed (numbers (SamplingOptions())) "the numbers of a fresh run"

[<Tests>]
let tests =
    testList
        "stored run"
        [
            test "the folders of earlier releases carry on to the same numbers" {
                if not (Directory.Exists current) then
                    record current
                    failtest $"wrote {current}: commit it, and describe the format in docs/long-runs.md"

                for stored in Directory.GetDirectories(__SOURCE_DIRECTORY__, "format-*") do
                    withFolder (carryOn stored)
            }
        ]
