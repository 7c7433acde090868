module ReportTests

open System.IO
open System.Net
open System.Text.RegularExpressions
open Expecto
open SpinIceTheory
open SpinIceTheory.Cli
open SpinIceTheory.Cli.Report
open SpinIceTheory.Comparison

let captures (pattern: string) (page: string) =
    [
        for found in Regex.Matches(page, pattern) -> WebUtility.HtmlDecode found.Groups[1].Value
    ]

let pageOf (name: string) (text: string) =
    withFolder (fun folder ->
        let file, page = Path.Combine(folder, name), Path.Combine(folder, "page.html")
        File.WriteAllText(file, text)
        (Tool.run [ "verify"; file; "--out"; page ]).Code, File.ReadAllText page)

[<Tests>]
let tests =
    testList
        "report"
        [
            test "reproduce holds, and its figures can be made again" {
                withFolder (fun parent ->
                    let folder = Path.Combine(parent, "new", "report")

                    let result =
                        Tool.run [ "reproduce"; "--effort"; "quick"; "--seed"; "7"; "--out"; folder ]

                    Expect.equal result.Code 0 result.Error

                    Expect.all
                        (Tool.rows result.Out)
                        (fun row -> row["held"] = row["of"] && row["of"] <> "0")
                        "summary"

                    let page = File.ReadAllText(Path.Combine(folder, "index.html"))
                    Expect.stringContains page $"SpinIceTheory {App.Version}, effort quick, seed 7" "the run"
                    let figures = captures "<figure id=\"figure-([^\"]+)\"" page
                    Expect.equal figures (List.distinct figures) "no figure overwrites another"
                    Expect.isGreaterThan figures.Length Check.All.Count "a figure for each check, and more"
                    Expect.hasLength (Directory.GetFiles(Path.Combine(folder, "figures"))) (3 * figures.Length) "files"

                    for name in [ "rg-flow"; "bethe" ] do
                        let command =
                            captures $"<code>spinice ([^<]+) --out {name}.svg</code>" page
                            |> List.exactlyOne

                        let again = Path.Combine(parent, "again.svg")
                        Tool.run [ yield! command.Split ' '; "--out"; again ] |> ignore
                        let first = Path.Combine(folder, "figures", $"{name}.svg")
                        Expect.isTrue (File.ReadAllText again = File.ReadAllText first) $"'{command}' draws the same")
            }

            test "without its witnesses nothing is confirmed" {
                let findings =
                    Findings([| Derivation.Parse("claim a: 1 = 2").Verify() |], [||], [||])

                let failures = [ for struct (_, text) in findings.Failures -> text ]
                Expect.exists failures _.Contains("a is refuted") "the claim"
                Expect.exists failures _.Contains("Eq. 5.1 is not confirmed") "an erratum"
                Expect.exists failures _.Contains("lacks a witness") "the coverage"
            }

            test "a folder that cannot be made is refused before the work" {
                withFolder (fun folder ->
                    let file = Path.Combine(folder, "taken")
                    File.WriteAllText(file, "kept")
                    Tool.expectRefusal [ "is a file" ] [ "reproduce"; "--effort"; "paper"; "--out"; file ]
                    Tool.expectRefusal [ "is a file" ] [ "reproduce"; "--out"; Path.Combine(file, "report") ]
                    Expect.equal (Directory.GetFileSystemEntries folder) [| file |] "nothing is left behind")
            }

            test "a user's page opens with what failed" {
                let code, page =
                    pageOf "own.txt" "claim fine: 1 = 1\nclaim wrong: 1 = 2\nclaim broken: 2x = 1\n"

                Expect.equal code 2 "exit code"
                Expect.stringContains page "Not everything holds" "headline"

                Expect.containsAll
                    (captures "class=\"badge \\w+\">(\\w+)<" page)
                    [ "proved"; "refuted"; "error" ]
                    "badges"
            }

            test "a user's markup stays text" {
                let text =
                    "# <u>title\n\n<u>prose\n\n```spinice\nclaim a \"<u>label\": 1 = 1 # <u>comment\n```\n"

                let code, page = pageOf "a&b.md" text
                Expect.equal code 0 "exit code"
                Expect.isFalse (page.Contains "<u>") "no element"
                Expect.containsAll (captures "&lt;u&gt;(\\w+)" page) [ "title"; "prose"; "label" ] "text"
                Expect.stringContains page "a&amp;b.md" "the file's name"
            }
        ]
