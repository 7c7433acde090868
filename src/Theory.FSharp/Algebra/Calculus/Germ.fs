namespace SpinIceTheory.Symbolic.Algebra

open System.Collections.Generic
open SpinIceTheory.Symbolic

/// The atoms that vary fastest, and ω, which falls to 0 and of which the chosen one is an exact power.
[<NoEquality; NoComparison>]
type private Scale =
    {
        Fastest: Atom list
        Chosen: Atom
        LogOmega: Value
    }

/// A new variable that rises to infinity, with the limits and signs of forms in it, by Gruntz's algorithm (1996).
/// In place of his substitution of exp(t) for t, each of t, ln t, ln ln t, ... can serve as the scale itself.
[<Sealed>]
type internal Germ(outer: Region, domain: Domain) as this =
    let t = Region.fresh outer domain

    // Any bound holds in the end. This one moves the sample points away from small roots.
    let region =
        Region.restrict (Poly.subtract (Poly.ofAtom t) (Poly.ofInt 16)) Signs.Positive outer
        |> Region.withGerm t (fun wanted p -> this.Signs(wanted, p))

    let speeds = Dictionary<Atom, Atom list>(HashIdentity.Reference)
    let limits = Dictionary<Value, Extended>(HashIdentity.Structural)
    let dependsOnSign = "the limit depends on a sign"

    /// 0 for t, 1 for ln t, and so on.
    let rec level (atom: Atom) =
        match atom.Kind with
        | Kind.Log p -> Value.tryAtom (Value.ofPoly p) |> Option.bind level |> Option.map ((+) 1)
        | _ -> if Atom.same atom t then Some 0 else None

    let logarithm (atom: Atom) =
        if atom.Kind.IsExp then
            Exponentials.exponent atom
        else
            Region.intern region (Kind.Log(Poly.ofAtom atom))

    /// The logarithm without its constant factor. So exp(a t) is a power of exp(t), whatever the sign of a.
    let growth (atom: Atom) =
        let own = logarithm atom
        quotient (Factor.partWith t own.Num) (Factor.partWith t own.Den)

    let lengthening (attempt: Expansions -> 'Answer) : 'Answer =
        let rec from length =
            if length > Limit.SeriesTerms then
                Limit.exceed "the number of terms in a series"

            try
                Some(attempt (Expansions(region, length)))
            with :? Interval.ImpreciseException ->
                None
            |> Option.defaultWith (fun () -> from (2 * length))

        from 2

    let rec faster (a: Atom list) (b: Atom list) : Atom list =
        match a, b with
        | [], other
        | other, [] -> other
        | _ when List.exists (Atom.among a) b -> Atom.union a b
        | x :: _, y :: _ ->
            match level x, level y with
            | Some m, Some n -> if m < n then a else b
            | _ ->
                match limit (growth x /. growth y) with
                | Infinite _ -> a
                | Finite ratio ->
                    if Sign.either region dependsOnSign Signs.NonZero ratio then
                        Atom.union a b
                    else
                        b

    and fastestIn (atoms: Atom list) : Atom list =
        atoms |> List.fold (fun found atom -> faster found (fastestOf atom)) []

    and fastestOf (atom: Atom) : Atom list =
        if not (speeds.ContainsKey atom) then
            speeds[atom] <-
                match atom.Kind with
                | _ when not (Atom.dependsOn t atom) -> []
                | _ when (level atom).IsSome -> [ atom ]
                | Kind.Root(p, _)
                | Kind.Abs p
                | Kind.Log p -> fastestIn (Poly.atoms p)
                | Kind.Exp _ ->
                    let inner = fastestIn (Value.atoms (logarithm atom))

                    if (limit (growth atom)).IsInfinite then
                        faster [ atom ] inner
                    else
                        inner
                | _ -> Stuck.because "a sign keeps alternating on the way to the limit"

        speeds[atom]

    /// The oldest exponential holds none of the others.
    and scaleOf (fastest: Atom list) : Scale =
        let chosen =
            fastest
            |> List.tryFind (level >> Option.isSome)
            |> Option.defaultValue (List.last fastest)

        let falls = chosen.Kind.IsExp && limit (growth chosen) = Infinite -1

        {
            Fastest = fastest
            Chosen = chosen
            LogOmega = if falls then growth chosen else negated (growth chosen)
        }

    and finiteLimit (v: Value) : Value =
        match limit v with
        | Finite value -> value
        | Infinite _ -> Stuck.because "two rates of growth could not be compared"

    /// The exponential of a value that is small beside ln ω. Pieces that are not small must stay together.
    and slowExponential (scale: Scale) (v: Value) : Value =
        let isSmall piece =
            not (Value.dependsOn t piece)
            || limit (piece /. scale.LogOmega) = Finite Value.zero

        let small, large = Exponentials.pieces v |> List.partition isSmall

        Exponentials.exp region (Value.sum small)
        *. Exponentials.opaque region (Value.sum large)

    and expand (scale: Scale) (series: Expansions) (v: Value) : Expansion =
        let known = Dictionary<Atom, Expansion>(HashIdentity.Reference)

        let varies (atom: Atom) =
            fastestOf atom |> List.exists (Atom.among scale.Fastest)

        let rec ofPoly (p: Poly) : Expansion =
            match p with
            | Node(atom, coefficients) when Poly.exists varies p ->
                let x =
                    if varies atom then
                        ofAtom atom
                    else
                        series.Constant(Value.ofAtom atom)

                let step c sum =
                    series.Add(ofPoly c, series.Multiply(sum, x))

                Array.foldBack step coefficients (series.Constant Value.zero)
            | _ -> series.Constant(Value.ofPoly p)

        and lead (p: Poly) =
            series.Lead(ofPoly p)
            |> Option.defaultWith (fun () -> Stuck.because "a part vanishes near the point")

        and ofValue (v: Value) =
            let e, c, u = lead v.Den

            let reciprocal =
                series.Multiply(series.Term(negated e, Value.one /. c), series.Binomial(u, Value.ofInt -1))

            series.Multiply(ofPoly v.Num, reciprocal)

        and ofExponential (power: Value) (exponent: Value) =
            let rest =
                series.Add(ofValue exponent, series.Constant(negated power *. scale.LogOmega))

            if rest.Order |> Option.exists (fun order -> series.Order(order, Value.zero) <= 0) then
                raise (Interval.ImpreciseException())

            let having side =
                rest.Terms
                |> List.filter (fun (e, _) -> sign (series.Order(e, Value.zero)) = side)

            for _, c in having -1 do
                Sign.demand region dependsOnSign Signs.Zero c

            let factor = slowExponential scale (Value.sum (List.map snd (having 0)))
            series.Multiply(series.Term(power, factor), series.Exp { rest with Terms = having 1 })

        and ofAtom (atom: Atom) : Expansion =
            if not (known.ContainsKey atom) then
                let isFast = Atom.among scale.Fastest atom

                let power =
                    if isFast then
                        finiteLimit (logarithm atom /. scale.LogOmega)
                    else
                        Value.zero

                known[atom] <-
                    match atom.Kind with
                    | _ when Atom.same atom scale.Chosen -> series.Term(power, Value.one)
                    | Kind.Log p ->
                        let e, c, u = lead p
                        series.Add(series.Constant(Logarithms.ofModulus region c +. e *. scale.LogOmega), series.Log u)
                    | Kind.Root(p, degree) ->
                        let e, c, u = lead p
                        let part = Value.one /. Value.ofInt degree
                        series.Multiply(series.Term(e *. part, Radicals.root region degree c), series.Binomial(u, part))
                    | Kind.Abs p ->
                        let _, c, _ = lead p
                        series.Multiply(series.Constant(Radicals.abs region c /. c), ofPoly p)
                    | _ -> ofExponential power (logarithm atom)

            known[atom]

        ofValue v

    and limit (v: Value) : Extended =
        let rec read (series: Expansions) (s: Expansion) =
            match s.Terms with
            | [] when s.Order |> Option.forall (fun order -> series.Order(order, Value.zero) > 0) -> Finite Value.zero
            | [] -> raise (Interval.ImpreciseException())
            | (e, c) :: rest ->
                match series.Order(e, Value.zero) with
                | 0 -> limit c
                | side when side > 0 -> Finite Value.zero
                | _ ->
                    match Sign.decide region dependsOnSign c with
                    | 0 -> read series { s with Terms = rest }
                    | sign -> Infinite sign

        Budget.Descend()

        if not (Value.dependsOn t v) then
            Finite v
        else
            if not (limits.ContainsKey v) then
                let scale = scaleOf (fastestIn (Value.atoms v))
                limits[v] <- lengthening (fun series -> read series (expand scale series v))

            limits[v]

    member _.Variable: Atom = t

    /// Where the variable is large enough, given the values of the older ones.
    member _.Region: Region = region

    member _.Limit(v: Value) : Extended = limit v

    member private _.Signs(wanted: Signs, p: Poly) : Signs =
        let scale = scaleOf (fastestIn (Poly.atoms p))

        match lengthening (fun series -> series.Lead(expand scale series (Value.ofPoly p))) with
        | None -> Signs.Zero
        | Some _ when wanted = Signs.NonZero || wanted = Signs.Zero -> Signs.NonZero
        | Some(_, c, _) -> SignSet.ofInt (Sign.decide region dependsOnSign c)

    /// The terms c (1/t)^e of the value with e at most the order. A coefficient may hold ln t.
    member this.Terms(v: Value, order: int) : (Value * Value) list =
        let fastest = faster [ t ] (fastestIn (Value.atoms v))

        let through (last: int) =
            lengthening (fun series ->
                let s = expand (scaleOf fastest) series v

                let isWanted exponent =
                    series.Order(exponent, Value.ofInt last) <= 0

                if Option.exists isWanted s.Order then
                    raise (Interval.ImpreciseException())

                s.Terms |> List.takeWhile (fst >> isWanted))

        if Atom.among fastest t then
            through order
        else
            // On a faster scale, the positive powers are smaller than every power of 1/t.
            match through 0 with
            | [] -> []
            | [ e, c ] when Value.isZero e -> this.Terms(c, order)
            | _ -> Stuck.because "the function has no series in powers at this point"
