module MolecularFieldTests

open Expecto
open SpinIceTheory

let private dysprosium = Material.Dy2Ti2O7

[<Tests>]
let tests =
    testList
        "molecular field"
        [
            test "the steepest point of Eq. 4.2" {
                let struct (detuning, slope) = MolecularField.Steepest
                expectWithin 1e-7 detuning 1.5628982 "(b − 6J)/T"
                expectWithin 1e-10 slope 0.0204193425 "T ∂m/∂b"
            }
            test "no α gives both the observed field and the observed temperature" {
                let atField = MolecularField.CriticalAtField(dysprosium.ToKelvin 0.9, 1.1)
                expectWithin 5e-5 atField.Temperature 0.0284 "T_c for 0.9 T"
                let alpha = MolecularField.CriticalAtTemperature(0.36, 1.1).Alpha
                let row = curveAt "critical-point" [ "J", 1.1; "alpha", alpha ]
                expectRelative 1e-14 row["T_c"] 0.36 "T_c"
                expectWithin 5e-4 (dysprosium.ToTesla row["b_c"]) -0.063 "B_c for 0.36 K"
            }
            test "the line and the spinodals match Maxwell's areas integrated by mpmath" {
                let row = curveAt "coexistence" [ "T", 0.1; "alpha", 10.0 ]

                for column, expected in
                    [
                        "b_transition", 1.886953317907063
                        "b_lower", 1.649846515098088
                        "b_upper", 2.095440077765541
                        "m_low", 0.3407176017500266
                        "m_high", 0.4985307218521241
                    ] do
                    expectRelative 1e-11 row[column] expected column
            }
            test "m is self-consistent, and jumps on the line" {
                let m temperature b =
                    (curveAt "molecular-field" [ "T", temperature; "b", b; "alpha", 10.0 ])["m"]

                for temperature, b in List.allPairs [ 0.01; 0.1; 0.204; 0.205; 3.0 ] [ -5.0; 1.8; 1.9; 2.1; 8.0 ] do
                    let value = m temperature b
                    let z = Bethe.Fugacity(temperature, b + 10.0 * value)
                    expectRelative 1e-11 value (Bethe.Magnetization z) $"at {temperature}, {b}"

                expectWithin 1e-6 (m 0.1 1.886953) 0.3407176 "below"
                expectWithin 1e-6 (m 0.1 1.886954) 0.4985307 "above"
            }
        ]
