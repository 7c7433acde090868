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

    Interval.escalate 64 (fun _ ->
        let evaluator = Numeric.Evaluator(bits + 64, coordinate)

        let scaled p =
            (Interval.ln (bits + 16) (Interval.modulus (evaluator.Poly p))
             |> Interval.rescale -bits)
                .Lower

        Some(Linear.integerRelations (Array.ofList (List.map scaled arguments))))
    |> Option.defaultValue [||]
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

/// ln|p| in terms of the logarithms on offer. Coprime polynomials can be dependent only through roots.
let private dependent (region: Region) (p: Poly) : Value option =
    let logs =
        region.Tower.Atoms |> List.filter _.Kind.IsLog |> List.truncate (3 * MostLogs)

    let hasRoots = Poly.exists Atom.isAlgebraic

    if
        hasRoots p
        || logs
           |> List.exists (fun atom -> hasRoots (argument atom) || not (Poly.isOne (Gcd.gcd p (argument atom))))
    then
        Stuck.within 400_000L (fun () ->
            let usable =
                logs |> List.filter (Definedness.ofAtom region) |> List.truncate MostLogs

            let arguments = p :: List.map argument usable

            guessRelations region arguments
            |> Array.tryFind (cancels arguments)
            |> Option.map (fun weights ->
                List.map2 (fun atom n -> Value.ofInteger n *. Value.ofAtom atom) usable weights.Tail
                |> Value.sum
                |> fun sum -> sum /. Value.ofInteger -weights.Head))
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
        let simpler (atom: Atom) = intricacy p < intricacy (argument atom)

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
