/// Values whose digits are certain, from intervals that are narrowed until both ends round alike.
module internal SpinIceTheory.Symbolic.Precise

open System
open System.Globalization
open System.Numerics

let mostDigits: int = 2000

/// A finite double as the exact fraction that it is.
let exactly (value: float) : Expr =
    let exponent =
        if value = 0.0 || Double.IsInteger value then
            0
        else
            52 - Math.ILogB value

    let numerator = bigint (Math.ScaleB(abs value, exponent))
    let twos = min exponent (int (BigInteger.TrailingZeroCount numerator))
    let whole = Number(numerator >>> twos, 0)

    let size =
        if exponent = twos then
            whole
        else
            Divide(whole, Number(1I <<< (exponent - twos), 0))

    if value < 0.0 then Negate size else size

let pointAt (variables: string list) (values: float array) : Point =
    List.zip variables (List.ofArray (Array.map exactly values))

let private magnitude (mantissa: BigInteger) (exponent: int) : int64 =
    (abs mantissa).GetBitLength() + int64 exponent

/// mantissa × 2^exponent to so many significant digits.
let private toDecimal (digits: int) (mantissa: BigInteger) (exponent: int) : string =
    let rec rounded places =
        let numerator =
            (abs mantissa <<< max 0 exponent) * BigInteger.Pow(10I, max 0 places)

        let denominator = (1I <<< max 0 -exponent) * BigInteger.Pow(10I, max 0 -places)
        let nearest = (2I * numerator + denominator) / (2I * denominator)

        if nearest >= BigInteger.Pow(10I, digits) then
            rounded (places - 1)
        else
            Infix.decimal (bigint mantissa.Sign * nearest) places

    if mantissa.IsZero then
        "0"
    elif abs (magnitude mantissa exponent) > 1_000_000L then
        invalidOp "The value is too large or too small to print."
    else
        rounded (digits + 1 - int (float (magnitude mantissa exponent) * log10 2.0))

let private toDouble (mantissa: BigInteger) (exponent: int) : float =
    match magnitude mantissa exponent with
    | size when mantissa.IsZero || size < -1100L -> 0.0
    | size when size > 1100L -> float mantissa.Sign * infinity
    | _ -> Double.Parse(toDecimal 40 mantissa exponent, CultureInfo.InvariantCulture)

/// The algebra raises its own precision against cancellation, so ends that still round apart lie around a tie or
/// around zero. `settle` has the last word on those.
let private narrow (bits: int) (round: BigInteger -> int -> 'Value) (settle: Enclosure -> 'Value option) point expr =
    let rec attempt bits retries =
        match Prover.evaluate bits point expr with
        | Error obstacle -> Error obstacle.Reason
        | Ok found when round found.Lower found.Exponent = round found.Upper found.Exponent ->
            Ok(round found.Lower found.Exponent)
        | Ok _ when retries > 0 -> attempt (2 * bits) (retries - 1)
        | Ok found ->
            settle found
            |> Option.map Ok
            |> Option.defaultValue (Error "its digits stay uncertain")

    attempt bits 1

/// The ends of a narrow interval round apart only around a tie, where either will do.
let private aroundTie (bits: int) (found: Enclosure) : bool =
    ((found.Upper - found.Lower) <<< bits) < abs found.Lower

let nearestDouble (point: Point) (expr: Expr) : Result<float, string> =
    let settle found =
        if aroundTie 100 found then
            Some(toDouble found.Upper found.Exponent)
        else
            None

    narrow 80 toDouble settle point expr

let decimal (digits: int) (point: Point) (expr: Expr) : Result<string, string> =
    let isZero () =
        let goal =
            Holds
                {
                    Left = Expressions.substitute point expr
                    Comparison = Equal
                    Right = Number(0I, 0)
                }

        (Prover.decide (Scope.context Scope.empty) goal).IsProved

    let settle found =
        if aroundTie (4 * digits) found then
            Some(toDecimal digits found.Upper found.Exponent)
        elif isZero () then
            Some "0"
        else
            None

    narrow (4 * digits + 64) (toDecimal digits) settle point expr
