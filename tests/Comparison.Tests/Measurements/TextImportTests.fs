module TextImportTests

open System
open System.IO
open System.Text
open Expecto
open SpinIceTheory.Comparison
open Imports

let private two = [ 1.8, 0.05, 1.25; 2.0, -1.5, -4.5 ]

let private header = "T (K),B (T),M (emu/g)\n"

let private spellings =
    [
        "commas", header + "1.8,0.05,1.25\n2,-1.5,-4.5"
        "tabs and CRLF", "T [K]\tH [Oe]\tM [emu]\r\n1.8\t500\t1.25\r\n2\t-15000\t-4.5\r\n"
        "bare returns", "T/K,B/mT,M/emu\r1.8,50,1.25\r2,-1500,-4.5\r"
        "decimal commas", "Temperatur (K);Feld (kOe);Moment (emu)\n1,8;0,5;1,25\n2;-15;-4,5\n"
        "quoted decimal commas", header + "\"1,8\",\"0,05\",\"1,25\"\n2,\"-1,5\",\"-4,5\"\n"
        "spaces and decimal commas", "T(K) B(T) M(emu)\n1,8 0,05 1,25\n2 -1,5 -4,5\n"
        "thousands", "T (K);H (Oe);M (emu)\n1.8;500;1.25\n2;-15,000;-4.5\n"
        "thousands by points", "H (Oe);T (K);M (emu)\n500;1,8;1,25\n-15.000;2;-4,5\n"
        "names with spaces", "Sample temp (K)  Applied field (T)  Moment (emu)\n 1.8  0.05  1.25\n 2  -1.5  -4.5\n"
        "a header in a comment", "# run 7\n# T_K B_T M_emu\n1.8 0.05 1.25 # up\n\n# pause\n2 -1.5 -4.5\n"
        "titles and a row of units", "Run 7, 2026, 3\n\nT,B,M\nK,T,emu\n1.8,0.05,1.25\n,,\n2,-1.5,-4.5\n"
        "other columns", "i,M (emu),M err (emu),B (T),T (mK)\n1,1.25,0.1,0.05,1800\n2,-4.5,0.1,-1.5,2000\n"
        "typeset numbers", header + "1.8,5×10⁻²,+1.25\n2.0D0,−1.5,-45E-1\n"
        "names known by their units", "温度 (K),磁場 (T),磁化 (emu/g)\n1.8,0.05,1.25\n2,-1.5,-4.5\n"
        "a repeated header", header + "1.8,0.05,1.25\n" + header + "2,-1.5,-4.5\n"
        "a stray quote", "Note," + header + "\"5 mm,1.8,0.05,1.25\nrod\",2,-1.5,-4.5\n"
        "a cell of two lines", "Note," + header + "\"up\nand down\",1.8,0.05,1.25\n,2,-1.5,-4.5\n"
    ]

let private encodings: Encoding list =
    [
        UTF8Encoding true
        UnicodeEncoding(false, true)
        UnicodeEncoding(true, true)
        UnicodeEncoding(false, false)
        UTF32Encoding(false, true)
        Encoding.Latin1
    ]

let private questions =
    [
        "no units", "T,H,M\n2,1,3\n", [ "--field-unit"; "--moment-unit" ]
        "no header", "2 1 3\n2 2 4\n", [ "--temperature-column"; "--field-column"; "--moment-column"; "1 to 3" ]
        "no temperature", "B (T),M (emu)\n1,3\n", [ "--temperature for one value" ]
        "an unknown unit", "T (K),B (furlong),M (emu)\n2,1,3\n", [ "'furlong'"; "--field-unit" ]
        "two units for one column", "T,B (T),M\nK,Oe,emu\n2,1,3\n", [ "--field-unit" ]
        "two moments", "T (K),B (T),M (emu),M (emu/g)\n2,1,3,4\n", [ "'M (emu)' or 'M (emu/g)'"; "--moment-column" ]
        "only a susceptibility", "T (K),B (T),chi (emu/mol)\n2,1,3\n", [ "--moment-column" ]
        "a doubtful comma", "T (K);H (Oe);M (emu)\n2;1,000;3\n", [ "'1,000' on line 2"; "--decimal-mark" ]
        "two decimal marks", "T (K);B (T);M (emu)\n2;0,5;3\n2;0.7;3\n", [ "line 3"; "--decimal-mark" ]
        "unquoted decimal commas", header + "1,8,0,5,3\n", [ "more numbers than column names" ]
        "a second table", header + "2,1,3\nT (K),H (Oe),M (emu/g)\n2,1,3\n", [ "second table"; "line 3" ]
        "no rows", header, [ "no rows of numbers" ]
        "no bytes", "", [ "no rows of numbers" ]
        "an endless line", String('1', 1 <<< 21), [ "line 1"; "limit of 1 MB" ]
    ]

