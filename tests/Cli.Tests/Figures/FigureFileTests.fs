module FigureFileTests

open System.IO
open System.Xml.Linq
open Expecto
open SkiaSharp
open SpinIceTheory.Cli
open SpinIceTheory.Comparison

let private line label (points: (float * float) list) =
    Series(label, SeriesStyle.Line, [| for x, y in points -> Datum(x, y) |])

let private figureOf title (panels: Panel list) = Figure("test", title, "", panels)

let private simple title points =
    figureOf title [ Panel(Axis "x", Axis "y", [| line "theory" points |]) ]

let private comparison =
    let measured = [| for z in [ 0.1; 1.0; 10.0 ] -> Datum(z, 1.0 / (2.0 + z), 0.02) |]

    let theory =
        [ for i in -20 .. 20 -> 10.0 ** (float i / 20.0) ]
        |> List.map (fun z -> z, 1.0 / (2.0 + z))

    let z = Axis("fugacity z", IsLog = true)

    figureOf
        "Theory and simulation at B_c"
        [
            Panel(
                z,
                Axis "S (k_B per spin)",
                [| line "theory" theory; Series("simulation", SeriesStyle.Points, measured) |],
                Guides = [| Guide("plateau", 0.25); Guide("B_c", 1.0, true) |]
            )
            Panel(
                z,
                Axis "residual",
                [| Series("simulation", SeriesStyle.Points, [| Datum(1.0, 1e-5, 2e-5) |]) |],
                IsResidual = true
            )
        ]

let private maps =
    let grid = [| 0.0; 1.0; 2.0 |]

    let rising =
        HeatMap("height", grid, grid, Array2D.init 3 3 (fun row _ -> float row))

    let panel = fun () -> Panel(Axis "x", Axis "y", [||], Map = rising, Title = "a map")
    figureOf "Maps" [ panel (); panel () ]

let private texts figure =
    use stream = new MemoryStream(FigureFile.Svg figure)

    [
        for element in XDocument.Load(stream).Descendants() do
            if element.Name.LocalName = "text" then
                element.Value.Trim()
    ]

[<Tests>]
let tests =
    testList
        "figures"
        [
            test "labels, ticks, legend and guides are lettered" {
                Expect.containsAll
                    (texts comparison)
                    [ "fugacity z"; "0.1"; "simulation"; "plateau"; "residual" ]
                    "text"
            }
            test "markup in a title stays text" {
                let title = "<script>alert(1)</script> & my_model.md"
                Expect.contains (texts (simple title [ 0.0, 0.0; 1.0, 1.0 ])) title "the title as typed"
            }
            test "the same figure gives the same bytes" {
                Expect.equal (FigureFile.Svg comparison) (FigureFile.Svg comparison) "SVG"
            }
            test "flat, huge, tiny and missing values still get axes" {
                for points in
                    [
                        [ 1.0, 2.0 ]
                        [ 0.0, 0.0; 1.0, 0.0 ]
                        [ 1e-300, -1e300; 2e-300, 1e300 ]
                        [ 0.0, 5e-324; 1.0, 1e-323 ]
                        [ 0.0, nan; 1.0, infinity; 2.0, 1.0 ]
                    ] do
                    Expect.isGreaterThan (texts (simple "t" points)).Length 7 $"ticks for %A{points}"
            }
            test "the first row of a map is at the bottom" {
                use picture = SKBitmap.Decode(FigureFile.Png maps)

                let brightness (fraction: float) =
                    picture.GetPixel(300, int (fraction * float picture.Height)).Green

                Expect.isGreaterThan (brightness 0.3) (brightness 0.75) "larger values are brighter"
            }
            test "the data table holds every point" {
                let rows = FigureFile.Data(comparison).Rows |> List.ofSeq
                Expect.hasLength rows 45 "41 + 3 + 1 points"
                Expect.equal (List.last rows).[4..6] [| box 1.0; box 1e-5; box 2e-5 |] "x, y and error"
            }
        ]
