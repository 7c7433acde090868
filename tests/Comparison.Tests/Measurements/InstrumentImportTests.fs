module InstrumentImportTests

open System.Text
open Expecto
open Imports

let private file (info: string) (names: string) (rows: string list) =
    String.concat
        "\r\n"
        [
            "[Header]"
            "TITLE,crystal 2"
            info
            "DATATYPE,TIME,2"
            "[Data]"
            names
            yield! rows
            ""
        ]

let private mass = "INFO,4.2,SAMPLE_MASS"

let private start =
    "Comment,Time Stamp (sec),Temperature (K),Magnetic Field (Oe),Moment (emu)"

let private dc =
    $"{start},DC Moment Fixed Ctr (emu),DC Moment Free Ctr (emu),Mass (grams)"

let private two = [ 2.0, 0.0, 0.001; 2.0, 7.0, 0.43 ]

[<Tests>]
let tests =
    testList
        "import Quantum Design files"
        [
            test "MPMS3 in VSM mode: the first and last rows stay, and the mass is the header's" {
                let data =
                    read dysprosium (file mass dc [ ",1,2,0,0.001,,,21.5"; ",2,2,70000,0.43,,,21.5" ])

                expectReadings two data
                expectNotes [ "moment: 'Moment (emu)' in emu"; "4.2 mg as on line 3"; "0 rows skipped" ] data
            }

            test "MPMS3 in DC mode, saved again with tabs and padding" {
                let text =
                    file (mass + ",,,,,") dc [ ",1,2,0,,0.002,0.001,21.5"; ",2,2,70000,,0.44,0.43,21.5" ]

                let data = read dysprosium (text.Replace(',', '\t').Replace("[Data]", "[Data]\t\t"))
                expectReadings two data

                data
                |> expectNotes
                    [
                        "moment: 'DC Moment Free Ctr (emu)'"
                        "columns: 'DC Moment Fixed Ctr (emu)'"
                        "4.2 mg"
                    ]
            }

            test "VSM, DC and AC readings in one file" {
                let data =
                    read dysprosium (file mass dc [ ",1,2,0,0.001,,,"; ",2,2,100,,,,"; ",3,2,70000,,0.44,0.43," ])

                expectReadings two data

                expectNotes
                    [
                        "'Moment (emu)' in emu, for 1 row"
                        "Free Ctr (emu)' in emu, for 1 row"
                        "no moment"
                    ]
                    data
            }

            test "classic MPMS: the field first, and the key before the mass" {
                let names =
                    "Time,Comment,Field (Oe),Temperature (K),Long Moment (emu),Long Scan Std Dev"

                let data =
                    read dysprosium (file "INFO, WEIGHT, 70.000" names [ "1,,0,2,1.0e-003,0,"; "2,,7e+004,2,0.43,0," ])

                expectReadings two data
                expectNotes [ "a mass of 70 mg" ] data
            }

            test "PPMS: the moment is M-DC, and a row with only the AC moment is no reading" {
                file mass $"{start},M-DC (emu)" [ ",1,2,0,9,0.001"; ",2,2,5,9,"; ",3,2,70000,,0.43" ]
                |> read dysprosium
                |> expectReadings two
            }

            test "Latin-1 in the names, and rows with fewer or more fields" {
                file mass $"{start},Angle (°),Range (µV)" [ ",1,2,0,0.001"; ",2,2,70000,0.43,0,1,2,3" ]
                |> Encoding.Latin1.GetBytes
                |> readBytes dysprosium
                |> expectReadings two
            }

            test "a comment stays out of the readings, even with a comma in it" {
                let data =
                    read dysprosium (file mass start [ "#1,1,2,0,0.001"; "step,5,3,2,9,0.2"; ",4,2,70000,0.43" ])

                expectReadings two data
                expectNotes [ "a comment has shifted the cells (first on line 8)" ] data
            }

            test "a row that the instrument is still writing is left out" {
                file mass dc [ ",1,2,0,0.001,,,"; ",2,2,70000,0.43,,," ] + ",3,2,70000,4.3"
                |> read dysprosium
                |> expectReadings two
            }

            test "a blank or zero mass gives no m, and names the option" {
                for info in
                    [
                        "INFO,,SAMPLE_MASS"
                        "INFO,0,SAMPLE_MASS"
                        "INFO,532.7,SAMPLE_MOLECULAR_WEIGHT"
                    ] do
                    let data = read dysprosium (file info dc [ ",1,2,0,0.001,,,21.5" ])
                    Expect.isFalse data.Readings[0].Magnetization.HasValue info
                    Expect.stringContains data.WhyNoMagnetization "--mass" info
            }

            test "two files joined are refused, as their samples may differ" {
                let one = file mass start [ ",1,2,0,0.001" ]
                expectQuestion [ "second table"; "line 8" ] dysprosium (one + one)
            }
        ]
