namespace SpinIceTheory.Symbolic.Algebra

open System
open System.Numerics
open SpinIceTheory.Symbolic

/// A polynomial over the integers. A node lists the coefficients of its atom from degree 0, at least two and the
/// last not zero, and they hold older atoms only. So equal polynomials have equal trees.
[<CustomEquality; NoComparison>]
type internal Poly =
    | Const of BigInteger
    | Node of Atom * Poly[]

    member this.Matches(other: Poly) : bool =
        match this, other with
        | Const a, Const b -> a.Equals b
        | Node(x, a), Node(y, b) ->
            Budget.Spend 1L

            obj.ReferenceEquals(a, b)
            || x.Id = y.Id
               && a.Length = b.Length
               && Array.forall2 (fun (p: Poly) q -> p.Matches q) a b
        | _ -> false

    override this.Equals(other: obj) =
        match other with
        | :? Poly as poly -> this.Matches poly
        | _ -> false

    override this.GetHashCode() =
        match this with
        | Const n -> n.GetHashCode()
        | Node(atom, coefficients) ->
            Budget.Spend 1L
            let mutable hash = atom.Id

            for coefficient in coefficients do
                hash <- hash * 31 + coefficient.GetHashCode()

            hash

/// A real function of the variables that polynomials treat as a letter.
and [<ReferenceEquality>] internal Atom =
    {
        /// Rises with the time of creation.
        Id: int
        Kind: Kind
        /// Every atom inside this one, at any depth.
        Inner: Atom list
        /// The n coefficients of the polynomial that equals the n-th power; empty if the atom is not algebraic.
        Rule: Poly[]
    }

and [<RequireQualifiedAccess; NoEquality; NoComparison>] internal Kind =
    | Unknown of name: string * Domain
    | Pi
    /// The root that is not negative, of a radicand that is not negative.
    | Root of radicand: Poly * degree: int
    | Abs of Poly
    /// (-1)^(top/bottom), for a quotient that is an integer.
    | Parity of top: Poly * bottom: Poly
    /// exp(top/bottom).
    | Exp of top: Poly * bottom: Poly
    /// ln|p|. With the modulus, the logarithm of a product is a sum whatever the signs of its factors.
    | Log of Poly
    /// The one root between the bounds of a monic square-free polynomial, given by its coefficients.
    | Algebraic of coefficients: BigInteger[] * low: Rational * high: Rational
    /// The one root between the bounds of a polynomial in functions of one variable, which changes its sign there.
    | Implicit of equation: Poly * low: Rational * high: Rational

/// A set of signs.
[<Flags>]
type internal Signs =
    | None = 0
    | Negative = 1
    | Zero = 2
    | NonPositive = 3
    | Positive = 4
    | NonZero = 5
    | NonNegative = 6
    | Any = 7

module internal SignSet =
    let ofInt (sign: int) : Signs =
        if sign > 0 then Signs.Positive
        elif sign < 0 then Signs.Negative
        else Signs.Zero

    let within (wanted: Signs) (signs: Signs) : bool = signs &&& wanted = signs
    let meets (a: Signs) (b: Signs) : bool = a &&& b <> Signs.None
    let complement (signs: Signs) : Signs = Signs.Any ^^^ signs

    let isStrict (signs: Signs) : bool =
        signs = Signs.Positive || signs = Signs.Negative

    let private provided (condition: bool) (signs: Signs) = if condition then signs else Signs.None

    let negate (signs: Signs) : Signs =
        signs &&& Signs.Zero
        ||| provided (meets signs Signs.Positive) Signs.Negative
        ||| provided (meets signs Signs.Negative) Signs.Positive

    let multiply (a: Signs) (b: Signs) : Signs =
        provided (meets a Signs.Positive) b
        ||| provided (meets a Signs.Negative) (negate b)
        ||| provided (meets a Signs.Zero) Signs.Zero

    let add (a: Signs) (b: Signs) : Signs =
        let strict = (a ||| b) &&& Signs.NonZero

        if strict = Signs.NonZero && a <> Signs.Zero && b <> Signs.Zero then
            Signs.Any
        else
            strict ||| (a &&& b)

    let power (signs: Signs) (exponent: int) : Signs =
        if exponent = 0 then
            Signs.Positive
        elif exponent % 2 = 1 then
            signs
        else
            signs &&& Signs.Zero ||| provided (meets signs Signs.NonZero) Signs.Positive

    /// The signs of left - right for which the comparison holds.
    let ofComparison (comparison: Comparison) : Signs =
        match comparison with
        | Equal -> Signs.Zero
        | NotEqual -> Signs.NonZero
        | Less -> Signs.Negative
        | LessOrEqual -> Signs.NonPositive
        | Greater -> Signs.Positive
        | GreaterOrEqual -> Signs.NonNegative

    let toComparison (signs: Signs) : Comparison =
        match signs with
        | Signs.Zero -> Equal
        | Signs.Negative -> Less
        | Signs.NonPositive -> LessOrEqual
        | Signs.Positive -> Greater
        | Signs.NonNegative -> GreaterOrEqual
        | _ -> NotEqual

module internal Atom =
    let same (a: Atom) (b: Atom) : bool = a.Id = b.Id

    let among (atoms: Atom list) (atom: Atom) : bool =
        Budget.Scan atoms.Length
        List.exists (same atom) atoms

    /// Whether the atom is the variable or has it inside.
    let dependsOn (variable: Atom) (atom: Atom) : bool =
        same variable atom || among atom.Inner variable

    let isUnknown (atom: Atom) : bool = atom.Kind.IsUnknown

    let isAlgebraic (atom: Atom) : bool = atom.Rule.Length > 0

    let isSquareRoot (atom: Atom) : bool =
        atom.Kind.IsRoot && atom.Rule.Length = 2

    let rec isInteger (atom: Atom) : bool =
        let rec allIntegers (p: Poly) =
            match p with
            | Const _ -> true
            | Node(inner, coefficients) -> isInteger inner && Array.forall allIntegers coefficients

        match atom.Kind with
        | Kind.Unknown(_, Integers)
        | Kind.Parity _ -> true
        | Kind.Abs p -> allIntegers p
        | _ -> false

    let isConstant (atom: Atom) : bool =
        Budget.Scan atom.Inner.Length
        not (isUnknown atom || List.exists isUnknown atom.Inner)

    /// Joins two lists that are sorted from the newest atom to the oldest.
    let rec union (a: Atom list) (b: Atom list) : Atom list =
        match a, b with
        | [], rest
        | rest, [] -> rest
        | x :: xs, y :: ys ->
            Budget.Spend 1L

            if obj.ReferenceEquals(a, b) then a
            elif x.Id = y.Id then x :: union xs ys
            elif x.Id > y.Id then x :: union xs b
            else y :: union a ys

    /// The atoms with all that is inside them, newest first.
    let closure (atoms: Atom list) : Atom list =
        List.foldBack (fun atom found -> union (atom :: atom.Inner) found) atoms []
