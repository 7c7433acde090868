/// Moduli and roots.
module internal SpinIceTheory.Symbolic.Algebra.Radicals

open System.Numerics

/// The finest root, and the finest fraction of an exponent, that atoms are refined to.
[<Literal>]
let FinestPart = 1000

/// The factors of the modulus of a value that is not the zero form, with negative counts for the denominator.
let factors (v: Value) : (Poly * int) list =
    let ofPoly (direction: int) (p: Poly) =
        let content, parts = Factor.factor p

        let primes =
            Factor.integer (BigInteger.Abs content)
            |> List.map (fun (n, count) -> Const n, count)

        primes @ parts |> List.map (fun (q, count) -> q, direction * count)

    ofPoly 1 v.Num @ ofPoly -1 v.Den

/// Whichever of p and -p is shown not to be negative.
let private oriented (region: Region) (p: Poly) : Poly option =
    let signs = Sign.ofPoly region p

    if SignSet.within Signs.NonNegative signs then
        Some p
    elif SignSet.within Signs.NonPositive signs then
        Some(Poly.negate p)
    else
        None

let private modulusOfFactor (region: Region) (p: Poly) : Value =
    match oriented region p, Value.tryAtom (Value.ofPoly p) with
    | Some q, _ -> Value.ofPoly q
    | None, Some atom when atom.Kind.IsParity -> Value.one
    | None, _ -> Region.intern region (Kind.Abs p)

let private modulusPower (region: Region) (p: Poly) (count: int) =
    Value.raised
        (if count % 2 = 0 then
             Value.ofPoly p
         else
             modulusOfFactor region p)
        count

let abs (region: Region) (v: Value) : Value =
    match Sign.ofValue region v with
    | signs when SignSet.within Signs.NonNegative signs -> v
    | signs when SignSet.within Signs.NonPositive signs -> negated v
    | _ ->
        factors v
        |> List.map (fun (p, count) -> modulusPower region p count)
        |> Value.product

/// A candidate for a square root of the value in the field of the given square roots, which are listed newest first.
let rec private rootInField (roots: Atom list) (v: Value) : Value option =
    let p = Poly.reduce (Poly.multiply v.Num v.Den)

    match roots with
    | [] -> Factor.trySquareRoot p |> Option.map Value.ofPoly
    | newest :: older ->
        let r, square = Value.ofAtom newest, Value.ofPoly newest.Rule[0]

        match Array.map Value.ofPoly (Poly.coefficients newest p) with
        | [| a; b |] ->
            rootInField older (a *. a -. b *. b *. square)
            |> Option.bind (fun n ->
                [ a +. n; a -. n ]
                |> List.tryPick (fun sum -> rootInField older (sum /. Value.two)))
            |> Option.map (fun u -> u +. b *. r /. (Value.two *. u))
        | parts ->
            rootInField older parts[0]
            |> Option.orElseWith (fun () -> rootInField older (parts[0] *. square) |> Option.map (fun u -> u /. r))
    |> Option.map (fun root -> root /. Value.ofPoly v.Den)

/// The square roots on offer that a root of the polynomial may depend on.
let private relatedRoots (region: Region) (p: Poly) =
    let own = Atom.closure (Poly.atoms p)

    let isRelated (atom: Atom) =
        Atom.isSquareRoot atom
        && atom.Inner
           |> List.forall (fun inner -> not (Atom.isUnknown inner) || Atom.among own inner)
        && (Poly.exists Atom.isSquareRoot atom.Rule[0]
            || not (Poly.isOne (Gcd.gcd atom.Rule[0] p)))
        && Definedness.ofAtom region atom

    Atom.union own (Atom.closure (List.filter isRelated region.Tower.Atoms))
    |> List.filter Atom.isSquareRoot

let private tryInField (region: Region) (roots: Atom list) (v: Value) =
    if roots.Length > 6 then
        None
    else
        Stuck.within 200_000L (fun () -> rootInField roots v)
        |> Option.filter (fun root -> Value.isZero (root *. root -. v) && Definedness.holds region root)

