namespace SpinIceTheory.Symbolic

open System.Numerics

/// What is declared and assumed where a claim stands.
type internal Context =
    {
        Variables: (string * Domain) list
        Assumptions: Relation list
    }

type internal Goal =
    | Holds of Relation
    /// The value lies within half a unit in the last place of digits × 10^-places.
    | RoundsTo of value: Expr * digits: BigInteger * places: int

/// An exact constant for each variable that matters; empty for a claim about constants.
type internal Point = (string * Expr) list

/// A point at which a claim fails, with its sides as decimals, long enough to differ where the values do.
type internal Counterexample =
    {
        At: Point
        LeftValue: string
        RightValue: string
    }

/// A part of an expression that has no real value. The cause reads on from the part: "divides by zero".
type internal Fault = { Part: Expr; Cause: string }

/// Why there is no verdict, and the condition that would let the work go on if it were assumed.
type internal Obstacle =
    {
        Reason: string
        Missing: Relation option
    }

/// An expression without diff, subs, limit, series, sum, integrate or solve, valid wherever the conditions hold.
type internal Derived =
    {
        Form: Expr
        Conditions: Relation list
    }

/// The closed interval from Lower × 2^Exponent to Upper × 2^Exponent.
type internal Enclosure =
    {
        Lower: BigInteger
        Upper: BigInteger
        Exponent: int
    }
