module CurveTests

open System
open Expecto
open SpinIceTheory

/// The ends of a parameter's range, and values of every size in between.
let private extremes (parameter: Parameter) =
    let sizes = [ 0.0; Double.Epsilon; 1e-200; 1.0; 6.0; 1e200; Double.MaxValue ]

    sizes @ List.map (~-) (List.tail sizes) @ [ parameter.Min; parameter.Max ]
    |> List.distinct
    |> List.filter (fun value ->
        Double.IsFinite value
        && (value > parameter.Min || value = parameter.Min && not parameter.ExcludesMin)
        && value <= parameter.Max
        && (not parameter.IsInteger || Double.IsInteger value))

let private corners (curve: Curve) =
    let all =
        ([ [] ], Seq.rev curve.Parameters)
        ||> Seq.fold (fun rests parameter -> List.allPairs (extremes parameter) rests |> List.map List.Cons)
        |> Array.ofList

    Random(1).Shuffle all
    Array.truncate 400 all

let private names (items: seq<'Item>) (name: 'Item -> string) =
    items |> Seq.map name |> String.concat " "

[<Tests>]
let tests =
    testList
        "curves"
        [
            test "the promised curves keep their parameters and columns" {
                for name, parameters, columns in
                    [
                        "bethe", "z", "m S"
                        "series", "z", "m S"
                        "monomer-dimer", "z", "m S m_err S_err"
                        "rg", "h tau l", "y"
                        "kernel", "r k", "G"
                        "husimi", "T b J", "m S E C chi"
                        "cool", "T b b_final J", "T_final S"
                    ] do
                    let curve = Curve.Find name
                    Expect.equal (names curve.Parameters _.Name) parameters name
                    Expect.equal (names curve.Columns _.Name) columns name
            }
            test "no two curves share a name, and no column repeats a parameter" {
                Expect.hasLength (Curve.All |> Seq.distinctBy _.Name) Curve.All.Count "names"

                for curve in Curve.All do
                    let headings =
                        (names curve.Parameters _.Name + " " + names curve.Columns _.Name).Split ' '

                    Expect.equal (Array.distinct headings) headings curve.Name
            }
            test "bad input is refused with its cause" {
                let refused name values fragments =
                    expectRefusal<ArgumentException> fragments (fun () -> curveAt name values |> ignore)

                refused "beth" [] [ "no curve 'beth'"; "bethe" ]
                refused "bethe" [] [ "needs z" ]
                refused "bethe" [ "z", 0.0 ] [ "z = 0"; "> 0" ]
                refused "bethe" [ "z", nan ] [ "z = NaN" ]
                refused "bethe" [ "T", 1.0 ] [ "no parameter 'T'" ]
                refused "rg" [ "h", 1.0; "tau", 2.0; "l", 1.5 ] [ "whole number" ]
            }
            for curve in Curve.All do
                test $"{curve.Name} gives a number at the extremes of its range" {
                    for values in corners curve do
                        let results = curve.EvaluateBound(Array.ofList values)
                        Expect.hasLength results curve.Columns.Count "one value a column"

                        if Array.exists Double.IsNaN results then
                            failtest $"%A{values} gives %A{results}"
                }
        ]