/// The root of a value that the caller knows not to be negative.
let rec root (region: Region) (degree: int) (v: Value) : Value =
    Budget.Descend()

    if degree = 1 || Value.isZero v then
        v
    else
        let all = factors v
        let remainder count = (count % degree + degree) % degree

        let whole =
            all
            |> List.map (fun (p, count) -> modulusPower region p ((count - remainder count) / degree))

        let rest =
            all
            |> List.map (fun (p, count) -> p, remainder count)
            |> List.filter (fun (_, count) -> count > 0)

        let signed, unsigned =
            rest |> List.partition (fun (p, _) -> (oriented region p).IsSome)

        let apart (p, count) =
            let common = int (Integer.gcd (BigInteger(count: int)) (BigInteger degree))
            Value.raised (rootOfFactor region (degree / common) (modulusOfFactor region p).Num) (count / common)

        // Factors of unknown sign stay under one root if their product has a sign, as in sqrt(x y) for x y > 0.
        let together =
            if unsigned.Length > 1 then
                oriented region (Poly.reduce (Poly.product [ for p, count in unsigned -> Poly.power p count ]))
            else
                None

        match together with
        | Some p -> Value.product (rootAtom region degree p :: whole @ List.map apart signed)
        | None -> Value.product (whole @ List.map apart rest)

and private rootOfFactor (region: Region) (degree: int) (p: Poly) : Value =
    match Value.tryAtom (Value.ofPoly p) |> Option.map (fun atom -> atom, atom.Kind) with
    | _ when Poly.isOne p -> Value.one
    | Some(_, Kind.Root(inner, own)) when own * degree <= FinestPart -> rootAtom region (own * degree) inner
    | Some(atom, Kind.Exp(top, bottom)) when Poly.termCount top = 1 ->
        let finer = quotient top (Poly.scale (BigInteger degree) bottom)
        region.Tower.Refine(atom, Kind.Exp(finer.Num, finer.Den))
        rootAtom region degree p
    | _ -> rootAtom region degree p

/// The root as a power of the one atom that roots of this radicand share.
and private rootAtom (region: Region) (degree: int) (p: Poly) : Value =
    let known =
        region.Tower.Atoms
        |> List.filter (fun atom -> atom.Kind.IsRoot && atom.Rule[0].Matches p)

    match known |> List.tryFind (fun atom -> atom.Rule.Length % degree = 0) with
    | Some atom -> Value.raised (Value.ofAtom atom) (atom.Rule.Length / degree)
    | None ->
        for atom in known do
            let finer = int (Integer.lcm (BigInteger atom.Rule.Length) (BigInteger degree))

            if finer <= FinestPart then
                region.Tower.Refine(atom, Kind.Root(p, finer))

        match (if degree % 2 = 0 then simplerSquareRoot region p else None) with
        | Some simpler -> root region (degree / 2) simpler
        | None -> Region.intern region (Kind.Root(p, degree))

and private simplerSquareRoot (region: Region) (p: Poly) : Value option =
    match relatedRoots region p with
    | [] -> None
    | roots ->
        tryInField region roots (Value.ofPoly p)
        |> Option.map (abs region)
        |> Option.orElseWith (fun () -> denest region p)

/// If p = a + b r has the norm a² - b² r² = n², then (p + n)² = 2 (a + n) p.
and private denest (region: Region) (p: Poly) : Value option =
    match Atom.closure (Poly.atoms p) |> List.filter Atom.isSquareRoot with
    | r :: older when Poly.degree r p = 1 ->
        let v, a = Value.ofPoly p, Value.ofPoly (Poly.coefficients r p).[0]

        tryInField region older (v *. (Value.two *. a -. v))
        |> Option.bind (fun n ->
            [ n; negated n ]
            |> List.tryFind (fun n -> Sign.holds region Signs.Positive (a +. n)))
        |> Option.map (fun n -> abs region (v +. n) /. root region 2 (Value.two *. (a +. n)))
    | _ -> None

/// A rational power of a value that is not negative, nor zero if the exponent is negative.
let power (region: Region) (v: Value) (exponent: Rational) : Value =
    let whole = BigInteger.Divide(exponent.Top, exponent.Bottom)
    let part = exponent.Top - whole * exponent.Bottom
    Value.power v whole *. Value.power (root region (int exponent.Bottom) v) part
