/// Decimal digits of enclosed numbers.
module internal SpinIceTheory.Symbolic.Algebra.Decimals

open System.Globalization
open System.Numerics
open SpinIceTheory.Symbolic

[<Literal>]
let private LeastDigits = 12

/// The digits, with the first one at the given power of ten.
let private layOut (digits: string) (power: int) =
    let short = digits.TrimEnd '0'

    if power < -6 || power >= max 16 digits.Length then
        short.Insert(1, ".").TrimEnd '.'
        + "e"
        + power.ToString CultureInfo.InvariantCulture
    elif power < 0 then
        "0." + System.String('0', -power - 1) + short
    else
        short.PadRight(power + 1, '0').Insert(power + 1, ".").TrimEnd '.'

/// So many significant digits, if the enclosure is narrow enough to give them to within one in the last.
let private tryDigits (count: int) (x: Enclosure) : string option =
    let bits = 4 * count + 64

    let rec at (power: int) =
        let scaled =
            Interval.multiply
                bits
                (Interval.modulus x)
                (Interval.power bits (Interval.ofInteger 10I) (BigInteger(count - 1 - power)))

        let fixedPoint = Interval.rescale -8 scaled
        let digits = ((fixedPoint.Upper + 128I) >>> 8).ToString CultureInfo.InvariantCulture

        if fixedPoint.Upper - fixedPoint.Lower > 16I then
            None
        elif digits.Length > count then
            at (power + 1)
        else
            Some((if x.Lower.Sign < 0 then "-" else "") + layOut digits power)

    if Interval.signs x = Signs.Zero then
        Some "0"
    else
        at (int (floor (float (Interval.magnitude x - 1) * 0.30102999566398120)) - 1)

/// Twelve digits of a number given at any precision.
let ofNumber (value: int -> Enclosure) : string =
    Interval.escalate Limit.PrecisionBits (value >> tryDigits LeastDigits)
    |> Option.defaultValue "0"

/// Two different numbers, with enough digits to tell them apart.
let ofPair (left: int -> Enclosure) (right: int -> Enclosure) : string * string =
    Interval.escalate Limit.PrecisionBits (fun bits ->
        let a, b = left bits, right bits
        let gap = Interval.subtract bits a b

        if SignSet.isStrict (Interval.signs gap) then
            let shared =
                min (Interval.magnitude a) (Interval.magnitude b) - Interval.magnitude gap

            let count = max LeastDigits (shared * 31 / 100 + 4)
            Option.map2 (fun p q -> p, q) (tryDigits count a) (tryDigits count b)
        else
            None)
    |> Option.defaultWith (fun () -> ofNumber left, ofNumber right)
