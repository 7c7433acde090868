module VerifyTests

open System.IO
open System.Text.Json
open Expecto

let private verify (text: string) (options: string list) =
    Tool.runWithInput text ("verify" :: "-" :: options)

let private withFile (name: string) (text: string) (action: string -> unit) =
    withFolder (fun folder ->
        let path = Path.Combine(folder, name)
        File.WriteAllText(path, text)
        action path)

[<Tests>]
let tests =
    testList
        "verify"
        [
            for text, code in
                [
                    "claim a: 1 < 2", 0
                    "erratum a: 2 < 1", 0
                    "claim a: 2 < 1", 1
                    "erratum a: 1 < 2", 1
                    "erratum a: 1/0 = 1", 1
                    "claim a: x = x for x > 1, x < 0", 1
                    "claim a: 1 < 2\nclaim b: 2x = 1", 2
                    "show 1 + 1", 2
                    "", 2
                ] do
                test $"exit {code} for '{text}'" { Expect.equal (verify text []).Code code "exit code" }

            test "JSON holds the evidence" {
                use json =
                    JsonDocument.Parse((verify "\nclaim odd: x = 2*x for x = 3" [ "--format"; "json" ]).Out)

                let claim = json.RootElement.GetProperty("claims")[0]

                let fields =
                    [ "name"; "file"; "line"; "expected"; "verdict" ]
                    |> List.map (fun name -> string (claim.GetProperty name))

                Expect.equal fields [ "odd"; "<stdin>"; "2"; "proved"; "refuted" ] "fields"
                Expect.equal (string (claim.GetProperty("point").GetProperty "x")) "3" "point"

                Expect.equal
                    [ for side in [ "left"; "right" ] -> float (string (claim.GetProperty side)) ]
                    [ 3.0; 6.0 ]
                    "sides"
            }

            test "CSV has a row for each claim and each show" {
                let rows = Tool.rows (verify "show 1 + 1\nclaim a \"=cmd\": 1 = 1" []).Out

                let cells =
                    rows |> List.map (fun row -> row["verdict"], row["label"], row["detail"])

                Expect.equal cells [ "shown", "", "2"; "proved", "'=cmd", "" ] "rows"
            }

            test "an error shows its line with a caret, beside the other verdicts" {
                let result =
                    verify "assume beta > 0\nclaim a: bta > 0\nclaim b: beta > 0" [ "--format"; "table" ]

                let expected =
                    "<stdin>:2:10: unknown name 'bta': did you mean 'beta'?\n  claim a: bta > 0\n           ^\n"

                Expect.stringStarts result.Error expected "error"
                Expect.stringContains result.Out "proved     b" "verdict"
            }

            test "the listing fits 80 columns" {
                let result = verify "claim a: 1 + 3^(-50) = 1" [ "--format"; "table" ]
                Expect.all (Tool.lines result.Out) (fun line -> line.Length <= 80) result.Out
            }

            test "a file of definitions passes only beside one that uses it" {
                withFile "model.txt" "let a = 1" (fun model ->
                    let main = Path.Combine(Path.GetDirectoryName model, "main.txt")
                    File.WriteAllText(main, "use \"model.txt\"\nclaim one: a = 1")
                    Expect.equal (Tool.run [ "verify"; model; main ]).Code 0 "together"
                    Expect.stringContains (Tool.run [ "verify"; model ]).Error "no claims" "alone")
            }

            test "a missing file is never taken for a built-in one" {
                Tool.expectRefusal [ "bethe.md does not exist"; "'bethe'" ] [ "verify"; "bethe.md" ]
            }

            test "export" {
                withFile "a.txt" "claim a: exp(y0) > 1 for y0 > 0" (fun path ->
                    Expect.stringContains (Tool.run [ "export"; path; "--to"; "angourimath" ]).Out "e^y_0 > 1" "text"
                    Tool.expectRefusal [ "--to" ] [ "export"; path ]
                    Tool.expectRefusal [ "maple"; "sympy" ] [ "export"; path; "--to"; "maple" ]
                    Tool.expectRefusal [ "another file" ] [ "export"; path; "--to"; "latex"; "--out"; path ])
            }

            test "a definition is a curve" {
                withFile "a.txt" "assume z > 0, z^2 < 9\nlet F = z^3\nlet slope = diff(F, z)" (fun path ->
                    Expect.equal (Tool.run [ "curve"; path + ":slope"; "z=1,2" ]).Out "z,slope\n1,3\n2,12\n" "table"
                    Tool.expectRefusal [ "z = -1"; "> 0" ] [ "curve"; path + ":F"; "z=-1" ]
                    Tool.expectRefusal [ "z = 4"; "z^2 < 9" ] [ "curve"; path + ":F"; "z=4" ]
                    Tool.expectRefusal [ "did you mean 'slope'" ] [ "curve"; path + ":slop"; "z=1" ]
                    Tool.expectRefusal [ ":NAME" ] [ "curve"; path; "z=1" ])
            }

            test "a definition is compared with a sampler" {
                let outcome (formula: string) =
                    let arguments =
                        "compare FILE:m kagome L=8 z=1 --sweeps 20000 --tolerance 0.002".Split ' '

                    withFolder (fun folder ->
                        let path = Path.Combine(folder, "m.txt")
                        File.WriteAllText(path, "let m(z) = " + formula)
                        (Tool.run [ for word in arguments -> word.Replace("FILE", path) ]).Code)

                Expect.equal (outcome "1/(2 + 2*(2*z/(1 + sqrt(1 + 8*z^2)))^2)", outcome "z/3") (0, 1) "exit codes"
            }
        ]
