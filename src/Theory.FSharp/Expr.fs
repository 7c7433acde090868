namespace SpinIceTheory.Symbolic

open System.Numerics

type internal Function =
    | Sqrt
    | Exp
    | Ln
    | Abs
    | Sinh
    | Cosh
    | Tanh
    | Atanh

type internal Comparison =
    | Equal
    | NotEqual
    | Less
    | LessOrEqual
    | Greater
    | GreaterOrEqual

type internal Domain =
    | Reals
    | Integers

/// An expression as it was written. Nothing is simplified here, so that every side condition is still in sight.
type internal Expr =
    /// The exact decimal digits × 10^-places.
    | Number of digits: BigInteger * places: int
    | Pi
    | Euler
    | Infinity
    | Variable of string
    | Negate of Expr
    | Add of Expr * Expr
    | Subtract of Expr * Expr
    | Multiply of Expr * Expr
    | Divide of Expr * Expr
    | Power of Expr * Expr
    | Apply of Function * Expr
    | Diff of body: Expr * variable: string * order: int
    | Subs of body: Expr * variable: string * value: Expr
    | Limit of body: Expr * variable: string * point: Expr
    | Series of body: Expr * variable: string * point: Expr * order: int
    | Sum of body: Expr * index: string * first: Expr * last: Expr
    | Integrate of body: Expr * variable: string * lower: Expr * upper: Expr
    /// The one root of left = right that the conditions on the unknown allow.
    | Solve of left: Expr * right: Expr * unknown: string * domain: Domain * conditions: Relation list

and internal Relation =
    {
        Left: Expr
        Comparison: Comparison
        Right: Expr
    }
