/// Reads data that a test has made up.
module Imports

open System.IO
open System.Text
open Expecto
open SpinIceTheory
open SpinIceTheory.Comparison

let dysprosium = ImportOptions(Material = Material.Dy2Ti2O7)

let readBytes options (bytes: byte array) =
    use stream = new MemoryStream(bytes)
    MeasuredData.Read(stream, "sample", options)

let read options (text: string) =
    readBytes options (Encoding.UTF8.GetBytes text)

/// The readings as (K, tesla, moment as measured).
let expectReadings (expected: (float * float * float) list) (data: MeasuredData) =
    Expect.hasLength data.Readings expected.Length $"readings, with %A{List.ofSeq data.Notes}"

    for reading, (kelvin, tesla, moment) in Seq.zip data.Readings expected do
        expectWithin 1e-9 reading.Temperature kelvin "T"
        expectWithin 1e-9 reading.Field tesla "B"
        Expect.equal reading.Moment moment "moment"

let expectNotes (fragments: string list) (data: MeasuredData) =
    for fragment in fragments do
        Expect.stringContains (String.concat "\n" data.Notes) fragment "the notes"

let expectQuestion fragments options text =
    expectRefusal<InvalidDataException> fragments (fun () -> read options text |> ignore)
