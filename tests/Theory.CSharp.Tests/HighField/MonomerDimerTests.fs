module MonomerDimerTests

open System
open Expecto
open SpinIceTheory

/// z, m and S from Eqs. 4.2 and 4.3 as printed, evaluated with 900 digits by mpmath.
let private printed =
    [
        1e-150, 0.5, 5.188316459236603e-298
        1e-8, 0.4999999999999999, 2.838102111592853e-15
        0.01, 0.499950024985509, 7.654115975808269e-4
        0.5, 0.4409269851976059, 0.2473593592815037
        3.0, 0.3583658650771876, 0.2313165288708977
        1e4, 0.3333411899827501, 0.07216117544602735
        1e12, 0.3333333333334119, 0.07192051811969363
    ]

/// z, ln Z, m, S and their last digit, from row transfer matrices of widths 10 to 14.
let private strips =
    [
        0.25, 0.163714139105, 0.475959165863, 0.140911553178, 1e-12
        0.5, 0.498087704565, 0.440923637983, 0.247367767451, 1e-12
        1.0, 1.163400732759, 0.399915226959, 0.290850183190, 1e-12
        2.0, 2.131909830, 0.369494644, 0.261599199, 1e-9
        4.0, 3.299316, 0.351583, 0.207581, 1e-6
    ]

[<Tests>]
let bethe =
    testList
        "bethe"
        [
            test "agrees with the printed formulas at high precision" {
                for z, m, entropy in printed do
                    let row = curveAt "bethe" [ "z", z ]
                    expectRelative 1e-15 row["m"] m $"m at {z}"
                    expectRelative 1e-14 row["S"] entropy $"S at {z}"
            }
            test "reaches its limits where the printed formulas overflow" {
                for z in [ 1e200; Double.MaxValue ] do
                    expectRelative 1e-15 (Bethe.Magnetization z) (1.0 / 3.0) "plateau"
                    expectRelative 1e-14 (Bethe.Entropy z) (log (4.0 / 3.0) / 4.0) "plateau entropy"

                for z in [ 1e-200; Double.Epsilon ] do
                    Expect.equal (Bethe.Magnetization z, Bethe.Entropy z) (0.5, 0.0) "saturation"
            }
            test "chi is the slope of m against the field" {
                let m b =
                    Bethe.Magnetization(Bethe.Fugacity(0.5, b, 1.1))

                for b in [ 3.0; 6.6; 9.0 ] do
                    expectRelative
                        1e-8
                        (Bethe.Susceptibility(Bethe.Fugacity(0.5, b, 1.1)))
                        (0.5 * slopeOf m 1e-3 b)
                        "chi"
            }
            test "the isotherms cross at 6J and at 3/31 of it" {
                let row = curveAt "crossings" [ "J", 31.0 ]
                expectRelative 1e-15 row["b_high"] 186.0 "high"
                expectRelative 1e-15 row["m_high"] 0.4 "m"
                expectRelative 1e-15 row["b_low"] 18.0 "low"
            }
        ]

[<Tests>]
let series =
    testList
        "series"
        [
            test "starts as Nagle's" {
                let expected = [| 0.; 0.; 0.; 0.; 0.; 0.; 1.; 0.; 0.; 0.; 3.; 12.; -1.5 |]
                Expect.equal (NagleSeries.Coefficients 12) expected "through y^12"
            }
            test "a larger patch adds no subgraph" {
                for order in [ 14; 20 ] do
                    let larger = LoopEnumeration.LogCoefficients(order, order / 2)
                    Expect.equal (NagleSeries.Coefficients order) larger $"through y^{order}"
            }
            test "the transfer matrix leaves a remainder of the order of the next term" {
                let terms = NagleSeries.Coefficients 20
                let y = Bethe.CavityField 0.6 ** 2.0

                let exact =
                    MonomerDimer.Solve(0.6).LogPartitionFunction - Bethe.LogPartitionFunction 0.6

                let term n = terms[n] * pown y n

                for order in [ 6; 10; 12; 14; 15; 16 ] do
                    let remainder = exact - List.sumBy term [ 1..order ]

                    expectWithin
                        (pown y order / 20.0)
                        remainder
                        (List.sumBy term [ order + 1 .. 20 ])
                        $"after y^{order}"
            }
            test "matches the strips where y is small" {
                for z, _, m, entropy, _ in List.take 2 strips do
                    let row = curveAt "series" [ "z", z ]
                    expectWithin 1e-12 row["m"] m $"m at {z}"
                    expectWithin 1e-11 row["S"] entropy $"S at {z}"
            }
        ]

[<Tests>]
let exact =
    testList
        "monomer-dimer"
        [
            test "matches the strips to their last digit" {
                for z, logSum, m, entropy, digit in strips do
                    let state = MonomerDimer.Solve z
                    expectWithin digit state.LogPartitionFunction logSum $"ln Z at {z}"
                    expectWithin digit state.Magnetization m $"m at {z}"
                    expectWithin digit state.Entropy entropy $"S at {z}"
            }
            test "claims 1e-9 or better up to z = 1.5" {
                for z in [ 1e-200; 0.0999; 0.1; 0.3; 0.7; 1.2; 1.5 ] do
                    let row = curveAt "monomer-dimer" [ "z", z ]
                    Expect.isLessThan (max row["m_err"] row["S_err"]) 1e-9 $"at {z}"
            }
            test "the stated error covers the distance to a much larger matrix" {
                for z in [ 0.1; 0.7; 1.5; 4.0; 10.0; 60.0; 400.0 ] do
                    let state = MonomerDimer.Solve z

                    let struct (logSum, monomers) =
                        CornerTransferMatrix(z).Converge(32, 1e-15 * max 1.0 (z * z))

                    expectWithin state.MagnetizationError state.Magnetization ((2.0 + monomers) / 6.0) $"m at {z}"
                    expectWithin state.EntropyError state.Entropy ((logSum + 2.0 * monomers * log z) / 4.0) $"S at {z}"
            }
            test "ends on the exact plateau, with the exponent 8/7" {
                expectRelative 1e-14 (MonomerDimer.Solve 1e200).Entropy 0.08076648680486263 "Cl₂(π/3)/4π"
                expectWithin 0.005 (MonomerDimer.LocalExponent(3.0, 4.0)) 1.01 "far from the limit"
                expectWithin 0.01 (MonomerDimer.LocalExponent(60.0, 200.0)) (8.0 / 7.0) "from the matrices alone"
            }
        ]
