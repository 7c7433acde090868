/// What every test project shares.
[<AutoOpen>]
module Support

open System.IO
open Expecto

let repositoryRoot = Path.GetFullPath(Path.Combine(__SOURCE_DIRECTORY__, ".."))

/// Runs the action on an empty folder that is removed afterwards.
let withFolder action =
    let folder = Directory.CreateTempSubdirectory "spinice-test-"

    try
        action folder.FullName
    finally
        folder.Delete true

let expectWithin (tolerance: float) (actual: float) (expected: float) what =
    if not (abs (actual - expected) <= tolerance) then
        failtestf "%s: got %.17g, expected %.17g within %g" what actual expected tolerance

/// The action must throw, with every one of the fragments in its message.
let expectRefusal<'Failure when 'Failure :> exn> (fragments: string list) (action: unit -> unit) =
    let message =
        try
            action ()
            None
        with :? 'Failure as failure ->
            Some failure.Message

    match message with
    | None -> failtestf "expected a refusal that mentions %A" fragments
    | Some text ->
        for fragment in fragments do
            Expect.stringContains text fragment "the message names the cause"
