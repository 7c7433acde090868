module HusimiTests

open Expecto
open SpinIceTheory

/// T, b and then m, S, E, C, chi at J = 1, by differentiating the tree's free energy numerically with 250 digits.
let private reference =
    [
        0.001,
        0.0005,
        [
            0.2407315832653411
            0.1521341717624107
            -1.000120365791633
            0.06399265754146158
            0.2559706301658463
        ]
        0.001,
        0.02,
        [
            0.3333333333333333
            0.07192051811294523
            -1.006666666666667
            2.446442995369916e-21
            6.116107488424789e-24
        ]
        0.001,
        5.99,
        [
            0.3361241915981229
            0.1082196940259587
            -2.996638758084019
            0.09262442971109784
            9.262442971110179e-4
        ]
        0.001,
        6.002,
        [
            0.4393298077972975
            0.2506170997894363
            -3.000878659615594
            0.08062504624170557
            0.02015626156043083
        ]
        0.001,
        6.1,
        [
            0.5
            5.655494526041062e-28
            -3.05
            3.714610526135331e-26
            3.714610526135357e-30
        ]
        0.05,
        1.0,
        [
            0.3333333333333336
            0.07192051811297225
            -1.333333333333332
            8.742599365435453e-13
            8.742579563019237e-17
        ]
        0.1,
        1e-07,
        [
            6.666666652912802e-7
            0.2027325829098995
            -0.9999999972518618
            5.496416296290095e-7
            0.6666666652887124
        ]
        0.3,
        0.0002,
        [
            4.438798867814082e-4
            0.2092266772580114
            -0.9983061184849632
            0.03758031796105957
            0.6658186942967289
        ]
        0.3,
        0.5,
        [
            0.3294862812414988
            0.08581203649293694
            -1.163175548098318
            0.0624991224081777
            0.01060797224857597
        ]
        2.0,
        1.0,
        [
            0.2149174792514525
            0.519320833420844
            -0.8876653267955736
            0.2251431943655449
            0.2939762686366804
        ]
        2.0,
        30.0,
        [
            0.4998325191205276
            2.261225179397772e-3
            -14.9959803677098
            0.01605571376741039
            1.114872584306942e-4
        ]
        1000.0,
        1.0,
        [
            3.339992453361338e-4
            0.6931455172239213
            -3.328336920468108e-3
            3.323344101599829e-6
            0.3339990711120274
        ]
        1000.0,
        2500.0,
        [
            0.4171450832717487
            0.3385717259848057
            -1043.174969818782
            0.319022372806616
            0.05110272668541168
        ]
    ]

[<Tests>]
let tree =
    testList
        "husimi"
        [
            test "matches high precision from T = 0.001 J to 1000 J, for either sign of the field" {
                for (temperature, b, expected), sign in List.allPairs reference [ 1.0; -1.0 ] do
                    let row = curveAt "husimi" [ "T", 2.0 * temperature; "b", 2.0 * sign * b; "J", 2.0 ]
                    let actual = [ sign * row["m"]; row["S"]; row["E"] / 2.0; row["C"]; row["chi"] ]

                    for value, exact in List.zip actual expected do
                        expectRelative 1e-12 value exact $"at T = {temperature}, b = {sign * b}"
            }
            test "stays physical and monotonic over the whole plane" {
                for decade in -3.0 .. 0.25..3.0 do
                    let temperature = 10.0 ** decade

                    let fields =
                        [ for i in -60 .. 50 -> 10.0 ** (float i / 10.0) ] @ [ 5.7..0.01..6.3 ]
                        |> List.sort

                    let states = fields |> List.map (fun b -> Husimi.Solve(temperature, b))

                    for before, after in List.pairwise states do
                        Expect.isGreaterThan after.Magnetization (before.Magnetization - 1e-15) "m rises"
                        Expect.isTrue (after.Entropy >= 0.0 && after.Entropy < log 2.0) "S is bounded"
                        Expect.isTrue (after.HeatCapacity >= 0.0 && after.Susceptibility >= 0.0) "stable"
            }
            test "without exchange the spins are free" {
                let state = Husimi.Solve(2.0, 3.0, 0.0)
                expectRelative 1e-14 state.Magnetization ((tanh 1.5 + tanh 0.5) / 4.0) "m"
            }
            test "under the ice rules it starts from Pauling's entropy and chi = 2/3" {
                let row = curveAt "husimi-ice" [ "h", 0.0 ]
                expectRelative 1e-15 row["S"] (log 1.5 / 2.0) "S"
                expectRelative 1e-14 row["chi"] (2.0 / 3.0) "chi"
            }
        ]

[<Tests>]
let sweeps =
    testList
        "magnetocalorics"
        [
            test "final temperatures match roots found at high precision" {
                for temperature, b, final, expected in
                    [
                        1.0, 12.0, 7.0, 0.1667589346826498
                        1.0, 3.0, 5.0, 0.7670671855724539
                        2.0, 0.0, -4.0, 5.707274188172939
                        0.04, 2.0, 4.0, 0.02
                        0.1, 15.0, 9.0, 0.03333333333333334
                        1e5, 1.0, 10.0, 330156.5066171845
                    ] do
                    let row = curveAt "cool" [ "T", temperature; "b", b; "b_final", final ]
                    expectRelative 1e-8 row["T_final"] expected $"from {temperature}, {b} to {final}"
            }
            test "a sweep and its reverse return to the start" {
                for temperature, b, final in [ 0.3, 2.0, 5.0; 0.01, 0.05, 5.5; 0.02, 3.0, 0.2; 5.0, 0.0, 40.0 ] do
                    let there = Magnetocalorics.FinalTemperature(temperature, b, final)
                    expectRelative 1e-7 (Magnetocalorics.FinalTemperature(there, final, b)) temperature $"from {b}"
            }
            test "a sample with less entropy than the spike ends at zero" {
                Expect.equal (Magnetocalorics.FinalTemperature(0.5, 9.0, 6.0)) 0.0 "from above"
                Expect.equal (Magnetocalorics.FinalTemperature(0.5, 3.0, 6.0)) 0.0 "from below"
            }
            test "an isentrope keeps its entropy, and near B_c is Bethe's straight line" {
                for entropy, b in List.allPairs [ 0.1; 0.25 ] [ 5.9; 6.1 ] do
                    let on name =
                        (curveAt name [ "S", entropy; "b", b ])["T"]

                    expectRelative 1e-12 (Husimi.Solve(on "isentrope", b).Entropy) entropy "S"
                    expectRelative 1e-12 (on "bethe-isentrope") (on "isentrope") "T"
            }
        ]
