module MaterialTests

open System
open Expecto
open SpinIceTheory

[<Tests>]
let tests =
    testList
        "materials"
        [
            test "conversions agree with CODATA's derived constants" {
                let material = Material.Find "dy2ti2o7"
                expectRelative 1e-10 (material.ToKelvin 1.0) 6.7171381563 "10 μ_B/k_B"
                expectRelative 1e-15 (material.ToTesla(material.ToKelvin 0.9)) 0.9 "and back"
                expectRelative 1e-10 (Material.ToJoulesPerMoleKelvin 1.0) 8.314462618 "R"
                expectRelative 1e-15 (material.MolesOfIons 532.73) 2.0 "ions in a mole"
                expectRelative 1e-5 (material.ToAmperesPerMetre 0.5) 712455.0 "80 μ_B in (10.136 Å)³"
            }
            test "what is missing or wrong is named" {
                let own = Material("mine", 1.0, 5.0)
                expectRefusal<ArgumentException> [ "molar mass" ] (fun () -> own.MolesOfIons 1.0 |> ignore)
                expectRefusal<ArgumentException> [ "lattice constant" ] (fun () -> own.ToAmperesPerMetre 1.0 |> ignore)
                expectRefusal<ArgumentException> [ "moment = -1" ] (fun () -> Material("mine", 1.0, -1.0) |> ignore)
                expectRefusal<ArgumentException> [ "Ho2Ti2O7" ] (fun () -> Material.Find "Tb2Ti2O7" |> ignore)
            }
        ]
