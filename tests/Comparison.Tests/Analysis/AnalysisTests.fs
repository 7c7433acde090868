module AnalysisTests

open System
open Expecto
open SpinIceTheory.Comparison
open SpinIceTheory.Sampling

[<Tests>]
let tests =
    testList
        "analysis"
        [
            test "a straight line has the textbook errors" {
                let points =
                    [ for x in [ -1.0; 0.0; 1.0 ] -> struct (x, Estimate(2.0 + 3.0 * x, 0.1)) ]

                let fit = LinearFit.Of(points, Func<_, _>(fun _ -> 1.0), Func<_, _> id)
                expectWithin 1e-12 fit[0].Value 2.0 "intercept"
                expectWithin 1e-12 fit[1].Value 3.0 "slope"
                expectWithin 1e-12 fit[0].Error (0.1 / sqrt 3.0) "error of the intercept"
                expectWithin 1e-12 fit[1].Error (0.1 / sqrt 2.0) "error of the slope"
            }
            test "an integral lies within its truncation error" {
                let nodes = [| 0.0..0.25..3.0 |]

                let integral =
                    Quadrature.Cumulative(nodes, nodes |> Array.map (fun x -> Estimate(exp -x, 0.0)))

                expectWithin integral[12].Error integral[12].Value (1.0 - exp -3.0) "integral of exp(−x)"
                Expect.isLessThan integral[12].Error 1e-4 "the error is small"
            }
            test "cooling a free spin by parts gives its entropy, and an error shared by all values cancels" {
                let betas = [| 0.0..0.1..2.0 |]

                let change offset =
                    let energies = betas |> Array.map (fun x -> Estimate(offset - tanh x, 0.0))
                    Quadrature.CumulativeByParts(betas, energies) |> Array.last

                let expected = log (cosh 2.0) - 2.0 * tanh 2.0
                expectWithin 1e-6 (change 0.0).Value expected "S − ln 2 at β = 2"
                expectWithin 1e-6 (change 5.0).Value expected "with the zero of energy moved"
            }
            test "a sum pools the degrees of freedom, and one doubtful term spoils it" {
                let sum =
                    Propagation.Linear([| 1.0; -1.0 |], [| Estimate(5.0, 1.0, 7.0); Estimate(2.0, 1.0, 7.0) |])

                Expect.equal (sum.Value, sum.Error, sum.DegreesOfFreedom) (3.0, sqrt 2.0, 14.0) "Satterthwaite"

                let doubtful =
                    Propagation.Linear([| 1.0 |], [| Estimate(5.0, 1.0, IsReliable = false) |])

                Expect.isFalse doubtful.IsReliable "reliability carries over"
            }
            test "margins are the quantiles of Student's t" {
                expectWithin 1e-3 (Significance.Margin(Estimate(0.0, 1.0, 10.0), 0.05)) 2.228 "10 degrees"
                expectWithin 1e-3 (Significance.Margin(Estimate(0.0, 2.0), 0.05)) 3.920 "the normal law"
            }
            test "an estimate is rounded to its error" {
                Expect.equal (Text.Show(Estimate(0.205214, 0.000031))) "0.205214 ± 0.000031" "small"
                Expect.equal (Text.Show(Estimate(1234.4, 120.2))) "1234 ± 120" "large"
            }
        ]
