/// Rigorous numerical values of normal forms.
module internal SpinIceTheory.Symbolic.Algebra.Numeric

open System.Collections.Generic
open System.Numerics
open SpinIceTheory.Symbolic

/// Encloses the one root between the bounds. Secant steps find it, and a change of sign confirms it.
let private narrowed (bits: int) (f: Enclosure -> Enclosure) (low: Rational) (high: Rational) : Enclosure =
    let work = bits + 64
    let point = Interval.lowerEnd
    let minus = Interval.subtract work
    let whole = Interval.between work low high
    let unit = Interval.shift (Interval.magnitude whole - bits) Interval.one

    let isInside (x: Enclosure) =
        let side (bound: Rational) =
            Interval.signs (minus x (Interval.ofRational work bound))

        side low = Signs.Positive && side high = Signs.Negative

    let rec secant a atA b (steps: int) =
        let atB = point (f b)

        let step =
            Interval.divide work (Interval.multiply work atB (minus b a)) (minus atB atA)

        let next = point (minus b step)

        let isSettled =
            step.Lower.IsZero || Interval.magnitude step < Interval.magnitude unit - 4

        if isSettled || steps = 0 || not (isInside next) then
            next
        else
            secant b atB next (steps - 1)

    let root =
        secant (point whole) (point (f (point whole))) (Interval.upperEnd whole) 40

    let below, above = minus root unit, Interval.add work root unit

    if
        isInside below
        && isInside above
        && SignSet.multiply (Interval.signs (f below)) (Interval.signs (f above)) = Signs.Negative
    then
        Interval.span work below above
    else
        whole

/// Encloses polynomials at a point of their region, working out each atom once.
type Evaluator(bits: int, point: Atom -> Enclosure) =
    let known = Dictionary<Atom, Enclosure>(HashIdentity.Reference)

    member this.Poly(p: Poly) : Enclosure =
        match p with
        | Const n -> Interval.ofInteger n
        | Node(atom, coefficients) ->
            let x = this.Atom atom

            Array.foldBack
                (fun c sum -> Interval.add bits (this.Poly c) (Interval.multiply bits sum x))
                coefficients
                Interval.zero

    member this.Value(v: Value) : Enclosure =
        if Poly.isOne v.Den then
            this.Poly v.Num
        else
            Interval.divide bits (this.Poly v.Num) (this.Poly v.Den)

    member this.Atom(atom: Atom) : Enclosure =
        match known.TryGetValue atom with
        | true, enclosure -> enclosure
        | _ ->
            let enclosure =
                match atom.Kind with
                | Kind.Unknown _ -> point atom
                | Kind.Pi -> Elementary.pi bits
                | Kind.Root(radicand, degree) -> Elementary.root bits (this.Poly radicand) degree
                | Kind.Abs p -> Interval.modulus (this.Poly p)
                | Kind.Parity _ ->
                    {
                        Lower = -1I
                        Upper = 1I
                        Exponent = 0
                    }
                | Kind.Exp(top, bottom) -> Elementary.exp bits (this.Value { Num = top; Den = bottom })
                | Kind.Log p -> Elementary.ln bits (Interval.modulus (this.Poly p))
                | Kind.Algebraic(coefficients, low, high) ->
                    let below, above =
                        RealRoots.refine coefficients (Rational.Of(1I, 1I <<< bits)) (low, high)

                    Interval.between bits below above
                | Kind.Implicit(equation, low, high) ->
                    narrowed bits (fun x -> Evaluator(bits + 64, fun _ -> x).Poly equation) low high

            known[atom] <- enclosure
            enclosure

let constants (bits: int) : Evaluator =
    Evaluator(bits, fun _ -> invalidOp "a constant holds a variable")

/// The signs of a polynomial in functions of one variable, wherever it is defined between the bounds.
let signsOn (low: Rational) (high: Rational) (p: Poly) : Signs =
    Interval.escalate 256 (fun bits ->
        Evaluator(bits, fun _ -> Interval.between bits low high).Poly p
        |> Interval.signs
        |> Some
        |> Option.filter SignSet.isStrict)
    |> Option.defaultValue Signs.Any

/// An upper bound on log₂ of every conjugate of a polynomial in algebraic atoms.
let rec private conjugateBits (p: Poly) : int64 =
    match p with
    | Const n -> Integer.bits n
    | Node(atom, coefficients) ->
        let own =
            match atom.Kind with
            | Kind.Root(radicand, degree) -> conjugateBits radicand / int64 degree + 1L
            | _ -> Array.fold (fun most c -> max most (conjugateBits c)) 0L atom.Rule + 1L

        let largest =
            coefficients
            |> Array.mapi (fun k c -> conjugateBits c + int64 k * own)
            |> Array.max

        largest + Integer.bits (BigInteger coefficients.Length)

/// An algebraic integer of degree d whose conjugates are at most U has a norm of at least 1 unless it is zero,
/// and so is at least U^(1-d) in size. This is the number of bits of that gap.
let private separation (p: Poly) : float option =
    let atoms = Atom.closure (Poly.atoms p)

    if atoms |> List.forall (fun atom -> atom.Rule.Length > 0) then
        let degree = atoms |> List.fold (fun d atom -> d * float atom.Rule.Length) 1.0
        Some((degree - 1.0) * float (conjugateBits p) + 1.0)
    else
        None

/// The sign of a polynomial without variables, or all three if the precision does not suffice.
let constantSigns (ceiling: int) (p: Poly) : Signs =
    Interval.escalate ceiling (fun bits ->
        let enclosure = (constants bits).Poly p
        let signs = Interval.signs enclosure

        if SignSet.isStrict signs || signs = Signs.Zero then
            Some signs
        elif
            separation p
            |> Option.exists (fun gap -> float (Interval.magnitude enclosure) < -gap)
        then
            Some Signs.Zero
        else
            None)
    |> Option.defaultValue Signs.Any
