namespace SpinIceTheory.Symbolic.Algebra

open System
open System.Numerics

/// The normal form: a quotient of reduced polynomials with no common factor. A value belongs to a region, on all of
/// which its atoms are defined and its denominator is not zero. So a denominator is never multiplied by a conjugate
/// that might vanish.
[<NoComparison>]
type internal Value = { Num: Poly; Den: Poly }

/// A value, or the infinity of a sign.
[<NoComparison>]
type internal Extended =
    | Finite of Value
    | Infinite of sign: int

/// The field operations on values. Whoever divides knows that the divisor is not zero.
[<AutoOpen>]
module internal Field =
    let private cancel (top: Poly) (bottom: Poly) : Value =
        if Poly.isZero bottom then
            raise (DivideByZeroException())

        let common = Gcd.gcd top bottom

        let signed =
            if (Poly.leadingInteger bottom).Sign < 0 then
                Poly.negate common
            else
                common

        {
            Num = Poly.divide top signed
            Den = Poly.divide bottom signed
        }

    /// The product of the conjugates of a number in a few square roots, if their norm is not zero.
    let rec private conjugates (p: Poly) : Poly option =
        match p with
        | Const n -> if n.IsZero then None else Some Poly.one
        | Node(atom, coefficients) ->
            let conjugate = Node(atom, [| coefficients[0]; Poly.negate coefficients[1] |])

            conjugates (Poly.reduce (Poly.multiply p conjugate))
            |> Option.map (Poly.multiply conjugate)

    /// A factor that is not zero and clears roots from the denominator: 1/sqrt(x) = sqrt(x)/x.
    let private clearing (bottom: Poly) : Poly option =
        let atoms = Poly.atoms bottom

        let filler (atom: Atom) =
            let powers = Poly.coefficients atom bottom

            if
                Atom.isAlgebraic atom
                && not atom.Kind.IsAlgebraic
                && Array.findIndex (Poly.isZero >> not) powers = powers.Length - 1
            then
                Some(Poly.monomial [ atom, atom.Rule.Length + 1 - powers.Length ])
            else
                None

        match List.tryPick filler atoms, Atom.closure atoms with
        | None, all when all.Length <= 3 && List.forall Atom.isSquareRoot all -> conjugates bottom
        | found, _ -> found

    let rec quotient (top: Poly) (bottom: Poly) : Value =
        let value = cancel (Poly.reduce top) (Poly.reduce bottom)

        match
            (if Poly.exists Atom.isAlgebraic value.Den then
                 clearing value.Den
             else
                 None)
        with
        | Some factor -> quotient (Poly.multiply value.Num factor) (Poly.multiply value.Den factor)
        | None -> value

    let (+.) (a: Value) (b: Value) : Value =
        if Poly.isZero a.Num then
            b
        elif Poly.isZero b.Num then
            a
        elif Poly.isOne a.Den && Poly.isOne b.Den then
            { a with Num = Poly.add a.Num b.Num }
        else
            let common = Gcd.gcd a.Den b.Den
            let p, q = Poly.divide a.Den common, Poly.divide b.Den common

            let top, bottom =
                Poly.add (Poly.multiply a.Num q) (Poly.multiply b.Num p), Poly.multiply a.Den q

            if Poly.exists Atom.isAlgebraic bottom then
                quotient top bottom
            else
                let shared = Gcd.gcd top common

                {
                    Num = Poly.divide top shared
                    Den = Poly.divide bottom shared
                }

    let negated (a: Value) : Value = { a with Num = Poly.negate a.Num }
    let (-.) (a: Value) (b: Value) : Value = a +. negated b

    let ( *. ) (a: Value) (b: Value) : Value =
        let p, q = cancel a.Num b.Den, cancel b.Num a.Den
        let top, bottom = Poly.multiply p.Num q.Num, Poly.multiply p.Den q.Den

        if Poly.exists Atom.isAlgebraic top || Poly.exists Atom.isAlgebraic bottom then
            quotient top bottom
        else
            { Num = top; Den = bottom }

    let (/.) (a: Value) (b: Value) : Value = a *. { Num = b.Den; Den = b.Num }