[<Tests>]
let tests =
    testList
        "import text"
        [
            for name, text in spellings do
                test $"reads {name}" { read dysprosium text |> expectReadings two }

            for name, text, fragments in questions do
                test $"asks about {name}" { expectQuestion ("sample: " :: fragments) dysprosium text }

            test "reads the common encodings" {
                for encoding in encodings do
                    let bytes =
                        encoding.GetBytes "T (K),µ0H (T),M (µB/ion)\n1.8,0.05,1.25\n2,-1.5,-4.5\n"

                    readBytes dysprosium (Array.append (encoding.GetPreamble()) bytes)
                    |> expectReadings two
            }

            test "reads another code page when told" {
                let bytes =
                    CodePagesEncodingProvider.Instance.GetEncoding(932).GetBytes "温度 (K),B (T),M (μB/ion)\n2,1,3\n"

                readBytes (ImportOptions(Encoding = "shift_jis")) bytes
                |> expectNotes [ "'温度 (K)'"; "in μB/ion" ]
            }

            test "counts each skipped row with its reason and first line" {
                let data =
                    read dysprosium (header + "1.8,0.05,1.25\n2,1,\n2,1,NaN\n2,,3\n2,1,\n-3,1,3\n2,-1.5,-4.5\n")

                expectReadings two data
                Expect.equal data.SkippedRows 5 "skipped"

                data
                |> expectNotes
                    [
                        "2 readings, 5 rows skipped"
                        "2 rows: no moment (first on line 3)"
                        "1 row: the moment is not a number (first on line 4, 'NaN')"
                        "1 row: no field (first on line 5)"
                        "temperature not between"
                    ]
            }

            test "a gap in a spaced table moves no cell under another name" {
                read dysprosium "T(K) B(T) M(emu) time\n1.8 0.05 1.25 1\n2 3.5 2\n2 -1.5 -4.5 3\n"
                |> expectReadings two
            }

            test "says what it assumed" {
                read dysprosium "Temp;H (Oe);M (emu)\n2;1.000;3\n"
                |> expectNotes [ "taken in K (--temperature-unit)"; "'1.000' on line 2"; "--decimal-mark" ]
            }

            test "options settle columns, units and the decimal mark" {
                let options =
                    ImportOptions(
                        TemperatureColumn = "3",
                        TemperatureUnit = "C",
                        FieldColumn = "2",
                        FieldUnit = "Oe",
                        MomentColumn = "1",
                        MomentUnit = "emu",
                        DecimalMark = Nullable '.'
                    )

                read options "3;1,000;-270\n" |> expectReadings [ 3.15, 0.1, 3.0 ]
            }

            test "one temperature or field for all rows is in the unit given" {
                let options =
                    ImportOptions(Temperature = 500.0, TemperatureUnit = "mK", Field = 1000.0, FieldUnit = "Oe")

                read options (header + "2,1,3\n") |> expectReadings [ 0.5, 0.1, 3.0 ]
            }

            test "a file past the size limit is refused unread" {
                let huge =
                    { new MemoryStream() with
                        member _.Length = (1L <<< 30) + 1L
                    }

                expectRefusal<InvalidDataException> [ "limit of 1024 MB" ] (fun () ->
                    MeasuredData.Read(huge, "huge") |> ignore)
            }

            test "a damaged file is read or refused, and never fails otherwise" {
                let random = Random 1
                let marks = "\"\n\r\t ,;#[]()-e.\000ÿ"

                let outcomes =
                    [
                        for _, text in spellings do
                            for _ in 1..40 do
                                let letters = text.ToCharArray()

                                for _ in 1..3 do
                                    letters[random.Next letters.Length] <- marks[random.Next marks.Length]

                                try
                                    (read dysprosium (String letters)).Readings.Count > 0
                                with :? InvalidDataException ->
                                    false
                    ]

                Expect.equal (set outcomes) (set [ false; true ]) "some of each"
            }
        ]
