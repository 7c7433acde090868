module BuiltInCheckTests

open Expecto
open SpinIceTheory.Comparison

let private results = lazy (CheckRunner.Run(Check.All, Effort.Quick))

let private testsOf index (check: Check) =
    test check.Name {
        let result = results.Value[index]
        Expect.equal result.Outcome Outcome.Passed result.Reason
        Expect.isNotNull check.Rival "it names a wrong formula"
        Expect.equal result.RivalOutcome Outcome.Failed $"{check.Rival} fails on the same data"
        Expect.isNonEmpty check.Equations "it names what it bears on"
        Expect.equal result.Figures[0].Name check.Name "its first figure is named after it"

        Expect.sequenceEqual
            (result.Evidence.Trials
             |> Seq.map _.Criterion.Statement
             |> Seq.distinct
             |> Seq.sort)
            (check.Criteria |> Seq.map _.Statement |> Seq.sort)
            "it is judged by the criteria that it states"
    }

[<Tests>]
let tests =
    testList
        "built-in checks"
        [
            yield! Seq.mapi testsOf Check.All
            test "the false-alarm rate of the whole report is at most 1%" {
                Expect.isLessThanOrEqual (Check.All |> Seq.sumBy _.FalseAlarmRate) 0.01 "by the union bound"
            }
            test "no two figures share a name, and so a file" {
                let names =
                    [
                        for result in results.Value do
                            for figure in result.Figures -> figure.Name
                    ]

                Expect.equal (List.distinct names) names "the names are distinct"
            }
            test "each is found by its name, and an unknown name is refused" {
                for check in Check.All do
                    Expect.equal (Check.Find(check.Name.ToUpperInvariant())) check "names are distinct"

                expectRefusal<System.ArgumentException> [ "no check 'x'" ] (fun () -> Check.Find "x" |> ignore)
            }
        ]
