module DataCommandTests

open System.IO
open System.Text.Json
open System.Xml.Linq
open Expecto

let private example =
    Path.Combine(repositoryRoot, "examples", "simulated-dy2ti2o7.csv")

let private material = [ "--material"; "dy2ti2o7" ]

[<Tests>]
let tests =
    testList
        "import and fit commands"
        [
            test "import prints the table, and says on standard error what it took" {
                let result =
                    Tool.runWithInput "T (K);H (kOe);M (muB/ion)\n1,8;5;3\n2;7;\n" ("import" :: "-" :: material)

                Expect.equal (result.Code, result.Out) (0, "T,B,moment,m\n1.8,0.5,3,0.3\n") "the table"

                for fragment in [ "'H (kOe)' in kOe"; "1 reading, 1 row skipped"; "no moment" ] do
                    Expect.stringContains result.Error fragment "the notes"
            }

            test "without a material, m is missing and the option is named" {
                let result = Tool.run [ "import"; example; "--format"; "json" ]
                use json = JsonDocument.Parse result.Out
                Expect.equal (json.RootElement[0].GetProperty("m").ValueKind) JsonValueKind.Null "m"
                Expect.stringContains result.Error "m needs --material" "the note"
            }

            test "a mass may carry its unit" {
                let table extra =
                    (Tool.run ("import" :: example :: material @ extra)).Out

                for mass in [ "4.2"; "4.2mg"; "4.2 mg" ] do
                    Expect.equal (table [ "--mass"; mass ]) (table []) mass

                Expect.equal (table [ "--mass"; "0.5g" ]) (table [ "--mass"; "500" ]) "grams"
            }

            test "fit finds the parameters that the example was simulated with" {
                let result = Tool.run ("fit" :: example :: "--free" :: "J,moment,demag" :: material)

                let rows =
                    Tool.rows result.Out |> List.map (fun row -> row["parameter"], row) |> Map

                for name, truth in [ "J", 1.05; "moment", 9.87; "demag", 0.15; "crossing_B", 0.95 ] do
                    let row = rows[name]
                    expectWithin (3.0 * float row["error"]) (float row["value"]) truth name

                Expect.isFalse (result.Error.Contains "warning") result.Error
                Expect.stringContains (Tool.run ("fit" :: example :: material)).Error "warning: poor fit" "with N = 0"
            }

            test "fit takes what import prints" {
                let table = (Tool.run ("import" :: example :: material)).Out
                let piped = Tool.runWithInput table ("fit" :: "-" :: material)
                Expect.equal piped.Out (Tool.run ("fit" :: example :: material)).Out "the same fit"
            }

            test "fit recovers the constants of a curve that the tool printed" {
                let constants = [ "--J"; "1.6"; "--moment"; "9.5" ]
                let curve = Tool.run ([ "curve"; "husimi"; "T=0.6,2"; "B=0:3:31" ] @ constants)
                let rows = Tool.rows (Tool.runWithInput curve.Out ("fit" :: "-" :: material)).Out
                expectWithin 1e-6 (float (rows[0]["value"])) 1.6 "J"
                expectWithin 1e-6 (float (rows[1]["value"])) 9.5 "moment"
            }

            test "fit draws data, theory and residuals, and still prints its table" {
                withFolder (fun folder ->
                    let path = Path.Combine(folder, "fit.svg")
                    let result = Tool.run ("fit" :: example :: "--out" :: path :: material)
                    Expect.stringStarts result.Out "parameter,value,error" "the table"

                    for label in [ "Husimi theory"; "0.5 K"; "data − theory" ] do
                        Expect.stringContains (XDocument.Load path).Root.Value label "the figure")
            }

            test "text from a file stays text" {
                withFolder (fun folder ->
                    let path, figure =
                        Path.Combine(folder, "=1+1 &lt;.csv"), Path.Combine(folder, "out.svg")

                    File.WriteAllText(path, "T (K),B (T),<script>\u001b[2J (emu),Note\n2,1,3,=A1\n2,2,=B2,\n")
                    let result = Tool.run [ "import"; path ]
                    Expect.equal result.Out "T,B,moment,m\n2,1,3,\n" "only numbers reach a spreadsheet"
                    Expect.isFalse (result.Error.Contains '\u001b') "nothing steers the terminal"
                    Tool.run [ "import"; path; "--out"; figure ] |> ignore
                    Expect.stringContains (XDocument.Load figure).Root.Value "=1+1 &lt;.csv" "the title")
            }

            test "the data are never overwritten" {
                withFolder (fun folder ->
                    let path = Path.Combine(folder, "data.csv")
                    File.Copy(example, path)

                    Tool.expectRefusal
                        [ "overwrite" ]
                        [ "import"; path; "--out"; Path.Combine(folder, ".", "data.csv") ]

                    Expect.equal (File.ReadAllText path) (File.ReadAllText example) "as it was")
            }

            test "bad input gets one line" {
                Tool.expectRefusal [ "missing.dat does not exist" ] [ "import"; "missing.dat" ]
                Tool.expectRefusal [ "is a folder" ] [ "import"; repositoryRoot ]
                Tool.expectRefusal [ "--mass" ] [ "import"; example; "--mass"; "0" ]
                Tool.expectRefusal [ "--field-unit"; "kOe" ] [ "import"; example; "--field-unit"; "volt" ]
                Tool.expectRefusal [ "--material" ] [ "fit"; example ]
                Tool.expectRefusal [ "--molar-mass" ] [ "fit"; example; "--J"; "1"; "--moment"; "10" ]
                Tool.expectRefusal [ "--free"; "mass" ] ("fit" :: example :: "--free" :: "J,mass" :: material)
            }
        ]
