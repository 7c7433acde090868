/// Helpers for the tests of closed forms.
[<AutoOpen>]
module Numbers

open SpinIceTheory

let expectRelative (tolerance: float) (actual: float) (expected: float) what =
    expectWithin (tolerance * abs expected) actual expected what

/// The columns of a named curve at one point, by name.
let curveAt (name: string) (values: (string * float) list) =
    let curve = Curve.Find name
    let results = curve.Evaluate [| for key, value in values -> struct (key, value) |]
    Seq.zip (curve.Columns |> Seq.map _.Name) results |> Map.ofSeq

/// The derivative by the five-point rule.
let slopeOf (f: float -> float) (step: float) (x: float) =
    (8.0 * (f (x + step) - f (x - step)) - f (x + 2.0 * step) + f (x - 2.0 * step))
    / (12.0 * step)

/// Every dimer covering of a honeycomb torus of size × size cells, as its number of dimers in each direction.
let coverings size =
    let neighbour cell direction =
        let x, y = cell % size, cell / size
        [| cell; (x + 1) % size + y * size; x + (y + 1) % size * size |][direction]

    let rec extend cell (taken: Set<int>) (counts: int list) =
        if cell = size * size then
            [ counts ]
        else
            [
                for direction in 0..2 do
                    if not (taken.Contains(neighbour cell direction)) then
                        let more = List.updateAt direction (counts[direction] + 1) counts
                        yield! extend (cell + 1) (taken.Add(neighbour cell direction)) more
            ]

    extend 0 Set.empty [ 0; 0; 0 ]
