module ParameterTests

open System
open Expecto
open SpinIceTheory.Sampling

let private bind values =
    let size = Parameter("L", "cells a side", Min = 1.0, Max = 8.0, IsInteger = true)
    let field = Parameter("h", "field", Default = Nullable 0.5)
    Parameter.Bind("model", [| size; field |], [ for name, value in values -> struct (name, value) ])

let private refuses fragments values =
    expectRefusal<ArgumentException> fragments (fun () -> bind values |> ignore)

[<Tests>]
let tests =
    testList
        "parameters"
        [
            test "defaults fill in" { Expect.equal (bind [ "L", 2.0 ]) [| 2.0; 0.5 |] "values in order" }
            test "a fraction is no size" { refuses [ "L = 1.5"; "whole number from 1 to 8" ] [ "L", 1.5 ] }
            test "NaN is refused" { refuses [ "h = NaN" ] [ "L", 1.0; "h", nan ] }
            test "a missing value is named" { refuses [ "needs L" ] [] }
            test "an unknown name lists the known" { refuses [ "'z'"; "L, h" ] [ "z", 1.0 ] }
        ]
