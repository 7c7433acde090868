module WorkbookTests

open System.IO
open System.IO.Compression
open Expecto
open SpinIceTheory.Comparison
open Imports

let private office = "http://schemas.openxmlformats.org"

/// A cell that starts with # holds a stored number, one with = a formula whose result is 3, and any other text.
let private cell row column (text: string) =
    let place = $"r='{char (int 'A' + column)}{row + 1}'"

    match text with
    | "" -> ""
    | _ when text[0] = '#' -> $"<c {place}><v>{text[1..]}</v></c>"
    | _ when text[0] = '=' -> $"<c {place}><f>{text[1..]}</f><v>3</v></c>"
    | _ -> $"<c {place} t='inlineStr'><is><t>{text}</t></is></c>"

let private workbook (sheets: (string * string list) list) =
    let each (item: int -> string -> string) =
        sheets |> List.mapi (fun i (name, _) -> item i name) |> String.concat ""

    let row index (line: string) =
        let cells = line.Split '|' |> Array.mapi (cell index) |> String.concat ""
        $"<row r='{index + 1}'>{cells}</row>"

    let relations = $"{office}/officeDocument/2006/relationships"
    let main = $"xmlns='{office}/spreadsheetml/2006/main'"

    let parts =
        [
            "xl/workbook.xml",
            $"<workbook {main} xmlns:r='{relations}'><sheets>"
            + each (fun i name -> $"<sheet name='{name}' sheetId='{i + 1}' r:id='s{i}'/>")
            + "</sheets></workbook>"
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='{office}/package/2006/relationships'>"
            + each (fun i _ -> $"<Relationship Id='s{i}' Type='{relations}/worksheet' Target='worksheets/s{i}.xml'/>")
            + "</Relationships>"
            for i, (_, lines) in List.indexed sheets do
                let rows = lines |> List.mapi row |> String.concat ""
                $"xl/worksheets/s{i}.xml", $"<worksheet {main}><sheetData>{rows}</sheetData></worksheet>"
        ]

    use bytes = new MemoryStream()

    using (new ZipArchive(bytes, ZipArchiveMode.Create)) (fun archive ->
        for name, content in parts do
            use writer = new StreamWriter(archive.CreateEntry(name).Open())
            writer.Write content)

    bytes.ToArray()

let private isotherm kelvin =
    [ "T (K)|B (T)|M (emu)"; $"#{kelvin}|#1|#3" ]

let private expectRefused fragments bytes =
    expectRefusal<InvalidDataException> fragments (fun () -> readBytes dysprosium bytes |> ignore)

[<Tests>]
let tests =
    testList
        "import workbooks"
        [
            test "titles, units, blank rows, formulas and numbers kept as text" {
                let table =
                    [
                        "Sample mass|#4.2|mg"
                        ""
                        "|T|H|M"
                        "|K|Oe|emu"
                        "|#1.8|#500|=1+2"
                        ""
                        "|2,5|1000|#1.234"
                    ]

                let data =
                    readBytes dysprosium (workbook [ "notes", [ "cut along [111]" ]; "data", table ])

                expectReadings [ 1.8, 0.05, 3.0; 2.5, 0.1, 1.234 ] data
                expectNotes [ "sheet 'data'"; "4.2 mg" ] data
            }

            test "of several tables the user picks one, by name or number" {
                let bytes = workbook [ "cold", isotherm 2; "warm", isotherm 5 ]
                expectRefused [ "--sheet with 'cold' or 'warm'" ] bytes

                for sheet in [ "Warm"; "2" ] do
                    readBytes (ImportOptions(Sheet = sheet)) bytes
                    |> expectReadings [ 5.0, 1.0, 3.0 ]
            }

            test "a workbook that is cut short or malformed is refused" {
                expectRefused [ "damaged" ] (workbook [ "data", isotherm 2 ]).[..199]
                expectRefused [ "damaged" ] (workbook [ "data", isotherm 2 @ [ "<" ] ])
            }
        ]
