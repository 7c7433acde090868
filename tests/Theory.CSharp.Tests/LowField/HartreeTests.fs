module HartreeTests

open System
open System.Numerics
open Expecto
open MathNet.Numerics.LinearAlgebra
open SpinIceTheory

let private corners =
    [| [| 1; 1; 1 |]; [| 1; -1; -1 |]; [| -1; 1; -1 |]; [| -1; -1; 1 |] |]

/// The positions, in a/8, and axes of the 128 spins of a periodic box two cells wide.
let private spins =
    [|
        for x in 0..3 do
            for y in 0..3 do
                for z in 0..3 do
                    if (x + y + z) % 2 = 0 then
                        for corner in corners -> Array.map2 (fun c d -> 4 * c + d) [| x; y; z |] corner, corner
    |]

/// The projector onto fields with no charge on any tetrahedron, scaled so that ⟨σ²⟩ = 1.
let private covariance =
    lazy
        let centres side =
            spins
            |> Array.map (fun (r, d) -> Array.map2 (fun a b -> (a + side * b + 16) % 16) r d)

        let rows =
            [|
                for owners in [ centres -1; centres 1 ] do
                    for centre in Array.distinct owners ->
                        owners |> Array.map (fun c -> if c = centre then 1.0 else 0.0)
            |]

        // The charges sum to zero, so the first follows from the rest.
        let charges = CreateMatrix.DenseOfRowArrays rows[1..]

        let free =
            CreateMatrix.DenseIdentity 128
            - charges.Transpose() * (charges * charges.Transpose()).Solve charges

        free / free[0, 0]

let private dot (a: float[]) (b: int[]) =
    Array.fold2 (fun sum x y -> sum + x * float y) 0.0 a b

let private intensity (q: float[]) (form: int[] -> float) =
    let waves =
        spins
        |> Array.map (fun (r, d) -> Complex.FromPolarCoordinates(form d, Math.PI / 4.0 * dot q r))

    let part (select: Complex -> float) =
        let vector = CreateVector.Dense(Array.map select waves)
        vector * (covariance.Value * vector)

    (part _.Real + part _.Imaginary) / 128.0

[<Tests>]
let tests =
    testList
        "hartree"
        [
            test "the structure factor matches the projector built in real space" {
                for h, l in [ 0.0, 2.0; 1.0, 1.0; 0.5, 1.5; 0.5, 2.0; 2.0, 0.0; 1.5, 3.0 ] do
                    let q = [| h; h; l |]
                    let factor = Hartree.StructureFactor(h, h, l, 2)

                    let along (axis: float[]) =
                        intensity q (dot axis) / 3.0 / Array.sumBy (fun x -> x * x) axis

                    let spinFlip = along [| l; l; -2.0 * h |]
                    expectWithin 1e-12 factor.Pseudospin (intensity q (fun _ -> 1.0)) $"σ at {h}, {l}"
                    expectWithin 1e-12 factor.SpinFlip spinFlip $"spin flip at {h}, {l}"
                    expectWithin 1e-12 factor.Neutron (spinFlip + along [| 1.0; -1.0; 0.0 |]) $"neutron at {h}, {l}"
            }
            test "the pinch point at (0, 0, 2) depends on the direction of approach" {
                let near h l =
                    (curveAt "structure-factor" [ "qh", h; "ql", l ])["pseudospin"]

                let beside h l =
                    (curveAt "structure-factor" [ "qh", h; "ql", l ])["spin_flip"]

                expectWithin 1e-9 (abs (near 1e-6 2.0 - near 0.0 2.000001)) 2.0 "pseudospin"
                expectWithin 1e-9 (abs (beside 1e-6 2.0 - beside 0.0 2.000001)) (2.0 / 3.0) "spin flip"
            }
            test "chi is the variance of the moment" {
                let chi size =
                    (curveAt "hartree" [ "L", size ])["chi"]

                expectRelative
                    1e-13
                    (chi 2.0)
                    (intensity [| 0.0; 0.0; 0.0 |] (dot [| 1.0; 1.0; 1.0 |]) / 9.0)
                    "128 spins"

                expectRelative 1e-15 (chi 1.0) (16.0 / 27.0) "the exact count for 16 spins"
                expectRelative 1e-15 (chi 1e6) (2.0 / 3.0) "large"
            }
        ]
