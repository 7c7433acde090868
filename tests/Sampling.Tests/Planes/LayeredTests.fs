module LayeredTests

open System
open Expecto
open SpinIceTheory.Sampling
open Planar

/// Every way to choose this many from the options, in order and with repeats.
let rec private tuples (options: 'T list) count : 'T list list =
    if count = 0 then
        [ [] ]
    else
        [
            for rest in tuples options (count - 1) do
                for first in options -> first :: rest
        ]

/// Every stack of layers with this many labelled charges in each, with its weight from Eq. 3.5.
let private stacks size layers charges kappa =
    let potential = LayeredGas(size, layers, kappa, charges, 0.0).Potential()

    let v ((x, y), (x', y')) =
        potential[(x - x' + size) % size + size * ((y - y' + size) % size)]

    let between first second =
        List.allPairs first second |> List.sumBy v

    let points = List.allPairs [ 0 .. size - 1 ] [ 0 .. size - 1 ]

    [
        for stack in tuples (tuples points charges) layers do
            let energy =
                stack
                |> List.mapi (fun k own -> between own own - between own stack[(k + 1) % layers])

            stack, exp -(List.sum energy)
    ]

[<Tests>]
let tests =
    testList
        "layered gas"
        [
            test "the potential falls as −κ ln r" {
                let potential = LayeredGas(128, 2, 0.5, 1, 0.0).Potential()
                expectWithin 0.005 (potential[8] - potential[4]) (-0.5 * log 2.0) "from r = 4 to 8"
                expectWithin 0.005 (potential[3 + 128 * 4]) potential[5] "in another direction"
            }

            for size, layers, charges in [ 3, 2, 2; 3, 4, 1; 2, 3, 2 ] do
                test $"correlations of {layers} layers of {charges} at L = {size} are those of the enumerated states" {
                    let states = stacks size layers charges 0.7

                    let run =
                        [ "L", float size; "N", float charges; "kappa", 0.7; "layers", float layers ]
                        |> sample LayeredSampler.FixedNumber 0.05

                    for k in 0..2 do
                        let correlation (stack: (int * int) list list, _) =
                            List.allPairs stack[0] stack[k % layers]
                            |> List.sumBy (fun ((x, _), (x', _)) -> Double.CosPi(2.0 * float (x - x') / float size))

                        agrees 3e-3 (average snd correlation states / float charges) run[$"C{k}"]
                }

            test "the number of strings follows the grand partition sum" {
                // Five strings or more hold under 1e-4 of the weight.
                let weight n =
                    List.sumBy snd (stacks 2 2 n 0.5)
                    * pown (pown 0.2 n / List.fold (*) 1.0 [ 1.0 .. float n ]) 2

                let run =
                    sample LayeredSampler.FreeNumber 0.05 [ "L", 2.0; "y", 0.2; "layers", 2.0 ]

                agrees 3e-3 (average weight float [ 0..4 ]) run["N"]
            }

            test "too many strings are refused" {
                expectRefusal<ArgumentException> [ "lower y or L" ] (fun () ->
                    sample LayeredSampler.FreeNumber 0.01 [ "L", 64.0; "y", 1e300 ] |> ignore)
            }
        ]
