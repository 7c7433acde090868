/// The arithmetic operations and functions of the language, each with the condition under which it has a value.
module internal SpinIceTheory.Symbolic.Algebra.Operations

open SpinIceTheory.Symbolic

/// A value with the expression that it came from.
type Operand = Expr * Value

/// Goes on only if the operand stands in the relation to the bound. Without that the part has no value.
let private require (region: Region) (part: Expr) (cause: string) ((written, v): Operand) (wanted: Signs) (bound: int) =
    let subject = v -. Value.ofInt bound

    if not (Sign.holds region wanted subject) then
        if Sign.holds region (SignSet.complement wanted) subject then
            Stuck.undefined part cause

        let condition =
            match written with
            | Subtract(a, b) when bound = 0 -> Syntax.relate a wanted b
            | _ -> Syntax.relate written wanted (Syntax.integer (bigint bound))


        let need =
            {
                Subject = subject
                Wanted = wanted
                Written = Some condition
                IsNecessary = true
            }

        raise (StuckException("it is not ruled out that a part " + cause, Some need))

let private dividesByZero = "divides by zero"

let private negativeBase =
    "raises a negative number to a power that is not an integer"

let divide (region: Region) (part: Expr) (top: Value) (bottom: Operand) : Value =
    require region part dividesByZero bottom Signs.NonZero 0
    top /. snd bottom

/// Whether a value is a number that is shown to lie strictly between two integers.
let isFractional (region: Region) (v: Value) : bool =
    let floor () =
        Interval.escalate 256 (fun bits -> (Numeric.constants bits).Value v |> Interval.ends |> fst |> _.Floor |> Some)

    match Value.tryRational v with
    | Some q -> not q.IsInteger
    | None ->
        Value.isConstant v
        && floor ()
           |> Option.map (fun n -> v -. Value.ofInteger n)
           |> Option.exists (fun rest -> Sign.holds region Signs.Positive (rest *. (Value.one -. rest)))

/// 0^0 is 1, as in polynomials and series.
let power (region: Region) (part: Expr) (basis: Operand) (exponent: Value) : Value =
    let written, v = basis

    if isFractional region exponent then
        require region part negativeBase basis Signs.NonNegative 0

    if Value.isConstant exponent && Sign.holds region Signs.Negative exponent then
        require region part dividesByZero basis Signs.NonZero 0

    match Exponentials.tryRationalPower v exponent with
    | Some q when q.IsInteger -> Value.power v q.Top
    | Some q -> Radicals.power region v q
    | None ->
        match Sign.ofValue region v with
        | Signs.Positive -> Exponentials.ofModulus region v exponent
        | Signs.Negative -> Exponentials.parity region exponent *. Exponentials.ofModulus region v exponent
        | Signs.Zero ->
            match Sign.decide region "a power of zero depends on the sign of its exponent" exponent with
            | 1 -> Value.zero
            | 0 -> Value.one
            | _ -> Stuck.undefined part dividesByZero
        | _ ->
            let need =
                { Stuck.need v Signs.Positive with
                    Written = Some(Syntax.relate written Signs.Positive Syntax.zero)
                }

            raise (StuckException("a power depends on the sign of its base", Some need))

let apply (region: Region) (part: Expr) (name: Function) (argument: Operand) : Value =
    let v = snd argument

    let exponentials (combine: Value -> Value -> Value) =
        let up = Exponentials.exp region v
        combine up (Value.one /. up)

    match name with
    | Sqrt ->
        require region part "takes the square root of a negative number" argument Signs.NonNegative 0
        Radicals.root region 2 v
    | Ln ->
        require region part "takes the logarithm of a number that is not positive" argument Signs.Positive 0
        Logarithms.ofModulus region v
    | Atanh ->
        let cause = "takes atanh of a number that is not between -1 and 1"
        require region part cause argument Signs.Negative 1
        require region part cause argument Signs.Positive -1

        (Logarithms.ofModulus region (Value.one +. v)
         -. Logarithms.ofModulus region (Value.one -. v))
        /. Value.two
    | Exp -> Exponentials.exp region v
    | Abs -> Radicals.abs region v
    | Sinh -> exponentials (fun up down -> (up -. down) /. Value.two)
    | Cosh -> exponentials (fun up down -> (up +. down) /. Value.two)
    | Tanh -> exponentials (fun up down -> (up -. down) /. (up +. down))
