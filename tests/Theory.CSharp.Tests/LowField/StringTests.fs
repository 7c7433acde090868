module StringTests

open System
open Expecto
open MathNet.Numerics.Integration
open MathNet.Numerics.LinearAlgebra
open SpinIceTheory

let private inSpace name r k = (curveAt name [ "r", r; "k", k ])["G"]

[<Tests>]
let kernel =
    testList
        "kernel"
        [
            test "matches the quadrature of its Fourier integral" {
                for k, expected in [ 0.0, 0.05867530149; 1.0, 0.03098039037; -2.0, 0.01856302308 ] do
                    expectWithin 1e-11 (inSpace "kernel" 1.0 k) expected $"layer {k}"

                expectRelative 1e-10 (inSpace "kernel-printed" 1.0 1.0) 0.0485755088573198 "printed"
                expectRelative 1e-10 (inSpace "kernel-printed" 2.0 3.0) 0.0204201282087733 "printed"
            }
            test "matches mpmath's Bessel functions on every branch" {
                for r, k, expected in
                    [
                        1e-120, 0.0, 22.0248729532905
                        1e-5, 0.0, 0.9529744855317711
                        0.3, 7.0, 5.681442682601333e-3
                        2.8, 0.0, 0.02088330591609894
                        2.9, 1.0, 0.01736785451062134
                        40.0, 3.0, 1.399099654556795e-3
                        500.0, 200.0, 9.795308428406399e-5
                        14000.0, 0.0, 4.019269273685128e-6
                        15000.0, 2.0, 3.751317921465976e-6
                        1e200, 1.0, 5.626976975981913e-202
                    ] do
                    expectRelative 1e-13 (inSpace "kernel" r k) expected $"at {r}, {k}"
            }
            test "is the inverse of the matrix that couples the layers" {
                let s, layers = 0.7, 81

                let entry i j =
                    if i = j then 2.0 + 2.0 * s * s
                    elif abs (i - j) = 1 then -1.0
                    else 0.0

                let inverse = Matrix<float>.Build.Dense(layers, layers, entry).Inverse()

                for k in -3 .. 3 do
                    let row = curveAt "kernel-fourier" [ "s", s; "k", k ]
                    expectRelative 1e-13 row["G"] inverse[40, 40 + k] "G"
                    expectRelative 1e-13 row["correlation"] (2.0 * s * s * inverse[40, 40 + k]) "correlation"
            }
            test "is the Hankel transform of its Fourier form" {
                let integrand s =
                    s
                    * MathNet.Numerics.SpecialFunctions.BesselJ(0.0, 0.8 * s)
                    * StringKernel.Fourier(s, 6)

                let integral =
                    GaussLegendreRule.Integrate(integrand, 0.0, 12.0, 256) / (2.0 * Math.PI)

                expectRelative 1e-11 (StringKernel.InSpace(0.8, 6)) integral "layer 6"
            }
        ]

[<Tests>]
let flow =
    testList
        "rg"
        [
            test "the flow integrated numerically meets its solution" {
                for h, tau, l in
                    [
                        0.0, 1.0, 1.0
                        0.5, 1.001, 2.0
                        1.0, 3.0, 5.0
                        2.0, 50.0, 16.0
                        9.0, 1e4, 3.0
                    ] do
                    let at name =
                        (curveAt name [ "h", h; "tau", tau; "l", l ])["y"]

                    expectRelative 1e-7 (at "rg-flow") (at "rg") $"at {h}, {tau}, {l}"
            }
            test "starts with dipoles of length one alone" {
                expectRelative 1e-15 (StringFlow.Fugacity(0.75, 1.0, 1)) (2.0 * Math.PI * exp -2.0) "y₀"
                Expect.equal (StringFlow.Fugacity(0.75, 1.0, 2)) 0.0 "y₂"
            }
            test "at the correlation length all lengths of dipole are alike" {
                for h in [ 0.0; 1.0; 100.0 ] do
                    let xi = (curveAt "correlation-lengths" [ "h", h ])["xi_rg"]
                    expectRelative 1e-11 (StringFlow.Fugacity(h, xi, 9)) (StringFlow.Fugacity(h, xi, 1)) $"at {h}"
            }
            test "the misprint makes ξ² up to 11.6 times too large" {
                let row = curveAt "correlation-lengths" [ "h", 50.0 ]
                expectWithin 0.05 ((row["xi_rg_printed"] / row["xi_rg"]) ** 2.0) 11.6 "ratio"
                let density = (curveAt "string-density" [ "h", 50.0 ])["n"]
                expectRelative 1e-13 (2.0 * Math.PI * density * row["xi_mf"] ** 2.0) 1.0 "4πκnξ²"
            }
            test "a segment ends where the fugacity has fallen by e" {
                let length tau =
                    (curveAt "segment-length" [ "h", 2.0; "tau", tau ])["l_tau"]

                let ratio = StringFlow.Fugacity(2.0, 5.0, 2) / StringFlow.Fugacity(2.0, 5.0, 1)
                expectRelative 1e-13 (ratio ** (length 5.0 - 1.0)) (exp -1.0) "y_l/y₁"
                Expect.equal (length 100.0) infinity "beyond ξ"
            }
        ]

[<Tests>]
let lastString =
    testList
        "one string"
        [
            test "matches the first level below the plateau of 128 spins" {
                // Exact enumeration finds states with 32 and with 30 aligned triangular spins, and none with 31.
                let moment aligned = 4.0 / 3.0 * (2.0 * aligned - 32.0)
                let row = curveAt "one-string" [ "L", 2.0; "h", 0.3 ]
                expectRelative 1e-15 row["m"] (moment 30.0 / 128.0) "m"
                expectRelative 1e-14 row["weight"] (exp (0.3 * (moment 30.0 - moment 32.0))) "weight"
            }
            test "the loop's odds are the Boltzmann ratio of one layer of string" {
                let row = curveAt "loop-odds" [ "h", 0.375 ]
                expectRelative 1e-15 (row["p2"] / row["p1"]) (exp -1.0) "odds"
                expectRelative 1e-15 (row["p1"] + row["p2"]) 1.0 "sum"
            }
        ]
