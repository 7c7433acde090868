/// Exact enumeration of small tori, and shorthand for the samplers of planes.
module Planar

open Expecto
open SpinIceTheory.Sampling

/// Every set of items in which no two share a place.
let private packings (places: 'Item -> 'Place list) (items: 'Item list) : 'Item list list =
    let add packed item =
        let own = set (places item)

        packed
        @ [
            for chosen, taken in packed do
                if Set.isEmpty (Set.intersect own taken) then
                    item :: chosen, taken + own
        ]

    items |> List.fold add [ [], Set.empty ] |> List.map fst

/// Every monomer-dimer state of the honeycomb torus, as the directions of its dimers.
let matchings (size: int) : int list list =
    let ends (x, y, direction) =
        let dx, dy = [| 0, 0; 1, 0; 0, 1 |][direction]
        [ "up", x, y; "down", (x + dx) % size, (y + dy) % size ]

    [
        for x in 0 .. size - 1 do
            for y in 0 .. size - 1 do
                for direction in 0..2 -> x, y, direction
    ]
    |> packings ends
    |> List.map (List.map (fun (_, _, direction) -> direction))

/// The number of hexagons in every state of the triangular torus. A hexagon is the six triangles around its site.
let hexagonCounts (size: int) : int list =
    let triangles (x, y) =
        [ 0, 0, 0; 0, -1, 0; 0, 0, -1; 1, -1, 0; 1, 0, -1; 1, -1, -1 ]
        |> List.map (fun (kind, dx, dy) -> kind, (x + dx + size) % size, (y + dy + size) % size)

    List.allPairs [ 0 .. size - 1 ] [ 0 .. size - 1 ]
    |> packings triangles
    |> List.map List.length

let average (weight: 'State -> float) (value: 'State -> float) (states: 'State list) : float =
    List.sumBy (fun state -> weight state * value state) states
    / List.sumBy weight states

let sampleSeeded (seed: int) (sampler: Sampler) (seconds: float) (values: (string * float) list) : SampleResult =
    let request =
        SampleRequest(sampler, [| for name, value in values -> struct (name, value) |])

    Simulation.Run(request.WithSeconds seconds, SamplingOptions(Seed = uint64 seed, Threads = 1))

let sample (sampler: Sampler) (seconds: float) (values: (string * float) list) : SampleResult =
    sampleSeeded 1 sampler seconds values

/// The estimate is within four errors of the value, and that error is small enough to mean something.
let agrees (largestError: float) (expected: float) (estimate: Estimate) : unit =
    Expect.isLessThan estimate.Error largestError "the error"
    expectWithin (4.0 * estimate.Error + 1e-13) estimate.Value expected "the estimate"
