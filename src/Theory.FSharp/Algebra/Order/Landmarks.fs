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
let private Steps = 150_000L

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

/// The roots of a polynomial in x, with a rational value, exact or near, for each other atom.
let private isolated (x: Atom) (valueOf: Atom -> Rational) (isExact: bool) (p: Poly) =
    let own =
        (Value.replace
            (fun atom ->
                if Atom.same atom x then
                    None
                else
                    Some(Value.ofRational (valueOf atom)))
            p)
            .Num

    if own.IsConst then
        []
    else
        let simple = Gcd.squareFree x own
        let exact = if isExact then RealRoots.rationalRoots simple else []

        [
            for low, high in RealRoots.isolate simple do
                match
                    exact
                    |> List.tryFind (fun q -> Rational.order low q < 0 && Rational.order q high < 0)
                with
                | Some q -> { Low = q; High = q; Source = p }
                | None ->
                    let width = Rational.Of(1I, 1I <<< (if isExact then 80 else 30))
                    let below, above = RealRoots.refine (RealRoots.integers simple) width (low, high)

                    let slack =
                        if isExact then
                            Rational.zero
                        else
                            Rational.ofFloat (1e-9 * (1.0 + abs (Rational.toFloat below)))

                    {
                        Low = Rational.subtract below slack
                        High = Rational.add above slack
                        Source = p
                    }
        ]

/// Changes of sign on a grid that spans many scales, narrowed by bisection in doubles.
let scanned (x: Atom) (sample: Samples.Sample) (p: Poly) : Landmark list =
    let at (value: float) =
        sample.Set(x, value)
        sample.Poly p

    let rec bisect (low: float) (high: float) (steps: int) =
        let middle = (low + high) / 2.0

        if steps = 0 then
            {
                Low = Rational.ofFloat low
                High = Rational.ofFloat high
                Source = p
            }
        elif (at middle > 0.0) = (at low > 0.0) then
            bisect middle high (steps - 1)
        else
            bisect low middle (steps - 1)

    let rising =
        [
            for k in -30 .. 30 -> 1.013 * exp (0.1 * float k + 0.0005 * float (k * k * k))
        ]

    List.pairwise (List.rev (List.map (~-) rising) @ rising)
    |> List.filter (fun (low, high) -> at low * at high < 0.0)
    |> List.truncate 6
    |> List.map (fun (low, high) -> bisect low high 30)

/// The landmarks in rising order, given the earlier variables: all in the sample, and some also as fractions.
let along (x: Atom) (sample: Samples.Sample) (exact: Atom -> Rational option) (polys: Poly list) : Landmark list =
    let valueOf atom =
        exact atom |> Option.defaultWith (fun () -> Rational.ofFloat (sample.Atom atom))

    let ofPoly (p: Poly) =
        let others = Poly.atoms p |> List.filter (Atom.same x >> not)

        if
            isPolynomialIn x p
            && others |> List.forall (sample.Atom >> System.Double.IsFinite)
        then
            isolated x valueOf (List.forall (exact >> Option.isSome) others) p
        else
            scanned x sample p

    polys
    |> List.filter (Poly.dependsOn x)
    |> List.collect (fun p -> guarded (fun () -> ofPoly p))
    |> List.distinctBy _.Low
    |> List.sortWith (fun a b -> Rational.order a.Low b.Low)
