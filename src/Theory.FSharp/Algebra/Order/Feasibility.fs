/// Shows that sign constraints on polynomials have no real solution. The answer false means only "not shown".
module internal SpinIceTheory.Symbolic.Algebra.Feasibility

type private Conjunction = (Poly * Signs) list

let private mentions (atom: Atom) (p: Poly, _: Signs) = Poly.exists (Atom.same atom) p

let private atomsOf (constraints: Conjunction) =
    constraints
    |> List.fold (fun found (p, _) -> Atom.union found (Poly.atoms p)) []

/// Changes one atom to top/bottom, where the bottom is positive.
let private change (atom: Atom) (top: Poly) (bottom: Poly) (constraints: Conjunction) =
    constraints
    |> List.map (fun (p, signs) -> Poly.substituteRatio atom top bottom p, signs)

/// Moves bounds to 0 and ∞, one atom after another, until the signs of the terms give a contradiction.
let rec private byShifting (shifted: Atom list) (stretched: Atom list) (constraints: Conjunction) =
    match Constraints.simplify constraints with
    | None -> true
    | Some current ->
        let signsOf = Constraints.atomSigns current

        // Each bound as slope × atom + offset ≥ 0 or > 0, with a slope of known sign.
        let bounds =
            [
                for p, signs in List.sortBy (fst >> Poly.termCount) current do
                    if SignSet.negate signs <> signs && Poly.termCount p > 1 && Poly.termCount p <= 6 then
                        let q =
                            if SignSet.meets signs Signs.Positive then
                                p
                            else
                                Poly.negate p

                        for atom in Poly.atoms q do
                            match Poly.coefficients atom q with
                            | [| offset; slope |] ->
                                atom, offset, slope, Poly.termwiseSigns signsOf slope, SignSet.isStrict signs
                            | _ -> ()
            ]

        let lower (atom, offset, slope, rising, _) =
            let keepsSign =
                signsOf atom = Signs.Any
                || SignSet.within Signs.NonPositive (Poly.termwiseSigns signsOf offset)

            if rising = Signs.Positive && keepsSign && not (Atom.among shifted atom) then
                Some(atom :: shifted, stretched, change atom (Poly.subtract (Poly.ofAtom atom) offset) slope current)
            else
                None

        let upper (atom, offset, slope, rising, strict) =
            let x = Poly.ofAtom atom

            if rising <> Signs.Negative || Atom.among stretched atom then
                None
            elif not (SignSet.within Signs.NonNegative (signsOf atom)) then
                Some(shifted, atom :: stretched, change atom (Poly.subtract offset x) (Poly.negate slope) current)
            elif strict then
                // 0 ≤ atom < u is the image of 0 ≤ x under u x/(1 + x).
                let bottom = Poly.multiply (Poly.negate slope) (Poly.add Poly.one x)
                let moved = change atom (Poly.multiply offset x) bottom current
                Some(shifted, atom :: stretched, (x, signsOf atom) :: (offset, Signs.Positive) :: moved)
            else
                None

        match
            List.tryPick lower bounds
            |> Option.orElseWith (fun () -> List.tryPick upper bounds)
        with
        | Some(nowShifted, nowStretched, next) -> byShifting nowShifted nowStretched next
        | None -> false

/// Tries each order of up to four atoms that are not negative, with the gaps between them as the new atoms.
let private byOrdering (constraints: Conjunction) =
    let signsOf = Constraints.atomSigns constraints

    let rec everyOrder (atoms: Atom list) (current: Conjunction) =
        (Constraints.simplify current).IsNone
        || atoms.Length > 1
           && atoms
              |> List.forall (fun least ->
                  let others = atoms |> List.filter (Atom.same least >> not)

                  let raise state atom =
                      let x = Poly.ofAtom atom

                      (x, Signs.NonNegative)
                      :: change atom (Poly.add x (Poly.ofAtom least)) Poly.one state

                  everyOrder others (List.fold raise current others))

    let atoms =
        atomsOf constraints |> List.filter (signsOf >> SignSet.within Signs.NonNegative)

    atoms.Length <= 4 && everyOrder atoms constraints

