module DimerTests

open System
open Expecto
open SpinIceTheory

[<Tests>]
let tests =
    testList
        "dimers"
        [
            test "the determinants count what enumeration finds" {
                for size in 1..5 do
                    let count = (curveAt "dimer-count" [ "L", size ])["coverings"]
                    Expect.equal count (float (coverings size).Length) $"size {size}"
            }
            test "their densities match enumeration for unequal weights" {
                for size, weights in
                    List.allPairs [ 2; 3; 4 ] [ [ 1.0; 1.0; 1.0 ]; [ 1.3; 0.6; 0.9 ]; [ 0.5; 2.0; 1.0 ] ] do
                    let weight counts =
                        List.fold2 (fun product w n -> product * pown w n) 1.0 weights counts

                    let states = coverings size
                    let densities = DimerTorus.Densities(size, weights[0], weights[1], weights[2])

                    for i in 0..2 do
                        let mean =
                            List.sumBy (fun n -> weight n * float n[i]) states / List.sumBy weight states

                        expectWithin 1e-13 densities[i] (mean / float (size * size)) $"size {size}"
            }
            test "the residual entropies" {
                let row = curveAt "residual-entropy" []
                expectRelative 1e-15 row["S_plateau"] 0.08076648680486263 "Cl₂(π/3)/4π by mpmath"
                expectWithin 5e-7 row["S_pauling"] 0.202733 "Pauling"
                expectWithin 1e-12 row["S_peak"] 0.290850183190 "row transfer matrices"
                expectWithin 1e-5 (DimerTorus.Entropy 200) row["S_plateau"] "a large torus"
            }
            test "a large torus has the densities and the entropy of the triangle rule" {
                let row = curveAt "tilted" [ "T", 0.5; "b", 3.0; "theta", 0.02; "phi", 0.4 ]
                let densities = DimerTorus.Densities(200, row["w1"], row["w2"], row["w3"])

                for i in 0..2 do
                    expectWithin 2e-4 row[$"rho{i + 1}"] densities[i] "density"

                // At fixed azimuth T dS = −b d(in-plane moment), and the moment is Σ ρ ln w per unit of b/T.
                let at b =
                    curveAt "tilted" [ "T", 0.5; "b", b; "theta", 0.02; "phi", 0.4 ]

                let moment b =
                    List.sumBy (fun i -> (at b)[$"rho{i}"] * log row[$"w{i}"]) [ 1..3 ]

                expectRelative
                    1e-8
                    (slopeOf (fun b -> (at b)["S"]) 1e-3 3.0)
                    (-slopeOf moment 1e-3 3.0 / 4.0)
                    "first law"
            }
            test "the dimers freeze at the Kasteleyn temperature" {
                let critical phi =
                    (curveAt "kasteleyn" [ "b", 3.0; "theta", 0.1; "phi", phi ])["T_K"]

                expectRelative 1e-14 (critical 0.0) (2.0 * sqrt 2.0 * 3.0 * sin 0.1 / log 2.0) "closed form"

                for phi in [ 0.0; 0.5; -2.0; 4.0 ] do
                    let entropy factor =
                        (curveAt "tilted" [ "T", factor * critical phi; "b", 3.0; "theta", 0.1; "phi", phi ])["S"]

                    Expect.equal (entropy 0.999999) 0.0 "frozen below"
                    Expect.isGreaterThan (entropy 1.000001) 0.0 "free above"
            }
            test "K = π/9 gives the winding numbers of a large torus" {
                let exact size =
                    slopeOf (fun u -> DimerTorus.Densities(size, 1.0, exp u, 1.0)[1]) 1e-4 0.0

                let gaussian (size: int) =
                    (curveAt "winding" [ "L", size ])["variance"]

                expectRelative 1e-3 (gaussian 90) (exact 90) "a multiple of 3"
                // Other sizes feel the cubic term of the entropy, in 1/L and with opposite signs.
                expectRelative 1e-3 (gaussian 91 + gaussian 92) (exact 91 + exact 92) "the other two"
                expectRelative 1e-12 (Heights.StiffnessFromWinding(gaussian 90, 90)) (Math.PI / 9.0) "inverse"
            }
            test "two monomers attract as the inverse square root" {
                let row = curveAt "monomer-pair" [ "r", 16.0 ]
                Expect.equal row["correlation"] 0.25 "r^(−1/2)"
                expectRelative 1e-15 row["V"] (log 0.25) "V"
            }
        ]
