/// Sums and integrals.
module internal SpinIceTheory.Symbolic.Algebra.Totals

open SpinIceTheory.Symbolic

let opposite (a: Extended) : Extended =
    match a with
    | Finite v -> Finite(negated v)
    | Infinite sign -> Infinite -sign

let private plus (part: Expr) (a: Extended) (b: Extended) =
    match a, b with
    | Finite p, Finite q -> Finite(p +. q)
    | Infinite m, Infinite n when m <> n -> Stuck.undefined part "diverges to both inf and -inf"
    | Infinite _, _ -> a
    | _ -> b

/// The region with x above the lower and below the upper end, where those are finite.
let between (signs: Signs) (lower: Extended) (upper: Extended) (x: Value) (region: Region) : Region =
    let beyond (bound: Extended) (gap: Value -> Value) (current: Region) =
        match bound with
        | Finite v -> Sign.assume signs (gap v) current
        | Infinite _ -> current

    region |> beyond lower (fun a -> x -. a) |> beyond upper (fun b -> b -. x)

/// The limit of a normal form as its variable comes to an end of its range from inside.
let atEnd (region: Region) (x: Atom) (form: Value) (point: Extended) (side: int) : Extended =
    let at near value = Substitution.apply near x value form

    match point with
    | Finite v -> Stuck.attempt (fun () -> Finite(at region v))
    | Infinite _ -> None
    |> Option.defaultWith (fun () -> Limits.oneSided region at point side)

