module UnitTests

open System
open Expecto
open SpinIceTheory
open SpinIceTheory.Comparison
open Imports

// 5 μ_B an ion of Dy2Ti2O7, from N_A μ_B = 5584.94 emu/mol, 532.73 g/mol and 16 ions in (10.136 Å)³.
let private perMoleOfIons = 5.0 * 5584.94
let private perGram = 2.0 * perMoleOfIons / 532.73
let private amperesPerMetre = 5.0 * 9.27401e-24 * 16.0 / 10.136e-10 ** 3.0

let private saturation =
    [
        "emu", perGram * 0.004
        "10^-3 emu", perGram * 4.0
        "A·m²", perGram * 0.004e-3
        "A m^2", perGram * 0.004e-3
        "emu/g", perGram
        "emu g-1", perGram
        "Am2/kg", perGram
        "emu/mol Dy", perMoleOfIons
        "emu/mol f.u.", 2.0 * perMoleOfIons
        "emu/cm3", amperesPerMetre / 1e3
        "A/m", amperesPerMetre
        "μ_B per ion", 5.0
        "muB/Dy3+", 5.0
        "µB/f.u.", 10.0
        "mu", 0.5
    ]

let private oneTesla =
    [
        "T", 1.0
        "mT", 1e3
        "Oe", 1e4
        "kOe", 10.0
        "G", 1e4
        "A/m", 795774.7
        "kA/m", 795.7747
        "K", 6.717138
    ]

let private moment options (unit: string) (value: float) =
    read options $"# Sample mass: 4 mg\nT (K),B (T),M ({unit})\n2,7,%.9g{value}\n"

let private expectSaturation what (data: MeasuredData) =
    expectWithin 1e-6 data.Readings[0].Magnetization.Value 0.5 what

[<Tests>]
let tests =
    testList
        "import units"
        [
            test "every unit of moment gives the same m" {
                for unit, value in saturation do
                    moment dysprosium unit value |> expectSaturation unit
            }

            test "every unit of field gives the same B" {
                for unit, value in oneTesla do
                    let data = read dysprosium $"T (K),Field ({unit}),M (emu)\n2,%.9g{value},1\n"
                    expectWithin 1e-6 data.Readings[0].Field 1.0 unit
            }

            test "per ion or per formula unit is never assumed" {
                for unit, value in [ "emu/mol", perMoleOfIons; "muB", 5.0 ] do
                    let per basis =
                        ImportOptions(Material = Material.Dy2Ti2O7, Per = Nullable basis)

                    Expect.stringContains (moment dysprosium unit value).WhyNoMagnetization "--per" unit
                    moment (per MomentBasis.Ion) unit value |> expectSaturation unit
                    moment (per MomentBasis.FormulaUnit) unit (2.0 * value) |> expectSaturation unit
            }

            test "the mass given overrides the file's" {
                moment (ImportOptions(Material = Material.Dy2Ti2O7, Mass = 8.0)) "emu" (perGram * 0.008)
                |> expectSaturation "8 mg"
            }

            test "what the conversion lacks is named" {
                let lacks options unit =
                    (moment options unit 1.0).WhyNoMagnetization

                let own = ImportOptions(Material = Material("mine", 1.0, 10.0))
                Expect.stringContains (lacks (ImportOptions()) "emu") "--material" "no material"
                Expect.stringContains (lacks own "emu/g") "--molar-mass" "no molar mass"
                Expect.stringContains (lacks own "A/m") "--lattice-constant" "no volume"
            }

            test "an m beyond saturation is pointed out" {
                moment dysprosium "muB/ion" 10.0 |> expectNotes [ "m reaches 1,"; "--per" ]
            }

            test "an imported table is read again by its m, or by its moment when given a unit" {
                let anew = ImportOptions(Material = Material.Dy2Ti2O7, MomentUnit = "muB/ion")
                read dysprosium "T,B,moment,m\n2,7,4,0.5\n" |> expectSaturation "m"
                read anew "T,B,moment,m\n2,7,5,0.3\n" |> expectSaturation "moment"
                expectQuestion [ "'moment' has no unit" ] dysprosium "T,B,moment,m\n2,7,5,\n"
            }
        ]
