/// Runs the tool in this process, with streams in place of the console.
module Tool

open System
open System.IO
open System.Text
open Expecto
open SpinIceTheory.Cli

type Result =
    {
        Code: int
        Out: string
        Error: string
    }

let private invoke interactive (input: string) (arguments: string list) =
    use out = new StringWriter(NewLine = "\n")
    use error = new StringWriter(NewLine = "\n")

    let openInput =
        Func<Stream>(fun () -> new MemoryStream(Encoding.UTF8.GetBytes input))

    let terminal =
        Terminal(out, TextWriter.Synchronized error, openInput, OutIsInteractive = interactive)

    let code = App.Run(arguments, terminal)

    {
        Code = code
        Out = string out
        Error = string error
    }

let run arguments = invoke false "" arguments
let runWithInput input arguments = invoke false input arguments

/// As on an 80-column terminal without colour.
let onTerminal arguments = invoke true "" arguments

let lines (text: string) =
    text.Split('\n', StringSplitOptions.RemoveEmptyEntries) |> List.ofArray

/// The rows of CSV without quoted fields, each a map from column to text.
let rows (csv: string) =
    match lines csv |> List.map (fun line -> line.Split ',') with
    | header :: body -> body |> List.map (Array.zip header >> Map.ofArray)
    | [] -> failtest "no table was printed"

/// Exit 2, no result, and one line that holds every fragment.
let expectRefusal (fragments: string list) arguments =
    let result = run arguments
    Expect.equal result.Code 2 $"exit code, with: {result.Error}"
    Expect.equal result.Out "" "nothing on standard output"
    Expect.hasLength (lines result.Error) 1 $"one line, not: {result.Error}"

    for fragment in fragments do
        Expect.stringContains result.Error fragment "the message names the cause"