let private unlessVarying (x: Atom) (work: unit -> 'Result) =
    Stuck.unless (fun need -> Value.dependsOn x need.Subject) work

[<Literal>]
let private TermByTerm = 2000

/// The integer at which, or just after which, a polynomial that is linear in k changes its sign.
let private integerEdge (k: Atom) (p: Poly) : Value option =
    match Poly.coefficients k p with
    | [| offset; Const _ as slope |] when not (Poly.dependsOn k offset) ->
        let root = quotient (Poly.negate offset) slope

        match Value.tryRational root with
        | Some q -> Some(Value.ofInteger q.Floor)
        | None ->
            Some root
            |> Option.filter (fun _ ->
                Value.isInteger root
                && List.forall (fun (atom: Atom) -> atom.Id < k.Id || not (Region.isBound atom)) (Value.closure root))
    | _ -> None

/// Where a sign changes inside the range, as in |k| or 0^k, the sum is cut and the term there is taken alone.
let rec private sumFrom (region: Region) (body: Body) (first: Value) (last: Extended) (cuts: int) : Extended =
    let count =
        match last with
        | Finite b -> Some(b -. first +. Value.one)
        | Infinite _ -> None

    let termByTerm (n: bigint) =
        Budget.Spend(int64 (min n (bigint Limit.ProofSteps)))

        Finite(
            Seq.fold (fun sum i -> sum +. body.At region (first +. Value.ofInt i)) Value.zero (seq { 0 .. int n - 1 })
        )

    let hasTerms () =
        count
        |> Option.forall (Sign.either region "the sum may be empty" Signs.Positive)

    let closedForm () =
        let k = Region.fresh region Integers
        let inside = between Signs.NonNegative (Finite first) last (Value.ofAtom k) region

        match unlessVarying k (fun () -> Primitives.antidifference inside k (body.At inside (Value.ofAtom k))) with
        | Ok primitive ->
            let at near value =
                Substitution.apply near k value primitive

            // If the range may be empty, the terms say nothing of the parameters.
            for atom in Definedness.parameters k primitive do
                Definedness.demand region "the sum may be empty" (Value.ofAtom atom)

            match last with
            | Finite b -> Finite(at region (b +. Value.one) -. at region first)
            | Infinite _ ->
                plus body.Part (Limits.ofSequence region { body with At = at } 1) (Finite(negated (at region first)))
        | Error _ when not (hasTerms ()) -> Finite Value.zero
        | Error(reason, need) ->
            let edges =
                snd (Factor.factor need.Subject.Num)
                |> List.map fst
                |> List.filter (Sign.ofPoly inside >> SignSet.isStrict >> not)

            match
                (if cuts > 0 then
                     List.tryPick (integerEdge k) edges
                 else
                     None)
            with
            | None -> Stuck.because reason
            | Some edge ->
                Sign.demand region reason Signs.NonNegative (edge -. first)

                count
                |> Option.iter (fun n -> Sign.demand region reason Signs.Positive (first +. n -. edge))

                let before = sumFrom region body first (Finite(edge -. Value.one)) (cuts - 1)
                let after = sumFrom region body (edge +. Value.one) last (cuts - 1)
                plus body.Part (plus body.Part before (Finite(body.At region edge))) after

    match count |> Option.bind Value.tryInteger with
    | Some n when n <= bigint TermByTerm -> termByTerm (max n 0I)
    | Some n -> Stuck.attempt closedForm |> Option.defaultWith (fun () -> termByTerm n)
    | None when count |> Option.exists (Sign.holds region Signs.NonPositive) -> Finite Value.zero
    | None ->
        count
        |> Option.iter (Sign.demand region "the closed form needs bounds in order" Signs.NonNegative)

        try
            closedForm ()
        with :? UndefinedException ->
            if hasTerms () then reraise () else Finite Value.zero

/// The sum over the integers from the first to the last, which is 0 if there are none.
let rec sum (region: Region) (body: Body) (first: Extended) (last: Extended) : Extended =
    for bound in [ first; last ] do
        match bound with
        | Finite v when not (Value.isInteger v) ->
            if (Value.tryRational v).IsSome then
                Stuck.undefined body.Part "has a bound that is not an integer"
            else
                Stuck.because "a bound of the sum is not shown to be an integer: declare it with 'n integer'"
        | _ -> ()

    match first, last with
    | Infinite 1, _
    | _, Infinite -1 -> Finite Value.zero
    | Finite a, _ -> sumFrom region body a last 3
    | _, Finite b ->
        sumFrom
            region
            { body with
                At = fun near k -> body.At near (negated k)
            }
            (negated b)
            (Infinite 1)
            2
    | _ -> plus body.Part (sum region body first (Finite Value.zero)) (sum region body (Finite Value.one) last)

/// The sign of b - a.
let private direction (region: Region) (a: Extended) (b: Extended) =
    match a, b with
    | Finite p, Finite q -> Sign.decide region "the bounds of the integral may be in either order" (q -. p)
    | Infinite m, Infinite n -> compare n m
    | Infinite sign, _ -> -sign
    | _, Infinite sign -> sign

/// The fundamental theorem, on a region of x that holds the open interval between the ends.
let private across (region: Region) (body: Body) (x: Atom) (inside: Region) (lower: Extended) (upper: Extended) =
    let integrand = body.At inside (Value.ofAtom x)

    let change (primitive: Value) =
        plus body.Part (atEnd region x primitive upper -1) (opposite (atEnd region x primitive lower 1))

    match Primitives.tryAntiderivative inside x integrand with
    | Some primitive -> change primitive
    | None ->
        let known, totals =
            List.unzip (Standard.integrals region inside x (lower, upper) integrand)

        let weights = Primitives.residues inside x known integrand

        let weighted values =
            Value.sum (List.map2 ( *. ) weights values)

        List.iter (Definedness.demand region "the closed form divides by something that may be zero") weights

        plus
            body.Part
            (change (Primitives.antiderivative inside x (integrand -. weighted known)))
            (Finite(weighted totals))

/// Where a sign changes inside the range, the integral is cut in two.
let rec private rising (region: Region) (body: Body) (lower: Extended) (upper: Extended) (cuts: int) : Extended =
    let x = Region.fresh region Reals
    let inside = between Signs.Positive lower upper (Value.ofAtom x) region

    match unlessVarying x (fun () -> across region body x inside lower upper) with
    | Ok total -> total
    | Error(reason, need) ->
        let isInside (point: Value) =
            not (
                Value.closure point
                |> List.exists (fun atom -> atom.Id >= x.Id && Region.isBound atom)
            )
            && direction region lower (Finite point) > 0
            && direction region (Finite point) upper > 0

        let edges = Poly.multiply need.Subject.Num need.Subject.Den

        Stuck.attempt (fun () -> Equations.candidates region x (Poly.dependsOn x >> not) edges)
        |> Option.filter (fun _ -> cuts > 0)
        |> Option.bind (List.tryFind isInside)
        |> Option.map (fun cut ->
            plus
                body.Part
                (rising region body lower (Finite cut) (cuts - 1))
                (rising region body (Finite cut) upper (cuts - 1)))
        |> Option.defaultWith (fun () -> Stuck.because reason)

/// One antiderivative that serves for either order of the bounds spares a case for each.
let private eitherWay (region: Region) (body: Body) (a: Value) (b: Value) : Extended option =
    let x = Region.fresh region Reals

    let primitive (low: Value) (high: Value) =
        let inside =
            between Signs.Positive (Finite low) (Finite high) (Value.ofAtom x) region

        Primitives.antiderivative inside x (body.At inside (Value.ofAtom x))

    let form = primitive a b

    if
        Value.same form (primitive b a)
        && List.forall (Definedness.ofAtom region) (Definedness.parameters x form)
    then
        Some(Finite(Substitution.apply region x b form -. Substitution.apply region x a form))
    else
        None

/// The integral, improper at any point where it needs to be.
let integral (region: Region) (body: Body) (lower: Extended) (upper: Extended) : Extended =
    let ordered () =
        match direction region lower upper with
        | 0 -> Finite Value.zero
        | sign when sign > 0 -> rising region body lower upper 4
        | _ -> opposite (rising region body upper lower 4)

    match lower, upper with
    | Finite a, Finite b when (Stuck.attempt (fun () -> direction region lower upper)).IsNone ->
        Stuck.attempt (fun () -> eitherWay region body a b)
        |> Option.flatten
        |> Option.defaultWith ordered
    | _ -> ordered ()
