/// Exact results for the smallest pyrochlore boxes, made without the samplers' lattice, and shorthand for runs.
module Boxes

open Expecto
open SpinIceTheory.Sampling

let private axes = [ 1, 1, 1; 1, -1, -1; -1, 1, -1; -1, -1, 1 ]

/// The 16 spins of one cubic cell: the position of each, in eighths of the cell, and its moment along [111].
let spins: ((int * int * int) * float) array =
    [|
        for x, y, z in [ 0, 0, 0; 0, 4, 4; 4, 0, 4; 4, 4, 0 ] do
            for dx, dy, dz in axes -> (x + dx, y + dy, z + dz), float (dx + dy + dz) / 3.0
    |]

/// The pairs of spins that are a quarter of a face diagonal apart, across the periodic boundary too.
let private bonds =
    let gap a b =
        min ((a - b + 16) % 8) ((b - a + 16) % 8)

    [|
        for i, ((x, y, z), _) in Array.indexed spins do
            for j, ((x', y', z'), _) in Array.indexed spins do
                if i < j && List.sort [ gap x x'; gap y y'; gap z z' ] = [ 0; 2; 2 ] then
                    i, j
    |]

/// The pseudospin of one site in a state, which has a bit for each.
let sigma (state: int) (site: int) : float = float (2 * (state >>> site &&& 1) - 1)

/// Σ σσ over the bonds: −16 in an ice state.
let bondSum (state: int) : float =
    bonds |> Array.sumBy (fun (i, j) -> sigma state i * sigma state j)

/// All 65,536 states, counted by their bond sum and by three times their moment.
let private levels =
    lazy
        (Array.init 65536 id
         |> Array.countBy (fun state ->
             bondSum state,
             round (
                 3.0
                 * Array.sum (spins |> Array.mapi (fun i (_, along) -> along * sigma state i))
             )))

/// The mean and the variance of a value over states of given logarithmic weight.
let moments (logWeight: 'State -> float) (value: 'State -> float) (states: 'State array) : float * float =
    let likeliest = Array.maxBy logWeight states

    let weight state =
        exp (logWeight state - logWeight likeliest)

    let mean f =
        Array.sumBy (fun state -> weight state * f state) states
        / Array.sumBy weight states

    let shift = mean (fun state -> value state - value likeliest)
    value likeliest + shift, mean (fun state -> (value state - value likeliest - shift) ** 2.0)

/// m, E, C and chi of 16 spins, from Eq. 2.2.
let exactPyrochlore (t: float) (b: float) (j: float) : float list =
    let moment ((_, tripled), _) = tripled / 3.0
    let energy ((sum, _), _ as level) = j * sum - b * moment level

    let logWeight level =
        log (float (snd level)) - energy level / t

    let m, chi = moments logWeight moment levels.Value
    let e, spread = moments logWeight energy levels.Value
    [ m / 16.0; e / 16.0; spread / (16.0 * t * t); chi / 16.0 ]

/// The exact numbers of ice states with 0, 1, 2 … strings, for L = 1 and 2.
let iceCounts (size: int) : float array =
    let half =
        if size = 1 then
            [| 9.0; 24.0; 24.0 |]
        else
            [|
                173889.0
                16088256.0
                369775488.0
                3671542080.0
                20000098176.0
                67945451520.0
                155608019424.0
                251791756032.0
                294911241072.0
            |]

    Array.append half (Array.tail (Array.rev half))

/// The mean and the variance of any function of the number of strings, for L = 1 or 2.
let iceMoments (size: int) (h: float) (value: int -> float) : float * float =
    Array.indexed (iceCounts size)
    |> moments (fun (n, count) -> log count - h * float (8 * size * n) / 3.0) (fst >> value)

/// m and chi of the ice states, for L = 1 or 2.
let exactIce (size: int) (h: float) : float list =
    let m, spread =
        iceMoments size h (fun n -> 1.0 / 3.0 - float n / float (6 * size * size))

    [ m; float (16 * size * size * size) * spread ]

let request (sampler: Sampler) (values: (string * float) list) : SampleRequest =
    SampleRequest(sampler, [| for name, value in values -> struct (name, value) |])

let forSweeps (sweeps: int64) (sampler: Sampler) (values: (string * float) list) : SampleRequest =
    SampleRequest(sampler, [| for name, value in values -> struct (name, value) |], Sweeps = sweeps)

let toError (error: float) (sampler: Sampler) (values: (string * float) list) : SampleRequest =
    SampleRequest(sampler, [| for name, value in values -> struct (name, value) |], TargetError = error)

let runSeeded (seed: int) (request: SampleRequest) : SampleResult =
    Simulation.Run(request, SamplingOptions(Seed = uint64 seed, Threads = 1))

let run (request: SampleRequest) : SampleResult = runSeeded 1 request

/// Each estimate is within 4.5 of its errors of the exact value: one test in 150,000 fails by chance.
let expectExact (exact: float list) (result: SampleResult) : unit =
    for observable, estimate, value in Seq.zip3 result.Request.Sampler.Observables result.Estimates exact do
        expectWithin (4.5 * estimate.Error + 1e-15) estimate.Value value $"{observable.Name} of {result.Request}"

let expectNoWarning (result: SampleResult) : unit =
    Expect.equal (List.ofSeq result.Warnings) [] "the warnings"

let expectWarning (fragment: string) (result: SampleResult) : unit =
    Expect.stringContains (String.concat "\n" result.Warnings) fragment "the warnings"
