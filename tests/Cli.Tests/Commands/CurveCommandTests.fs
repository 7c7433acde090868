module CurveCommandTests

open System.IO
open System.Text.Json
open Expecto

let table arguments =
    let result = Tool.run ("curve" :: arguments)
    Expect.equal result.Code 0 result.Error
    Tool.rows result.Out

let column name arguments =
    table arguments |> List.map (fun row -> float row[name])

[<Tests>]
let tests =
    testList
        "curve"
        [
            test "prints the parameters, then the columns" {
                Expect.equal (Tool.lines (Tool.run [ "curve"; "bethe"; "z=1" ]).Out).Head "z,m,S" "header"
                expectWithin 1e-15 (column "m" [ "bethe"; "z=1" ]).Head 0.4 "m"
                expectWithin 1e-15 (column "S" [ "bethe"; "z=1" ]).Head (log 3.2 / 4.0) "S"
            }

            for values, expected in
                [
                    "0.5,1,2", [ 0.5; 1.0; 2.0 ]
                    "0.1:0.5:5", [ 0.1; 0.2; 0.3; 0.4; 0.5 ]
                    "1e-200:1e200:3:log", [ 1e-200; 1.0; 1e200 ]
                    "3:1:3", [ 3.0; 2.0; 1.0 ]
                    "2:5:1", [ 2.0 ]
                ] do
                test $"reads {values}" { Expect.equal (column "z" [ "bethe"; $"z={values}" ]) expected "values" }

            test "gives every combination" {
                let pairs =
                    table [ "husimi"; "T=1,2"; "b=0,3" ] |> List.map (fun row -> row["T"], row["b"])

                Expect.equal pairs [ "1", "0"; "1", "3"; "2", "0"; "2", "3" ] "the last name changes fastest"
            }

            test "JSON holds the same numbers as CSV" {
                use json =
                    JsonDocument.Parse (Tool.run [ "curve"; "bethe"; "z=0.3,7"; "--format"; "json" ]).Out

                let entropies =
                    [
                        for row in json.RootElement.EnumerateArray() -> row.GetProperty("S").GetDouble()
                    ]

                Expect.equal entropies (column "S" [ "bethe"; "z=0.3,7" ]) "S"
            }

            test "a material takes tesla and gives laboratory units" {
                let row = (table [ "husimi"; "T=0.02"; "B=0.4"; "--material"; "dy2ti2o7" ]).Head
                expectWithin 1e-6 (float row["b"]) (0.4 * 10.0 * 0.67171381563) "b, from μ_B/k_B"
                expectWithin 1e-9 (float row["m_muB_per_ion"]) (10.0 / 3.0) "the plateau"
                expectWithin 1e-7 (float row["S_J_per_mol_K"]) (8.314462618 * float row["S"]) "S, from the gas constant"
            }

            test "a material of one's own equals the built-in one" {
                let at = [ "husimi"; "T=1"; "B=1" ]
                let own = table (at @ [ "--J"; "1.8"; "--moment"; "10" ])
                Expect.equal own (table (at @ [ "--material"; "Ho2Ti2O7" ])) "rows"
            }

            test "lists the curves of the contract" {
                let names =
                    Tool.lines (Tool.run [ "curve" ]).Out
                    |> List.map (fun line -> line.Split(',')[0])

                Expect.containsAll
                    names
                    [ "bethe"; "series"; "monomer-dimer"; "rg"; "kernel"; "husimi"; "cool" ]
                    "names"
            }

            test "writes each kind of file, and no draft" {
                withFolder (fun folder ->
                    for name, start in [ "a.csv", "z,m"; "a.json", "["; "a.svg", "<?xml"; "a.PNG", "\uFFFDPNG" ] do
                        let path = Path.Combine(folder, name)
                        Expect.equal (Tool.run [ "curve"; "bethe"; "z=1:2:9"; "--out"; path ]).Code 0 name
                        Expect.stringStarts (File.ReadAllText path) start name

                    Expect.hasLength (Directory.GetFiles folder) 4 "files")
            }

            test "a refusal leaves an existing file as it was" {
                withFolder (fun folder ->
                    let path = Path.Combine(folder, "a.csv")
                    File.WriteAllText(path, "kept")
                    Tool.expectRefusal [ "z" ] [ "curve"; "bethe"; "z=1,-1"; "--out"; path ]
                    Expect.equal (File.ReadAllText path) "kept" "content")
            }

            for arguments, fragments in
                [
                    "bethee z=1", [ "did you mean 'bethe'" ]
                    "bethe", [ "needs z" ]
                    "bethe z=-1", [ "z"; "-1" ]
                    "bethe z=one", [ "'one'" ]
                    "bethe z=NaN", [ "finite" ]
                    "bethe z=1 z=2", [ "twice" ]
                    "bethe z=1 q=2", [ "'q'"; "takes z" ]
                    "bethe z=0:1:5:log", [ "positive ends" ]
                    "bethe z=1:2", [ "from:to:count" ]
                    "bethe z=1:2:1e12", [ "count" ]
                    "husimi T=1:2:99999 b=1:2:99999", [ "limit" ]
                    "husimi T=1 B=1", [ "--material" ]
                    "husimi T=1 B=1 --material Dy2Ti207", [ "did you mean 'Dy2Ti2O7'" ]
                    "bethe z=1 --format xml", [ "csv" ]
                    "bethe z=1 --out a.pdf", [ ".svg" ]
                    "bethe z=1 --out no-such-folder/a.csv", [ "does not exist" ]
                    "bethe z=1 --fromat csv", [ "did you mean '--format'" ]
                ] do
                test $"refuses {arguments}" {
                    Tool.expectRefusal fragments ("curve" :: List.ofArray (arguments.Split ' '))
                }
        ]
