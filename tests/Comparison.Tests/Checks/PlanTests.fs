/// What the checks ask for at the efforts that are too long to run here.
module PlanTests

open System
open Expecto
open SpinIceTheory.Comparison

let private sizes name =
    Check.Find(name).Requests Effort.Paper
    |> Seq.map (fun run -> int run["L"])
    |> Set

[<Tests>]
let tests =
    testList
        "plans"
        [
            test "every check can plan every effort" {
                for check in Check.All do
                    for effort in Enum.GetValues<Effort>() do
                        Expect.isNonEmpty (check.Requests effort |> List.ofSeq) $"{check.Name} at {effort}"
            }
            test "the paper effort has all of the paper's sizes" {
                let spins = Set [ 16; 128; 432; 1024; 2000; 3456; 5488; 8192; 16000 ]

                for name in [ "low-field"; "susceptibility"; "ice-entropy" ] do
                    Expect.equal (sizes name |> Set.map (fun size -> 16 * pown size 3)) spins name
            }
            test "the paper effort follows the string exponent to L = 40 or more" {
                Expect.isGreaterThanOrEqual (sizes "string-exponent" |> Set.maxElement) 40 "the largest box"
            }
            test "the entropy costs no scan beyond that of m(h)" {
                let keys name =
                    Check.Find(name).Requests Effort.Standard |> Seq.map _.Key |> Set

                Expect.isTrue (Set.isSubset (keys "low-field") (keys "ice-entropy")) "the runs are shared"
            }
        ]
