module CriterionTests

open System
open Expecto
open MathNet.Numerics.Distributions
open SpinIceTheory.Comparison
open SpinIceTheory.Sampling

/// Points whose prediction is zero.
let private at (error: float) (values: float list) =
    [| for value in values -> CheckPoint("x", [], 0.0, Estimate(value, error)) |]

let private ends expected (criterion: Criterion) (points: CheckPoint array) =
    let judgement = criterion.Judge(points, 3e-4)
    Expect.equal judgement.Outcome expected judgement.Reason

let private exact = Exact("x", 1.0)
let private approximate = Approximate("x", 1.0)
let private asymptotic = Asymptotic("x", 1.0)

/// The mean of a few normal numbers, with the error that they themselves suggest.
let private meanOfBlocks (random: Random) blocks =
    let values = Array.init blocks (fun _ -> Normal.Sample(random, 0.0, 1.0))
    let mean = Array.average values
    let variance = Array.sumBy (fun x -> (x - mean) ** 2.0) values / float (blocks - 1)
    CheckPoint("x", [], 0.0, Estimate(mean, sqrt (variance / float blocks), float (blocks - 1)))

[<Tests>]
let tests =
    testList
        "criteria"
        [
            test "exact passes scatter of the size of the errors" {
                ends Outcome.Passed exact (at 0.1 [ 0.1; -0.2; 0.05 ])
            }
            test "exact fails one outlier among many" {
                ends Outcome.Failed exact (at 0.1 (0.6 :: List.replicate 99 0.0))
            }
            test "exact fails a small bias that many share" {
                ends Outcome.Failed exact (at 0.1 (List.replicate 30 0.2))
            }
            test "a shared fluctuation of correlated points is no failure" {
                ends Outcome.Passed (Exact("x", 1.0, IsCorrelated = true)) (at 0.1 (List.replicate 30 0.2))
            }
            test "exact is inconclusive with large errors" { ends Outcome.Inconclusive exact (at 2.0 [ 0.1 ]) }
            test "a frozen run is inconclusive" { ends Outcome.Inconclusive exact (at 0.0 [ 0.1 ]) }
            test "no points are inconclusive" { ends Outcome.Inconclusive exact [||] }
            test "an untrustworthy error is inconclusive" {
                ends Outcome.Inconclusive exact [| CheckPoint("x", [], 0.0, Estimate(0.0, 0.1, IsReliable = false)) |]
            }
            test "a theory with no value fails" {
                ends Outcome.Failed exact [| CheckPoint("x", [], nan, Estimate(0.0, 0.1)) |]
            }
            test "approximate passes a resolved deviation within the tolerance" {
                ends Outcome.Passed approximate (at 0.01 [ 0.9; -0.5 ])
            }
            test "approximate fails beyond the tolerance" { ends Outcome.Failed approximate (at 0.01 [ 0.0; 1.1 ]) }
            test "approximate is inconclusive just beyond the tolerance, or with large errors" {
                ends Outcome.Inconclusive approximate (at 0.1 [ 1.1 ])
                ends Outcome.Inconclusive approximate (at 0.5 [ 0.0 ])
            }
            test "asymptotic passes an approach" { ends Outcome.Passed asymptotic (at 0.01 [ 4.0; 2.0; 0.5 ]) }
            test "asymptotic fails an approach that stops short, and a retreat" {
                ends Outcome.Failed asymptotic (at 0.01 [ 4.0; 3.0; 2.0 ])
                ends Outcome.Failed asymptotic (at 0.01 [ 2.0; 4.0; 0.5 ])
            }
            test "asymptotic is inconclusive if nothing moves" {
                ends Outcome.Inconclusive asymptotic (at 0.1 [ 0.6; 0.5 ])
            }
            test "false alarms keep to the stated rate when errors come from eight blocks" {
                let random = Random 1
                let trials, rate = 4000, 0.05

                let alarms =
                    Seq.init trials (fun _ -> exact.Judge(Array.init 5 (fun _ -> meanOfBlocks random 8), rate))
                    |> Seq.filter (fun judgement -> judgement.Outcome = Outcome.Failed)
                    |> Seq.length

                Expect.isLessThan (float alarms / float trials) rate "the rate is an upper bound"
                Expect.isGreaterThan (float alarms / float trials) (rate / 2.0) "and not a loose one"
            }
        ]
