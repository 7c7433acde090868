module CompareCommandTests

open System.Text.Json
open Expecto
open SpinIceTheory.Comparison

let compare (arguments: string) =
    "compare" :: List.ofArray (arguments.Split ' ')

[<Tests>]
let tests =
    testList
        "compare"
        [
            test "lists every check" {
                use json = JsonDocument.Parse (Tool.run (compare "--list --format json")).Out

                let names =
                    [
                        for row in json.RootElement.EnumerateArray() -> row.GetProperty("name").GetString()
                    ]

                Expect.equal names [ for check in Check.All -> check.Name ] "names"
            }

            test "JSON has the shape of the contract" {
                let result =
                    Tool.run (compare "monomer-dimer kagome L=12 z=0.5,1 --sweeps 100000 --format json")

                Expect.equal result.Code 0 result.Out
                use json = JsonDocument.Parse result.Out
                let check = json.RootElement.GetProperty("checks")[0]
                Expect.equal (check.GetProperty("kind").GetString()) "exact" "kind"
                Expect.isTrue (check.GetProperty("passed").GetBoolean()) "passed"
                let point = check.GetProperty("points")[0]
                let number (name: string) = point.GetProperty(name).GetDouble()
                Expect.equal (point.GetProperty("parameters").GetProperty("z").GetDouble()) 0.5 "z"
                expectWithin (5.0 * number "error") (number "measured") (number "theory") "m"
            }

            test "an approximation fails as exact and passes within a tolerance" {
                let bethe = "bethe kagome L=12 z=2 --error 2e-5"
                Expect.equal (Tool.run (compare bethe)).Code 1 "exact"
                Expect.equal (Tool.run (compare $"{bethe} --tolerance 0.002")).Code 0 "approximate"
            }

            for arguments, fragments in
                [
                    "no-such-check", [ "unknown check" ]
                    "--effort qiuck", [ "did you mean 'quick'" ]
                    "--out all.svg", [ "one check" ]
                    "--sweeps 100", [ "--effort" ]
                    "z=1", [ "name a curve" ]
                ] do
                test $"refuses {arguments}" { Tool.expectRefusal fragments (compare arguments) }
        ]
