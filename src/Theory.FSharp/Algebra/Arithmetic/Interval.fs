/// Interval arithmetic on integers. Every operation rounds outward, to about the given number of bits.
module internal SpinIceTheory.Symbolic.Algebra.Interval

open System
open System.Numerics
open SpinIceTheory.Symbolic

/// An interval was too wide to tell whether an operation is defined on it.
type ImpreciseException() =
    inherit Exception("the precision is too low")

let ofInteger (n: BigInteger) : Enclosure = { Lower = n; Upper = n; Exponent = 0 }
let zero: Enclosure = ofInteger 0I
let one: Enclosure = ofInteger 1I

let signs (x: Enclosure) : Signs =
    SignSet.ofInt x.Lower.Sign
    ||| SignSet.ofInt x.Upper.Sign
    ||| (if x.Lower.Sign * x.Upper.Sign < 0 then
             Signs.Zero
         else
             Signs.None)

let private length (x: Enclosure) =
    int (max (Integer.bits x.Lower) (Integer.bits x.Upper))

/// Every point of the interval is less than 2 to this power in size.
let magnitude (x: Enclosure) : int = length x + x.Exponent

let isZero (x: Enclosure) : bool = x.Lower.IsZero && x.Upper.IsZero
let lowerEnd (x: Enclosure) : Enclosure = { x with Upper = x.Lower }
let upperEnd (x: Enclosure) : Enclosure = { x with Lower = x.Upper }

/// The same interval, or the next wider one, in units of 2^exponent.
let rescale (exponent: int) (x: Enclosure) : Enclosure =
    let shift = exponent - x.Exponent

    if shift <= 0 then
        {
            Lower = x.Lower <<< -shift
            Upper = x.Upper <<< -shift
            Exponent = exponent
        }
    else
        {
            Lower = x.Lower >>> shift
            Upper = -(-x.Upper >>> shift)
            Exponent = exponent
        }

let round (bits: int) (x: Enclosure) : Enclosure =
    if abs x.Exponent > 500_000_000 then
        Limit.exceed "a number"

    let excess = length x - bits
    if excess > 0 then rescale (x.Exponent + excess) x else x

let negate (x: Enclosure) : Enclosure =
    { x with
        Lower = -x.Upper
        Upper = -x.Lower
    }

/// Multiplies by 2^count.
let shift (count: int) (x: Enclosure) : Enclosure =
    { x with Exponent = x.Exponent + count }

let private aligned (bits: int) (a: Enclosure) (b: Enclosure) =
    let top =
        if isZero a then magnitude b
        elif isZero b then magnitude a
        else max (magnitude a) (magnitude b)

    Budget.Spend(4L + int64 (bits >>> 7))
    let exponent = max (min a.Exponent b.Exponent) (top - bits - 2)
    rescale exponent a, rescale exponent b

let add (bits: int) (a: Enclosure) (b: Enclosure) : Enclosure =
    let x, y = aligned bits a b

    { x with
        Lower = x.Lower + y.Lower
        Upper = x.Upper + y.Upper
    }

let subtract (bits: int) (a: Enclosure) (b: Enclosure) : Enclosure = add bits a (negate b)

/// From the lower end of the first to the upper end of the second.
let span (bits: int) (low: Enclosure) (high: Enclosure) : Enclosure =
    let x, y = aligned bits low high
    { x with Upper = y.Upper }

let multiply (bits: int) (a: Enclosure) (b: Enclosure) : Enclosure =
    let p, q = Integer.multiply a.Lower b.Lower, Integer.multiply a.Upper b.Upper

    let lower, upper =
        if a.Lower.Sign >= 0 && b.Lower.Sign >= 0 then
            p, q
        else
            let r, s = Integer.multiply a.Lower b.Upper, Integer.multiply a.Upper b.Lower

            BigInteger.Min(BigInteger.Min(p, q), BigInteger.Min(r, s)),
            BigInteger.Max(BigInteger.Max(p, q), BigInteger.Max(r, s))

    round
        bits
        {
            Lower = lower
            Upper = upper
            Exponent = a.Exponent + b.Exponent
        }

let rec divide (bits: int) (a: Enclosure) (b: Enclosure) : Enclosure =
    match signs b with
    | Signs.Negative -> divide bits (negate a) (negate b)
    | Signs.Positive ->
        let extra = max 0 (bits + length b - length a)

        round
            bits
            {
                Lower = Integer.floorDivide (a.Lower <<< extra) (if a.Lower.Sign < 0 then b.Lower else b.Upper)
                Upper = Integer.ceilingDivide (a.Upper <<< extra) (if a.Upper.Sign < 0 then b.Upper else b.Lower)
                Exponent = a.Exponent - b.Exponent - extra
            }
    | _ -> raise (ImpreciseException())

let ofRational (bits: int) (q: Rational) : Enclosure =
    if q.IsInteger then
        ofInteger q.Top
    else
        divide bits (ofInteger q.Top) (ofInteger q.Bottom)

let between (bits: int) (low: Rational) (high: Rational) : Enclosure =
    span bits (ofRational bits low) (ofRational bits high)

let modulus (x: Enclosure) : Enclosure =
    if x.Lower.Sign >= 0 then
        x
    elif x.Upper.Sign <= 0 then
        negate x
    else
        { x with
            Lower = 0I
            Upper = BigInteger.Max(-x.Lower, x.Upper)
        }

let rec power (bits: int) (x: Enclosure) (exponent: BigInteger) : Enclosure =
    Budget.Descend()

    if exponent.Sign < 0 then
        divide bits one (power bits x -exponent)
    elif exponent.IsZero then
        one
    else
        let half = modulus (power (bits + 1) x (exponent >>> 1))
        let square = multiply bits half half
        if exponent.IsEven then square else multiply bits square x

/// The two ends as fractions.
let ends (x: Enclosure) : Rational * Rational =
    if int64 (abs x.Exponent) > Limit.IntegerBits then
        Limit.exceed "a number"

    let scaled (n: BigInteger) =
        if x.Exponent >= 0 then
            Rational.Of(n <<< x.Exponent)
        else
            Rational.Of(n, 1I <<< -x.Exponent)

    scaled x.Lower, scaled x.Upper

/// The first answer at rising precision, up to the ceiling.
let escalate (ceiling: int) (attempt: int -> 'Answer option) : 'Answer option =
    let rec from bits =
        let answer =
            try
                attempt bits
            with :? ImpreciseException ->
                None

        if answer.IsSome || bits >= ceiling then
            answer
        else
            from (bits * 4)

    from 64