module internal Value =
    let ofPoly (p: Poly) : Value = { Num = Poly.reduce p; Den = Poly.one }

    let ofAtom (atom: Atom) : Value =
        {
            Num = Poly.ofAtom atom
            Den = Poly.one
        }

    let ofInteger (n: BigInteger) : Value = { Num = Const n; Den = Poly.one }
    let ofInt (n: int) : Value = ofInteger (BigInteger n)

    let ofRational (q: Rational) : Value =
        {
            Num = Const q.Top
            Den = Const q.Bottom
        }

    let zero: Value = ofInt 0
    let one: Value = ofInt 1
    let two: Value = ofInt 2

    let isZero (v: Value) : bool = Poly.isZero v.Num

    let same (a: Value) (b: Value) : bool =
        a.Num.Matches b.Num && a.Den.Matches b.Den

    let tryRational (v: Value) : Rational option =
        match v.Num, v.Den with
        | Const top, Const bottom -> Some { Top = top; Bottom = bottom }
        | _ -> None

    let tryInteger (v: Value) : BigInteger option =
        tryRational v |> Option.filter _.IsInteger |> Option.map _.Top

    let tryAtom (v: Value) : Atom option =
        match v.Num with
        | Node(atom, _) when same v (ofAtom atom) -> Some atom
        | _ -> None

    let sum (values: Value list) : Value = List.fold (+.) zero values
    let product (values: Value list) : Value = List.fold ( *. ) one values

    /// For a negative exponent the caller knows that the value is not zero.
    let rec power (v: Value) (exponent: BigInteger) : Value =
        if exponent.Sign < 0 then
            power (one /. v) -exponent
        elif exponent.IsZero then
            one
        elif exponent.IsOne || isZero v then
            v
        elif Poly.termCount v.Num = 1 && same (v *. v) one then
            if exponent.IsEven then one else v
        elif exponent > BigInteger Limit.IntegerBits then
            Limit.exceed "an exponent"
        else
            let rec raised p (k: int) =
                if k = 1 || not (Poly.exists Atom.isAlgebraic p) then
                    Poly.power p k
                else
                    let half = raised p (k / 2)
                    Poly.reduce (Poly.multiply (Poly.multiply half half) (if k % 2 = 1 then p else Poly.one))

            quotient (raised v.Num (int exponent)) (raised v.Den (int exponent))

    let raised (v: Value) (exponent: int) : Value = power v (BigInteger exponent)

    let atoms (v: Value) : Atom list =
        Atom.union (Poly.atoms v.Num) (Poly.atoms v.Den)

    let closure (v: Value) : Atom list = Atom.closure (atoms v)

    let exists (test: Atom -> bool) (v: Value) : bool =
        Poly.exists test v.Num || Poly.exists test v.Den

    let dependsOn (variable: Atom) (v: Value) : bool = exists (Atom.dependsOn variable) v

    let isConstant (v: Value) : bool =
        Poly.isConstant v.Num && Poly.isConstant v.Den

    /// The sum of coefficients[k] × x^k.
    let horner (coefficients: Value[]) (x: Value) : Value =
        Array.foldBack (fun c total -> c +. total *. x) coefficients zero

    /// The polynomial with a value for each atom that the function replaces.
    let replace (replacement: Atom -> Value option) (p: Poly) : Value =
        let rec walk p =
            match p with
            | Node(atom, coefficients) when Poly.exists (replacement >> Option.isSome) p ->
                horner (Array.map walk coefficients) (defaultArg (replacement atom) (ofAtom atom))
            | _ -> { Num = p; Den = Poly.one }

        walk p

    /// The value with another in place of one atom, where that stands on its own and not inside others.
    let withAtom (atom: Atom) (other: Value) (v: Value) : Value =
        let put = replace (fun own -> if Atom.same own atom then Some other else None)
        put v.Num /. put v.Den

    /// Whether the value is an integer at all integer values of its atoms.
    let isInteger (v: Value) : bool =
        match v.Den with
        | Const bottom when not (Poly.exists (Atom.isInteger >> not) v.Num) ->
            let rec divisible (p: Poly) =
                match p with
                | Const n -> (n % bottom).IsZero
                | Node(_, coefficients) ->
                    // A polynomial of degree n is an integer everywhere if it is one at 0, 1, ..., n.
                    [ 0 .. coefficients.Length - 1 ]
                    |> List.forall (fun k -> divisible (Poly.horner coefficients (Poly.ofInt k)))

            bottom.IsOne || divisible v.Num
        | _ -> false