let private bySturm (constraints: Conjunction) (atom: Atom) =
    match
        constraints
        |> List.filter (fun (p, _) -> p.IsNode && not (Poly.exists (Atom.same atom >> not) p))
    with
    | [] -> false
    | [ p, _ ] when Constraints.isBound p && not (Atom.isInteger atom) -> false
    | own -> not (RealRoots.satisfiable atom own)

/// Where an atom stands only as a power, that power becomes the atom.
let private deflated (constraints: Conjunction) (atom: Atom) =
    let own = Constraints.atomSigns constraints atom
    let x = Poly.ofAtom atom
    let others = constraints |> List.filter (fun (p, _) -> not (p.Matches x))
    let strides = others |> List.map (fun (p, _) -> bigint (Factor.stride atom p))
    let stride = int (List.fold Integer.gcd 0I strides)

    if stride > 1 then
        let lowered =
            others
            |> List.map (fun (p, signs) -> Poly.horner (Factor.deflate atom stride p) x, signs)

        Some((x, SignSet.power own stride) :: lowered)
    else
        None

let rec private refute (known: Conjunction) (formulas: Formula list) : bool =
    Budget.Descend()

    let rec sort (constraints, choices) formula =
        match formula with
        | Is(p, signs) -> (p, signs) :: constraints, choices
        | AllOf parts -> List.fold sort (constraints, choices) parts
        | AnyOf options -> constraints, options :: choices

    let constraints, choices = List.fold sort (known, []) formulas

    match Constraints.simplify constraints with
    | None -> true
    | Some current ->
        let glance = Constraints.glance current

        match List.fold sort ([], []) (choices |> List.map (AnyOf >> Constraints.prune glance)) with
        | [], [] -> refuteConjunction current
        | [], undecided ->
            let sorted = List.sortBy List.length undecided
            let rest = List.map AnyOf sorted.Tail
            sorted.Head |> List.forall (fun option -> refute current (option :: rest))
        | learnt, undecided -> refute (learnt @ current) (List.map AnyOf undecided)

and private refuteConjunction (constraints: Conjunction) : bool =
    let atoms = atomsOf constraints

    let without (p: Poly) =
        constraints |> List.filter (fun (q, _) -> not (p.Matches q))

    let byEquation degree () =
        [
            for p, signs in constraints do
                if signs = Signs.Zero then
                    for atom in Poly.atoms p do
                        if Poly.degree atom p = degree then
                            atom, p
        ]
        |> List.sortBy (fun (atom, p) -> (Poly.atoms (Array.last (Poly.coefficients atom p))).Length)
        |> List.tryHead
        |> Option.map (fun (atom, p) ->
            let inside, outside = without p |> List.partition (mentions atom)

            TestPoints.solve atom p inside
            |> List.forall (fun case -> refute outside [ case () ]))

    let byFactors () =
        constraints
        |> List.tryPick (fun (p, signs) ->
            match Factor.factor p with
            | _, [ _, 1 ] -> None
            | content, factors ->
                let allowed = SignSet.multiply signs (SignSet.ofInt content.Sign)
                Some(refute (without p) [ Constraints.ofProduct factors allowed ]))

    let byTestPoints () =
        let degrees atom =
            constraints |> List.map (fun (p, _) -> Poly.degree atom p)

        atoms
        |> List.filter (fun atom -> List.max (degrees atom) <= 2)
        |> List.sortBy (fun atom ->
            (if Atom.isInteger atom then 100 else 0)
            + List.sumBy (fun d -> d * d * d) (degrees atom))
        |> List.tryHead
        |> Option.map (fun atom ->
            let inside, outside = List.partition (mentions atom) constraints

            TestPoints.eliminate atom inside
            |> List.forall (fun case -> refute outside [ case () ]))

    let byDeflation () =
        List.tryPick (deflated constraints) atoms
        |> Option.map (fun lowered -> refute lowered [])

    List.exists (bySturm constraints) atoms
    || atoms.Length > 1
       && (byShifting [] [] constraints
           || [ byEquation 1; byFactors; byEquation 2; byDeflation; byTestPoints ]
              |> List.tryPick (fun rule -> rule ())
              |> Option.defaultWith (fun () -> byOrdering constraints))

let impossible (steps: int64) (formulas: Formula list) : bool =
    match Budget.Within(steps, fun () -> refute [] formulas) with
    | Ok shown -> shown
    | Error _ -> false
