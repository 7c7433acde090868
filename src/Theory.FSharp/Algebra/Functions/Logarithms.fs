/// Logarithms, as sums of ln|p| that are independent over the rationals as far as can be found.
module internal SpinIceTheory.Symbolic.Algebra.Logarithms

open System.Numerics
open SpinIceTheory.Symbolic

[<Literal>]
let private MostLogs = 14

let argument (atom: Atom) : Poly =
    match atom.Kind with
    | Kind.Log p -> p
    | _ -> invalidArg (nameof atom) "not a logarithm"

/// Small integer weights with which the logarithms seem to cancel at one point of the region.
let private guessRelations (region: Region) (arguments: Poly list) =
    let sample =
        region.Samples.Value |> List.tryHead |> Option.defaultValue (Samples.Sample 0)

    let bits = 24 + 8 * arguments.Length

    // The nudge keeps an integer variable from being mistaken for a number.
    let coordinate (atom: Atom) =
        Interval.ofRational 64 (Rational.ofFloat (sample.Atom atom + 1e-7 * Samples.scatter 1 atom.Id))

    let evaluator = Numeric.Evaluator(bits + 64, coordinate)

    // A logarithm that has no value at the point gets a number that cancels with nothing.
    let scaled (index: int) (p: Poly) =
        Interval.escalate 64 (fun _ -> Some(Elementary.ln (bits + 16) (Interval.modulus (evaluator.Poly p))))
        |> Option.defaultWith (fun () -> Elementary.exp bits (Interval.ofInteger (BigInteger(index + 1))))
        |> Interval.rescale -bits
        |> _.Lower

    Linear.integerRelations (Array.ofList (List.mapi scaled arguments))
    |> Array.filter (fun weights ->
        not weights[0].IsZero
        && weights |> Array.forall (fun n -> BigInteger.Abs n <= 64I))
    |> Array.map (Array.truncate arguments.Length >> List.ofArray)

/// Whether the product of the powers is ±1, exactly.
let private cancels (arguments: Poly list) (weights: BigInteger list) =
    let side (sign: int) =
        List.map2
            (fun p (n: BigInteger) ->
                if n.Sign = sign then
                    Value.power (Value.ofPoly p) (BigInteger.Abs n)
                else
                    Value.one)
            arguments
            weights
        |> Value.product

    let above, below = side 1, side -1
    Value.same above below || Value.same above (negated below)

/// A polynomial and the logarithm of its modulus, as an atom relates them.
let private logarithmic (atom: Atom) : (Poly * Value) option =
    match atom.Kind with
    | Kind.Log p -> Some(p, Value.ofAtom atom)
    | Kind.Exp(top, bottom) -> Some(Poly.ofAtom atom, quotient top bottom)
    | _ -> None

/// ln|p| in terms of the logarithms on offer. Coprime polynomials can be dependent only through roots.
let private dependent (region: Region) (p: Poly) : Value option =
    let own = Atom.closure (Poly.atoms p)

    // The variable of a finished limit or sum is of no further use.
    let isLive (variable: Atom) =
        not (Region.isBound variable)
        || Atom.among own variable
        || region.Facts |> List.exists (fst >> Poly.dependsOn variable)
        || region.Germs |> List.exists (fst >> Atom.same variable)

    let logs =
        region.Tower.Atoms
        |> List.filter (fun atom -> atom.Kind.IsLog && List.forall isLive atom.Inner)
        |> List.truncate MostLogs

    let hasRoots = Poly.exists Atom.isAlgebraic

    let mayRelate (atom: Atom) =
        hasRoots (argument atom) || not (Poly.isOne (Gcd.gcd p (argument atom)))

    let search () =
        let exponentials = Atom.union own (Atom.closure logs) |> List.filter _.Kind.IsExp
        let arguments, values = List.unzip (List.choose logarithmic (logs @ exponentials))

        let solved (weights: BigInteger list) =
            let used = List.zip values weights.Tail |> List.filter (fun (_, n) -> not n.IsZero)

            let isDefined =
                List.zip (logs @ exponentials) weights.Tail
                |> List.forall (fun (atom, n) -> n.IsZero || Definedness.ofAtom region atom)

            if isDefined then
                Some(
                    Value.sum [ for v, n in used -> Value.ofInteger n *. v ]
                    /. Value.ofInteger -weights.Head
                )
            else
                None

        guessRelations region (p :: arguments)
        |> Array.filter (cancels (p :: arguments))
        |> Array.tryPick solved

    if hasRoots p || List.exists mayRelate logs then
        Stuck.within 600_000L search
    else
        None

let private intricacy (p: Poly) =
    let atoms = Atom.closure (Poly.atoms p)

    2 * (List.filter Atom.isUnknown atoms).Length
    + (if List.exists Atom.isAlgebraic atoms then 1 else 0)

let private ofIrreducible (region: Region) (p: Poly) : Value =
    let tower = region.Tower

    let remembered (q: Poly, v) =
        if q.Matches p && Definedness.holds region v then
            Some v
        else
            None

    tower.TryFind(Kind.Log p)
    |> Option.map Value.ofAtom
    |> Option.orElseWith (fun () -> List.tryPick remembered tower.DependentLogs)
    |> Option.defaultWith (fun () ->
        let simpler (atom: Atom) =
            atom.Kind.IsLog && intricacy p < intricacy (argument atom)

        match dependent region p with
        | Some v ->
            // The simpler logarithms are the better atoms: ln 2 should not be written with a variable.
            for atom in
                Value.atoms v
                |> List.filter simpler
                |> List.sortByDescending (argument >> intricacy) do
                tower.Refine(atom, Kind.Log p)

            tower.DependentLogs <- (p, v) :: tower.DependentLogs
            v
        | None -> Region.intern region (Kind.Log p))

/// ln|v|, for a value that the caller knows not to be zero. Then none of its factors is.
let rec ofModulus (region: Region) (v: Value) : Value =
    let ofFactor (p: Poly) =
        match Value.tryAtom (Value.ofPoly p) |> Option.map _.Kind with
        | Some(Kind.Exp(top, bottom)) -> quotient top bottom
        | Some(Kind.Root(radicand, degree)) -> ofModulus region (Value.ofPoly radicand) /. Value.ofInt degree
        | Some(Kind.Abs inner) -> ofModulus region (Value.ofPoly inner)
        | Some(Kind.Parity _) -> Value.zero
        | _ -> ofIrreducible region p

    if Value.isZero v then
        Stuck.because "a logarithm of zero came up"

    Radicals.factors v
    |> List.map (fun (p, count) -> Value.ofInt count *. ofFactor p)
    |> Value.sum

/// Writes a polynomial as weight × ln|product| + rest, where the product takes in all the chosen logarithms.
let asOne (chosen: Atom -> bool) (p: Poly) : (Value * Value * Value) option =
    let constant, linear =
        Poly.collect (fun atom -> atom.Kind.IsLog && chosen atom) p
        |> List.partition (fst >> List.isEmpty)

    let weight = Gcd.ofAll Poly.zero [| for _, c in linear -> c |]

    let factor (powers: (Atom * int) list, c: Poly) =
        match powers, Poly.divide c weight with
        | [ atom, 1 ], Const n when BigInteger.Abs n <= 64I -> Some(Value.power (Value.ofPoly (argument atom)) n)
        | _ -> None

    match List.choose factor linear with
    | factors when factors.IsEmpty || factors.Length < linear.Length -> None
    | factors -> Some(Value.ofPoly weight, Value.product factors, Value.sum [ for _, c in constant -> Value.ofPoly c ])
