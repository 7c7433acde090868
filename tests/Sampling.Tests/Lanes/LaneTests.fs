module LaneTests

open System
open System.Runtime.Intrinsics
open Expecto
open SpinIceTheory.Sampling

let private masks (probability: float) count =
    let mutable seeds = Rng 7UL
    let mutable rng = LaneRng &seeds
    let drawn = Array.zeroCreate<Vector512<uint64>> count

    for i in 0 .. count - 1 do
        drawn[i] <- rng.Mask(Odds probability)

    drawn

let private countsByLane (drawn: Vector512<uint64>[]) =
    Array.init 512 (fun lane -> drawn |> Array.sumBy (fun mask -> int (mask[lane / 64] >>> lane % 64 &&& 1UL)))

let private counterOf (drawn: Vector512<uint64>[]) =
    let counter = LaneCounter()

    for mask in drawn do
        counter.Add mask

    counter

[<Tests>]
let tests =
    testList
        "lanes"
        [
            for probability in [ 1e-3; 0.2; 0.5; 16.0 / 17.0 ] do
                test $"each lane is set with probability {probability}, independently" {
                    let variance = 4000.0 * probability * (1.0 - probability)

                    let scores =
                        masks probability 4000
                        |> countsByLane
                        |> Array.map (fun n -> (float n - 4000.0 * probability) / sqrt variance)

                    expectWithin (4.0 / sqrt 512.0) (Array.average scores) 0.0 "the mean score"
                    expectWithin 0.25 (Array.averageBy (fun score -> score * score) scores) 1.0 "its variance"
                }

            test "the first word of the vector generator is the scalar generator, whatever the hardware" {
                let mutable seeds = Rng 7UL
                let mutable copy = seeds
                let mutable rng = LaneRng &seeds
                let drawn = Array.zeroCreate 32

                for i in 0..31 do
                    drawn[i] <- copy.Next()

                let mutable scalar =
                    Runtime.InteropServices.MemoryMarshal.Read<Rng>(
                        ReadOnlySpan(
                            Array.collect (fun i -> BitConverter.GetBytes(drawn[i]: uint64)) [| 0; 8; 16; 24 |]
                        )
                    )

                for _ in 1..100 do
                    Expect.equal (rng.Next()[0]) (scalar.Next()) "the same stream"
            }

            for count in [ 0; 1; 7; 8; 64; 1001 ] do
                test $"{count} masks are counted by lane and by group" {
                    let drawn = masks 0.7 count
                    let lanes, groups = Array.zeroCreate<int> 512, Array.zeroCreate<int64> 32
                    (counterOf drawn).DrainLanes(Span lanes, 1)
                    (counterOf drawn).DrainGroups(Span groups)
                    Expect.equal lanes (countsByLane drawn) "lanes"
                    Expect.equal groups (lanes |> Array.chunkBySize 16 |> Array.map (Array.sumBy int64)) "groups"
                }
        ]
