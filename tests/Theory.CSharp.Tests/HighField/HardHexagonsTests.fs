module HardHexagonsTests

open Expecto
open SpinIceTheory

/// ln Z per site of a cylinder 12 sites round, from the largest eigenvalue of its row transfer matrix.
let private onCylinder (activity: float) =
    let width = 12

    let turn row =
        (row <<< 1 ||| (row >>> width - 1)) &&& (1 <<< width) - 1

    let rows =
        [| 0 .. (1 <<< width) - 1 |] |> Array.filter (fun row -> row &&& turn row = 0)

    let allowed =
        rows
        |> Array.map (fun row ->
            [| 0 .. rows.Length - 1 |]
            |> Array.filter (fun i -> rows[i] &&& (row ||| turn row) = 0))

    let step (weights: float[]) =
        rows
        |> Array.mapi (fun i row ->
            pown activity (System.Int32.PopCount row)
            * Array.sumBy (Array.get weights) allowed[i])

    let normalised weights =
        Array.map (fun w -> w / Array.sum weights) weights

    let settled =
        (Array.create rows.Length 1.0, [ 1..40 ])
        ||> List.fold (fun w _ -> normalised (step w))

    log (Array.sum (step settled)) / float width

[<Tests>]
let tests =
    testList
        "hard hexagons"
        [
            test "Baxter's entropy at unit activity" {
                expectWithin 1e-9 ((curveAt "hard-hexagons" [])["S"]) 0.333242722 "S"
            }
            test "a cylinder agrees in the fluid and in the solid" {
                for activity in [ 0.01; 0.3; 500.0 ] do
                    expectWithin
                        1e-7
                        (HardHexagons.Solve activity).LogPartitionFunction
                        (onCylinder activity)
                        $"{activity}"
            }
            test "the density is the slope of ln Z" {
                for activity in [ 1e-6; 1.0; 9.0; 13.0; 1e4 ] do
                    let slope =
                        slopeOf (fun u -> (HardHexagons.Solve(exp u)).LogPartitionFunction) 1e-3 (log activity)

                    expectRelative 1e-9 (HardHexagons.Solve activity).Density slope $"{activity}"
            }
            test "both phases end at the critical density (5 − √5)/10" {
                for side in [ 1.0 - 1e-12; 1.0 + 1e-12 ] do
                    let state = HardHexagons.Solve(side * (11.0 + 5.0 * sqrt 5.0) / 2.0)
                    expectWithin 1e-7 state.Density ((5.0 - sqrt 5.0) / 10.0) "density"
            }
        ]
