/// The places along one variable at which a polynomial may change its sign. Nothing here is evidence.
module internal SpinIceTheory.Symbolic.Algebra.Landmarks

/// A root of a polynomial, between two bounds that are equal if it is known exactly.
[<NoEquality; NoComparison>]
type Landmark =
    {
        Low: Rational
        High: Rational
        Source: Poly
    }

[<Literal>]
let private Steps = 400_000L

let private guarded (work: unit -> 'Item list) : 'Item list =
    Stuck.within Steps (work >> Some) |> Option.defaultValue []

/// The radicands, denominators and arguments of logarithms among the atoms.
let ofAtoms (atoms: Atom list) : Poly list =
    atoms
    |> List.choose (fun atom ->
        match atom.Kind with
        | Kind.Root(p, _)
        | Kind.Abs p
        | Kind.Log p
        | Kind.Exp(_, p) -> Some p
        | _ -> None)

let private factors (p: Poly) =
    if Poly.isConstant p then
        []
    else
        guarded (fun () -> List.map fst (snd (Factor.factor p)))
        |> List.filter (Poly.isConstant >> not)

/// The factors of the polynomial, each freed of roots by its conjugates.
let rec simplified (p: Poly) : Poly list =
    factors p
    |> List.collect (fun factor ->
        match
            Poly.atoms factor
            |> List.tryFind (fun atom -> Atom.isAlgebraic atom && not (Atom.isConstant atom))
        with
        | Some atom ->
            let rule = Poly.subtract (Poly.monomial [ atom, atom.Rule.Length ]) atom.Rule[0]
            guarded (fun () -> simplified (Poly.reduce (Gcd.eliminant atom rule factor)))
        | None -> [ factor ])

let private isPolynomialIn (x: Atom) (p: Poly) =
    not (Poly.exists (fun atom -> Atom.among atom.Inner x) p)

/// Polynomials without x that vanish where the roots in x meet, part or run off, as in a cylindrical decomposition.
let project (x: Atom) (polys: Poly list) : Poly list =
    let moving, still = polys |> List.partition (Poly.dependsOn x)
    let own = moving |> List.filter (isPolynomialIn x) |> List.truncate 8

    let shadows =
        [
            for p in moving do
                for _, c in Poly.collect (Atom.dependsOn x) p |> List.truncate 3 -> c
            for i, p in List.indexed own do
                for q in Poly.derivative x p :: List.take i own do
                    yield! guarded (fun () -> [ Gcd.eliminant x p q ])
        ]

    still @ List.collect factors shadows |> List.distinct |> List.truncate 32

/// Narrows an isolating interval until its ends agree to so many bits.
let rec private sharpened (coefficients: bigint[]) (bits: int) (low: Rational, high: Rational) =
    let size =
        if Rational.order (Rational.negate low) high > 0 then
            Rational.negate low
        else
            high

    let width = Rational.multiply size (Rational.Of(1I, 1I <<< bits))

    if Rational.order (Rational.subtract high low) width < 0 then
        low, high
    else
        sharpened coefficients bits (RealRoots.refine coefficients width (low, high))

/// The roots of a polynomial in x, given fractions for the other atoms that are exact or good to so many bits.
let private isolated (x: Atom) (valueOf: Atom -> Rational) (bits: int option) (p: Poly) =
    let replacement atom =
        if Atom.same atom x then
            None
        else
            Some(Value.ofRational (valueOf atom))

    let simple = Gcd.squareFree x (Value.replace replacement p).Num
    let own = RealRoots.integers simple

    let exact =
        if bits.IsNone then
            RealRoots.rationalRoots simple
        else
            [
                if own[0].IsZero then
                    Rational.zero
            ]

    let landmark (low: Rational, high: Rational) =
        match
            exact
            |> List.tryFind (fun q -> Rational.order low q < 0 && Rational.order q high < 0)
        with
        | Some q -> { Low = q; High = q; Source = p }
        | None ->
            let below, above = sharpened own (defaultArg bits 160) (low, high)

            let slack =
                Rational.multiply below (Rational.Of(bigint below.Sign, 1I <<< defaultArg bits 160))

            {
                Low = Rational.subtract below slack
                High = Rational.add above slack
                Source = p
            }

    List.map landmark (RealRoots.isolate simple)

/// Changes of sign on a grid that spans many scales, narrowed by bisection in doubles.
let scanned (x: Atom) (sample: Samples.Sample) (p: Poly) : Landmark list =
    let signAt (value: float) =
        sample.Set(x, value)
        sample.Sign p

    let rec bisect (steps: int) (low: float, high: float) =
        let middle = 0.49 * low + 0.51 * high

        if steps = 0 || signAt middle = Signs.None then
            {
                Low = Rational.ofFloat low
                High = Rational.ofFloat high
                Source = p
            }
        else
            bisect
                (steps - 1)
                (if signAt middle = signAt low then
                     middle, high
                 else
                     low, middle)

    let rising =
        [
            for k in -30 .. 30 -> 1.013 * exp (0.1 * float k + 0.0005 * float (k * k * k))
        ]

    List.rev (List.map (~-) rising) @ rising
    |> List.filter (fun value -> signAt value <> Signs.None)
    |> List.pairwise
    |> List.filter (fun (low, high) -> signAt low <> signAt high)
    |> List.truncate 6
    |> List.map (bisect 30)

/// The landmarks in rising order, given the earlier variables: all in the sample, and some also as fractions.
let along (x: Atom) (sample: Samples.Sample) (exact: Atom -> Rational option) (polys: Poly list) : Landmark list =
    let valueOf (atom: Atom) =
        match exact atom with
        | Some q -> q
        | None when Atom.isConstant atom ->
            Interval.escalate 256 (fun bits -> Some(fst (Interval.ends ((Numeric.constants (bits + 128)).Atom atom))))
            |> Option.defaultValue Rational.zero
        | None -> Rational.ofFloat (sample.Atom atom)

    let ofPoly (p: Poly) =
        let inexact =
            Poly.atoms p
            |> List.filter (fun atom -> not (Atom.same x atom) && (exact atom).IsNone)

        if
            not (
                isPolynomialIn x p
                && List.forall (sample.Atom >> System.Double.IsFinite) inexact
            )
        then
            scanned x sample p
        elif inexact.IsEmpty then
            isolated x valueOf None p
        else
            isolated x valueOf (Some(if List.forall Atom.isConstant inexact then 160 else 30)) p

    polys
    |> List.filter (Poly.dependsOn x)
    |> List.collect (fun p -> guarded (fun () -> ofPoly p))
    |> List.distinctBy _.Low
    |> List.sortWith (fun a b -> Rational.order a.Low b.Low)
