/// Exponentials, as products of atoms whose exponents are independent over the rationals, and powers.
module internal SpinIceTheory.Symbolic.Algebra.Exponentials

open System.Numerics

let private finest = BigInteger Radicals.FinestPart

let exponent (atom: Atom) : Value =
    match atom.Kind with
    | Kind.Exp(top, bottom) -> { Num = top; Den = bottom }
    | _ -> invalidArg (nameof atom) "not an exponential"

/// The terms of the polynomial part, and those of the remainder, each over the denominator.
let rec pieces (v: Value) : Value list =
    let term (n: BigInteger, powers) = Poly.scale n (Poly.monomial powers)
    let terms = Poly.terms v.Num
    let lead = (Poly.terms v.Den).Head

    let isMultiple (_, powers) =
        (Poly.tryDivide (Poly.monomial powers) (Poly.monomial (snd lead))).IsSome

    let isProper = Poly.termCount v.Den = 1 || Poly.exists Atom.isAlgebraic v.Den

    match (if isProper then None else List.tryFind isMultiple terms) with
    | Some multiple ->
        let whole = quotient (term multiple) (term lead)
        Budget.Descend()
        whole :: pieces (v -. whole)
    | None -> [ for own in terms -> quotient (term own) v.Den ]

/// exp(v) as one atom, whatever else is known.
let opaque (region: Region) (v: Value) : Value =
    if Value.isZero v then
        Value.one
    else
        Region.intern region (Kind.Exp(v.Num, v.Den))

/// Whether a power is small enough to be multiplied out.
let private isModest (basis: Value) (power: Rational) =
    let size = BigInteger.Abs power.Top / power.Bottom

    power.Bottom <= finest
    && match Value.tryRational basis with
       | Some q ->
           size * BigInteger(Integer.bits (q.Top * q.Bottom) - 1L)
           <= BigInteger Limit.IntegerBits
       | None -> size <= 4096I

/// The rational multiple of a single logarithm that a piece is.
let private asLogarithm (piece: Value) =
    match piece.Num, piece.Den with
    | Node({ Kind = Kind.Log p }, [| Const offset; Const n |]), Const d when offset.IsZero ->
        Some(Value.ofPoly p, Rational.Of(n, d))
    | _ -> None

let private ratio (a: Value) (b: Value) : Rational option =
    let shape (v: Value) =
        snd (Poly.primitive v.Num), snd (Poly.primitive v.Den)

    let (p, q), (r, s) = shape a, shape b

    if p.Matches r && q.Matches s then
        Value.tryRational (a /. b)
    else
        None

/// The atom to a rational power. For a fraction the atom is refined, if it can be.
let private tryPower (region: Region) (atom: Atom) (power: Rational) : Value option =
    if BigInteger.Abs power.Top > finest || power.Bottom > finest then
        None
    elif power.IsInteger then
        Some(Value.power (Value.ofAtom atom) power.Top)
    else
        let finer = exponent atom /. Value.ofInteger power.Bottom

        if Poly.integerContent finer.Den <= finest then
            region.Tower.Refine(atom, Kind.Exp(finer.Num, finer.Den))

        None

let private ofLogarithm (region: Region) (basis: Value, power: Rational) =
    Radicals.power
        region
        (if power.IsInteger && power.Top.IsEven then
             basis
         else
             Radicals.abs region basis)
        power

/// Quotients of monomials are independent, but 1/x - 1/(x + 1) is 1/(x (x + 1)).
let private byCombination (region: Region) (offered: Atom list) (piece: Value) =
    let isPlain (v: Value) = Poly.termCount v.Den = 1

    if isPlain piece && offered |> List.forall (exponent >> isPlain) then
        None
    else
        let own = Value.closure piece

        let isUsable (atom: Atom) =
            atom.Inner
            |> List.forall (fun inner -> not (Atom.isUnknown inner) || Atom.among own inner)
            && Definedness.ofAtom region atom

        let atoms = List.filter isUsable offered

        let logs =
            Atom.closure atoms |> Atom.union (Value.atoms piece) |> List.filter _.Kind.IsLog

        let generators = List.map Value.ofAtom logs @ List.map exponent atoms

        let raised (atom: Atom) (weight: Value) =
            match Value.tryRational weight with
            | Some q when q.Sign = 0 -> Some Value.one
            | Some q when atom.Kind.IsExp -> tryPower region atom q
            | Some q when q.Bottom <= finest -> Some(ofLogarithm region (Value.ofPoly (Logarithms.argument atom), q))
            | _ -> None

        Stuck.within 300_000L (fun () -> Linear.combination (fun _ -> true) generators piece)
        |> Option.filter (fun weights -> Value.isZero (Value.sum (List.map2 ( *. ) weights generators) -. piece))
        |> Option.map (List.map2 raised (logs @ atoms))
        |> Option.filter (List.forall Option.isSome)
        |> Option.map (List.choose id >> Value.product)

let private ofPiece (region: Region) (piece: Value) : Value =
    let offered =
        region.Tower.Atoms
        |> List.filter (fun atom -> atom.Kind.IsExp && Poly.termCount (exponent atom).Num = 1)

    let multiples =
        offered
        |> List.choose (fun atom -> ratio piece (exponent atom) |> Option.map (fun q -> atom, q))

    let whole, fractional = multiples |> List.partition (fun (_, q) -> q.IsInteger)

    whole @ fractional
    |> List.tryPick (fun (atom, q) -> tryPower region atom q)
    |> Option.orElseWith (fun () ->
        if multiples.IsEmpty then
            byCombination region offered piece
        else
            None)
    |> Option.defaultWith (fun () ->
        let content = fst (Poly.primitive piece.Num)

        let count =
            if BigInteger.Abs content <= 24I then
                content
            else
                BigInteger content.Sign

        Value.power (opaque region (piece /. Value.ofInteger count)) count)

let exp (region: Region) (v: Value) : Value =
    let parts = pieces v |> List.map (fun piece -> piece, asLogarithm piece)

    if
        parts
        |> List.forall (snd >> Option.forall (fun (basis, power) -> isModest basis power))
    then
        parts
        |> List.map (fun (piece, log) ->
            match log with
            | Some multiple -> ofLogarithm region multiple
            | None -> ofPiece region piece)
        |> Value.product
    else
        opaque region v

/// (-1)^n for a value that is an integer.
let parity (region: Region) (n: Value) : Value =
    let ofTerm (coefficient: BigInteger, powers: (Atom * int) list) =
        // A power of an integer is odd when the integer is, and ±1 is always odd.
        match powers |> List.filter (fun (atom, _) -> not atom.Kind.IsParity) with
        | _ when coefficient.IsEven -> Value.one
        | [] -> Value.ofInt -1
        | variables ->
            Region.intern region (Kind.Parity(Poly.monomial [ for atom, _ in variables -> atom, 1 ], Poly.one))

    if not (Value.isInteger n) then
        Stuck.because "an exponent of a negative number is not shown to be an integer"
    elif Poly.isOne n.Den then
        Poly.terms n.Num |> List.map ofTerm |> Value.product
    else
        Region.intern region (Kind.Parity(n.Num, n.Den))

/// |basis|^power, for a basis that the caller knows not to be zero.
let ofModulus (region: Region) (basis: Value) (power: Value) : Value =
    exp region (power *. Logarithms.ofModulus region basis)

/// A rational power that can be taken without a logarithm, and so at zero too.
let tryRationalPower (basis: Value) (power: Value) : Rational option =
    Value.tryRational power |> Option.filter (isModest basis)
