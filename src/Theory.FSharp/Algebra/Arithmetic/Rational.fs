namespace SpinIceTheory.Symbolic.Algebra

open System.Numerics

module internal Integer =
    let bits (n: BigInteger) : int64 = (BigInteger.Abs n).GetBitLength()

    /// Charges for one multiplication or division of the two.
    let charge (a: BigInteger) (b: BigInteger) : unit =
        let m, n = a.GetBitLength(), b.GetBitLength()
        Budget.Spend(1L + ((m + n) >>> 7) + ((m * n) >>> 15))

    let multiply (a: BigInteger) (b: BigInteger) : BigInteger =
        charge a b
        a * b

    let gcd (a: BigInteger) (b: BigInteger) : BigInteger =
        charge a b
        BigInteger.GreatestCommonDivisor(a, b)

    let lcm (a: BigInteger) (b: BigInteger) : BigInteger = a / gcd a b * b

    let power (n: BigInteger) (exponent: int) : BigInteger =
        let size = (bits n - 1L) * int64 exponent

        if size > Limit.IntegerBits then
            Limit.exceed "a number"

        Budget.Spend(1L + ((size * size) >>> 18))
        BigInteger.Pow(n, exponent)

    let floorDivide (a: BigInteger) (b: BigInteger) : BigInteger =
        charge a b
        let struct (quotient, remainder) = BigInteger.DivRem(a, b)

        if remainder.Sign * b.Sign < 0 then
            quotient - 1I
        else
            quotient

    let ceilingDivide (a: BigInteger) (b: BigInteger) : BigInteger = -(floorDivide -a b)

    /// The floor of the root of n ≥ 0, by Newton's iteration from above.
    let root (n: BigInteger) (degree: int) : BigInteger =
        let rec descend (x: BigInteger) =
            let next =
                (BigInteger(degree - 1) * x + floorDivide n (BigInteger.Pow(x, degree - 1)))
                / BigInteger degree

            if next >= x then x else descend next

        if n.IsZero then
            n
        else
            descend (1I <<< (int (bits n) / degree + 1))

/// A fraction in lowest terms with a positive denominator.
[<NoComparison>]
type internal Rational =
    {
        Top: BigInteger
        Bottom: BigInteger
    }

    static member Of(top: BigInteger, bottom: BigInteger) : Rational =
        let common = Integer.gcd top bottom * BigInteger bottom.Sign

        {
            Top = top / common
            Bottom = bottom / common
        }

    static member Of(n: BigInteger) : Rational = { Top = n; Bottom = 1I }

    member this.Sign: int = this.Top.Sign
    member this.IsInteger: bool = this.Bottom.IsOne
    member this.Floor: BigInteger = Integer.floorDivide this.Top this.Bottom

module internal Rational =
    let zero: Rational = Rational.Of 0I
    let one: Rational = Rational.Of 1I
    let half: Rational = Rational.Of(1I, 2I)
    let ofInt (n: int) : Rational = Rational.Of(BigInteger n)

    let order (a: Rational) (b: Rational) : int =
        BigInteger.Compare(a.Top * b.Bottom, b.Top * a.Bottom)

    let negate (a: Rational) : Rational = { a with Top = -a.Top }

    let add (a: Rational) (b: Rational) : Rational =
        Rational.Of(a.Top * b.Bottom + b.Top * a.Bottom, a.Bottom * b.Bottom)

    let subtract (a: Rational) (b: Rational) : Rational = add a (negate b)

    let multiply (a: Rational) (b: Rational) : Rational =
        Rational.Of(a.Top * b.Top, a.Bottom * b.Bottom)

    let invert (a: Rational) : Rational = Rational.Of(a.Bottom, a.Top)
    let midpoint (a: Rational) (b: Rational) : Rational = multiply (add a b) half

    /// digits × 10^-places.
    let ofDecimal (digits: BigInteger) (places: int) : Rational =
        if places >= 0 then
            Rational.Of(digits, Integer.power 10I places)
        else
            Rational.Of(digits * Integer.power 10I -places)

    let toFloat (a: Rational) : float =
        let shift = 64 - int (Integer.bits a.Top - Integer.bits a.Bottom)
        System.Math.ScaleB(float ((a.Top <<< shift) / a.Bottom), -shift)

    /// The exact value of a finite double.
    let ofFloat (x: float) : Rational =
        if x = 0.0 then
            zero
        else
            let exponent = System.Math.ILogB x - 52
            let mantissa = BigInteger(System.Math.ScaleB(x, -exponent))

            if exponent >= 0 then
                Rational.Of(mantissa <<< exponent)
            else
                Rational.Of(mantissa, 1I <<< -exponent)

    /// The fraction of least denominator strictly between low and high, by continued fractions.
    let rec simplestBetween (low: Rational) (high: Rational) : Rational =
        let whole = Rational.Of low.Floor

        let inverted bound = invert (subtract bound whole)
        Budget.Descend()

        if low.Sign < 0 && high.Sign > 0 then
            zero
        elif low.Sign < 0 then
            negate (simplestBetween (negate high) (negate low))
        elif order (add whole one) high < 0 then
            add whole one
        elif low.IsInteger then
            add whole (Rational.Of(1I, (inverted high).Floor + 1I))
        else
            add whole (invert (simplestBetween (inverted high) (inverted low)))
