/// Enclosures of pi, exponentials, logarithms and roots.
module internal SpinIceTheory.Symbolic.Algebra.Elementary

open System.Numerics
open SpinIceTheory.Symbolic
open SpinIceTheory.Symbolic.Algebra.Interval

/// Applies a rising function to both ends.
let private rising (bits: int) (atPoint: Enclosure -> Enclosure) (x: Enclosure) =
    if x.Lower = x.Upper then
        atPoint x
    else
        span bits (atPoint (lowerEnd x)) (atPoint (upperEnd x))

/// Sums a series whose terms at least halve, so that the rest is at most twice the first term left out.
let private sumSeries (bits: int) (term: int -> Enclosure) =
    let first = term 0

    let rec extend total k =
        let next = term k

        if isZero next || magnitude next < magnitude first - bits then
            let bound = (modulus next).Upper * 2I

            add
                bits
                total
                { next with
                    Lower = -bound
                    Upper = bound
                }
        else
            extend (add bits total next) (k + 1)

    extend first 1

/// x + ratio x/3 + ratio² x/5 + ...: atanh for ratio x², and atan for -x². Needs |ratio| ≤ 1/2.
let private oddSeries (bits: int) (x: Enclosure) (ratio: Enclosure) =
    let current = ref x

    sumSeries bits (fun k ->
        if k > 0 then
            current.Value <- multiply bits current.Value ratio

        divide bits current.Value (ofInteger (BigInteger(2 * k + 1))))

/// Machin's formula.
let pi (bits: int) : Enclosure =
    let work = bits + 16

    let arccot n =
        oddSeries work (ofRational work (Rational.Of(1I, n))) (ofRational work (Rational.Of(-1I, n * n)))

    subtract bits (shift 4 (arccot 5I)) (shift 2 (arccot 239I))

let exp (bits: int) (x: Enclosure) : Enclosure =
    let atPoint (point: Enclosure) =
        if isZero point then
            one
        elif magnitude point > 28 then
            Limit.exceed "an exponent"
        else
            let halvings = max 0 (magnitude point + 2 + int (sqrt (float bits)))
            let work = bits + halvings + 16
            let small = shift -halvings point
            let current = ref one

            let mutable result =
                sumSeries work (fun k ->
                    if k > 0 then
                        current.Value <- divide work (multiply work current.Value small) (ofInteger (BigInteger k))

                    current.Value)

            for _ in 1..halvings do
                result <- multiply work result result

            round bits result

    // For a width w of at most 1, exp(w) is at most 1 + 2 w.
    let width =
        { x with
            Lower = 0I
            Upper = x.Upper - x.Lower
        }

    if x.Lower <> x.Upper && magnitude width < -16 then
        multiply bits (atPoint (lowerEnd x)) (add bits one (shift 1 width))
    else
        rising bits atPoint x

/// ln y is 2 atanh((y - 1)/(y + 1)). The series needs a ratio below 1/2.
let private nearOne (bits: int) (y: Enclosure) =
    let excess = subtract (bits + int (Integer.bits y.Upper)) y one
    let ratio = divide bits excess (add bits y one)

    if magnitude ratio >= 0 && not (isZero ratio) then
        raise (ImpreciseException())

    shift 1 (oddSeries bits ratio (multiply bits ratio ratio))

let rec private lnOfPoint (bits: int) (point: Enclosure) : Enclosure =
    let work = bits + 16

    // Scaled into [2/3, 4/3], so that nothing cancels near 1.
    let twos = magnitude (add work point (shift 1 point)) - 2
    let closeness = if twos = 0 then -magnitude(subtract work point one) else 0

    if bits > 256 && closeness < bits / 64 && abs twos < 1_000_000 then
        // A rough value r leaves only ln(y/exp(r)), whose series is short.
        let rough = lowerEnd (lnOfPoint (bits / 8) point)
        let fine = work + max 0 closeness
        add bits rough (nearOne fine (multiply fine point (exp fine (negate rough))))
    elif twos = 0 then
        nearOne work point
    else
        add
            bits
            (nearOne work (shift -twos point))
            (multiply work (ofInteger (BigInteger twos)) (nearOne work (ofInteger 2I)))

let ln (bits: int) (x: Enclosure) : Enclosure =
    if x.Lower.Sign <= 0 then
        raise (ImpreciseException())

    // ln(1 + w) is at most w.
    let width =
        divide
            bits
            { x with
                Lower = 0I
                Upper = x.Upper - x.Lower
            }
            (lowerEnd x)

    if x.Lower <> x.Upper && magnitude width < -16 then
        add bits (lnOfPoint bits (lowerEnd x)) width
    else
        rising bits (lnOfPoint bits) x

/// The root of a number that is known not to be negative.
let root (bits: int) (x: Enclosure) (degree: int) : Enclosure =
    let atPoint (point: Enclosure) =
        if point.Lower.Sign <= 0 then
            zero
        elif degree > 16 then
            exp bits (divide (bits + 32) (ln (bits + 32) point) (ofInteger (BigInteger degree)))
        else
            let exponent = min (magnitude point / degree - bits) (point.Exponent / degree) - 1
            let scaled = (rescale (exponent * degree) point).Lower
            let floor = Integer.root scaled degree

            let ceiling =
                if BigInteger.Pow(floor, degree) = scaled then
                    floor
                else
                    floor + 1I

            {
                Lower = floor
                Upper = ceiling
                Exponent = exponent
            }

    rising bits atPoint x
