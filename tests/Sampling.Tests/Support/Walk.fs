/// A lazy random walk on a ring: a chain with a memory, whose numbers no tuning of a real sampler changes.
module Walk

open System
open SpinIceTheory.Sampling

type private Chain(sites: int, seed: Rng, onSweep: unit -> unit) =
    let mutable rng = seed
    let mutable site = 0

    interface IChain with
        member _.Sweep(recorder, _) =
            site <- (site + sites + rng.Below 3 - 1) % sites
            recorder.Record(0, ReadOnlySpan [| float site |])
            onSweep ()

        member _.Transfer archive =
            archive.Value &rng
            archive.Value &site

/// The sampler, with an action that follows every sweep.
let sampler (onSweep: unit -> unit) =
    Sampler(
        "walk",
        "A walk on a ring",
        "",
        [| Parameter("sites", "length of the ring") |],
        [| Quantity("site", "position") |],
        fun values ->
            Model(
                Replicas = 1,
                Streams = 1,
                Series = 1,
                Equilibration = 100L,
                Bytes = 100.0,
                SweepNanoseconds = 1e4,
                Start = (fun rng -> Chain(int values[0], rng, onSweep)),
                Observables = [| Func<float array, float>(fun means -> means[0]) |]
            )
    )
