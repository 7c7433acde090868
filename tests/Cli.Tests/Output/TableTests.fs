module TableTests

open System.IO
open System.Text.Json
open Expecto
open SpinIceTheory.Cli

let private table (columns: string list) (rows: obj list list) =
    Table(columns, rows |> Seq.map Array.ofList)

let private written write =
    use writer = new StringWriter(NewLine = "\n")
    write (writer :> TextWriter)
    string writer

let private csv source =
    written (fun writer -> CsvTable.Write(source, writer))

let private text source =
    written (fun writer -> TextTable.Write(source, writer, 80))

let private (==>) (value, error) expected =
    test $"%g{value} ± %g{error}" { Expect.equal (NumberText.WithError(value, error)) expected "bracket form" }

[<Tests>]
let tests =
    testList
        "tables"
        [
            (0.399921, 3.1e-5) ==> "0.39992(3)"
            (0.399921, 1.2e-5) ==> "0.399921(12)"
            (0.399921, 9.7e-5) ==> "0.39992(10)"
            (-1234.5, 40.0) ==> "-1234(40)"
            (2.347e-9, 4e-11) ==> "2.35(4)e-9"
            (0.5, 0.0) ==> "0.5(0)"
            test "CSV round-trips numbers and keeps formulas as text" {
                let source =
                    table [ "=name"; "x" ] [ [ "@SUM(1,2)"; 0.1 + 0.2 ]; [ "say \"hi\""; -1.0 ] ]

                Expect.equal (csv source) "'=name,x\n\"'@SUM(1,2)\",0.30000000000000004\n\"say \"\"hi\"\"\",-1\n" "CSV"
            }
            test "JSON has null for what is no number, however long the table" {
                let source = table [ "ξ"; "n" ] (List.replicate 2000 [ nan; 3 ])

                let json =
                    written (fun writer -> JsonOutput.Write(writer, fun json -> JsonOutput.WriteTable(json, source)))

                let last = JsonDocument.Parse(json).RootElement[1999]

                Expect.equal
                    (last.GetProperty("ξ").ValueKind, last.GetProperty("n").GetInt32())
                    (JsonValueKind.Null, 3)
                    "row"
            }
            test "a wide table is cut into blocks that repeat the key" {
                let names = [ for i in 1..12 -> $"column{i}" ]

                let lines =
                    text (table ("key" :: names) [ box 7.0 :: List.replicate 12 (box (1.0 / 3.0)) ])
                    |> Tool.lines

                Expect.all lines (fun line -> line.Length <= 80) "80 columns"
                Expect.equal (lines |> List.filter (fun line -> line.StartsWith "key")).Length 3 "five columns a block"
                Expect.stringContains lines[4] "column12" "nothing is lost"
            }
            test "prose wraps, and errors join their values" {
                let shown =
                    text (table [ "note"; "m"; "m_err" ] [ [ String.replicate 30 "[word] "; 0.399921; 3e-5 ] ])

                Expect.all (Tool.lines shown) (fun line -> line.Length <= 80) "80 columns"
                Expect.stringContains shown "0.39992(3)" "value and error"
                Expect.equal (shown.Split("[word]").Length - 1) 30 "every word"
            }
            test "a failed write leaves the old file and no draft" {
                withFolder (fun folder ->
                    let path = Path.Combine(folder, "a.csv")
                    File.WriteAllText(path, "old")

                    expectRefusal<IOException> [ "a.csv"; "No space" ] (fun () ->
                        AtomicFile.WriteText(
                            path,
                            fun writer ->
                                writer.Write "half"
                                raise (IOException "No space left")
                        ))

                    Expect.equal (Directory.GetFiles folder, File.ReadAllText path) ([| path |], "old") "untouched")
            }
        ]
