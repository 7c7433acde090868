/// Encloses an expression at a point by interval arithmetic alone. An answer shows that every part has a value.
module internal SpinIceTheory.Symbolic.Algebra.Direct

open SpinIceTheory.Symbolic

let private imprecise () = raise (Interval.ImpreciseException())

let private tryInteger (x: Enclosure) =
    if x.Lower = x.Upper && abs x.Exponent < 100_000 then
        Some(fst (Interval.ends x)) |> Option.filter _.IsInteger |> Option.map _.Top
    else
        None

let private apply (bits: int) (name: Function) (x: Enclosure) =
    let withReciprocal combine =
        let up = Elementary.exp bits x
        combine up (Interval.divide bits Interval.one up)

    match name with
    | Sqrt ->
        if x.Lower.Sign < 0 then
            imprecise ()
        else
            Elementary.root bits x 2
    | Exp -> Elementary.exp bits x
    | Ln -> Elementary.ln bits x
    | Abs -> Interval.modulus x
    | Sinh -> Interval.shift -1 (withReciprocal (Interval.subtract bits))
    | Cosh -> Interval.shift -1 (withReciprocal (Interval.add bits))
    | Tanh ->
        withReciprocal (fun up down ->
            Interval.divide bits (Interval.subtract bits up down) (Interval.add bits up down))
    | Atanh ->
        let side combine =
            Elementary.ln bits (combine bits Interval.one x)

        Interval.shift -1 (Interval.subtract bits (side Interval.add) (side Interval.subtract))

/// Raises ImpreciseException where intervals cannot tell, as at a zero denominator or in a limit.
let rec enclose (bits: int) (point: Point) (expr: Expr) : Enclosure =
    let rec walk (expr: Expr) =
        Budget.Descend()

        match expr with
        | Number(digits, places) -> Interval.ofRational bits (Rational.ofDecimal digits places)
        | Pi -> Elementary.pi bits
        | Euler -> Elementary.exp bits Interval.one
        | Variable name ->
            Budget.Scan point.Length

            match point |> List.tryFind (fun (own, _) -> own = name) with
            | Some(_, constant) -> enclose bits [] constant
            | None -> imprecise ()
        | Negate a -> Interval.negate (walk a)
        | Add(a, b) -> Interval.add bits (walk a) (walk b)
        | Subtract(a, b) -> Interval.subtract bits (walk a) (walk b)
        | Multiply(a, b) -> Interval.multiply bits (walk a) (walk b)
        | Divide(a, b) -> Interval.divide bits (walk a) (walk b)
        | Power(a, b) ->
            let basis, exponent = walk a, walk b

            match tryInteger exponent with
            | Some n when Integer.bits n <= 64L -> Interval.power bits basis n
            | _ -> Elementary.exp bits (Interval.multiply bits exponent (Elementary.ln bits basis))
        | Apply(name, a) -> apply bits name (walk a)
        | _ -> imprecise ()

    walk expr
