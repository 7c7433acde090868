/// Proves which signs a normal form can take on a region.
module internal SpinIceTheory.Symbolic.Algebra.Sign

[<Literal>]
let private EliminationSteps = 400_000L

let rec private findings (region: Region) (p: Poly) : Findings =
    match region.Findings.TryGetValue p with
    | true, known -> known
    | _ ->
        let known = Findings(atFirstSight region p)
        region.Findings[p] <- known
        known

/// The signs that need no search.
and glance (region: Region) (p: Poly) : Signs =
    match p with
    | Const n -> SignSet.ofInt n.Sign
    | Node _ -> (findings region p).Signs

and private atFirstSight (region: Region) (p: Poly) =
    let stated () = Constraints.glance region.Facts p

    match p with
    | Node(atom, _) when p.Matches(Poly.ofAtom atom) ->
        match atom.Kind with
        | Kind.Pi
        | Kind.Exp _ -> Signs.Positive
        | Kind.Root(inner, _)
        | Kind.Abs inner -> SignSet.power (glance region inner) 2 &&& stated ()
        | Kind.Parity _ -> Signs.NonZero
        | Kind.Log(Const n) when n > 1I -> Signs.Positive
        | _ when Atom.isConstant atom -> Numeric.constantSigns 1024 p
        | Kind.Log inner when SignSet.within Signs.NonNegative (glance region (Poly.subtract inner Poly.one)) ->
            glance region (Poly.subtract inner Poly.one)
        | _ -> stated ()
    | _ ->
        let termwise = Poly.termwiseSigns (Poly.ofAtom >> glance region) p

        if SignSet.isStrict termwise then
            termwise
        elif
            region.Tower.Identities
            |> List.exists (fun zero -> zero.IsNode && (Poly.tryDivide p (snd (Poly.primitive zero))).IsSome)
        then
            Signs.Zero
        elif Poly.isConstant p then
            termwise &&& Numeric.constantSigns 1024 p &&& stated ()
        else
            termwise &&& stated ()

/// The facts that share a variable with the atoms, directly or through other facts, and the atoms of them all.
let rec private connected (atoms: Atom list) (facts: (Poly * Signs) list) =
    let variables = List.filter Atom.isUnknown atoms

    let touches (p, _) =
        variables |> List.exists (fun variable -> Poly.dependsOn variable p)

    match List.partition touches facts with
    | [], _ -> [], atoms
    | near, far ->
        let more, all =
            connected (Atom.union atoms (Atom.closure (List.collect (fst >> Poly.atoms) near))) far

        near @ more, all

/// Tries first the facts about the polynomial's own atoms, then all that bear on it, then the tangents too.
let private byElimination (region: Region) (wanted: Signs) (p: Poly) =
    let own = Atom.closure (Poly.atoms p)

    let local =
        region.Facts
        |> List.filter (fun (q, _) -> not (Poly.exists (Atom.among own >> not) q))

    let related, atoms = connected own region.Facts

    let refutes (facts: (Poly * Signs) list) (axioms: Formula list) =
        let denial = Is(Region.tighten (p, SignSet.complement wanted))

        let identities =
            [
                for zero in region.Tower.Identities do
                    if Poly.exists (Atom.among own) zero then
                        Is(zero, Signs.Zero)
            ]

        Feasibility.impossible EliminationSteps (denial :: List.map Is facts @ identities @ axioms)

    let basic =
        List.map (fun atom -> AllOf [ Axioms.basic atom; Is(Poly.ofAtom atom, glance region (Poly.ofAtom atom)) ])

    let transcendental (atom: Atom) =
        (atom.Kind.IsExp || atom.Kind.IsLog) && not (Atom.isConstant atom)

    refutes local (basic own)
    || related.Length > local.Length && refutes related (basic atoms)
    || List.exists transcendental own
       && refutes related (basic atoms @ List.map Axioms.tangents own)

/// The signs near the point of the newest germ in the polynomial, unless a newer variable is in it.
let private byGerm (region: Region) (wanted: Signs) (p: Poly) =
    Atom.closure (Poly.atoms p)
    |> List.tryFind Region.isBound
    |> Option.bind (fun newest -> region.Germs |> List.tryFind (fst >> Atom.same newest))
    |> Option.map (fun (_, signs) -> signs wanted p)

let private observed (region: Region) (p: Poly) =
    region.Samples.Value
    |> List.fold (fun seen sample -> seen ||| sample.Sign p) Signs.None

/// Whether the polynomial is shown to take only the wanted signs.
let rec holdsFor (region: Region) (wanted: Signs) (p: Poly) : bool =
    if SignSet.within wanted (glance region p) then
        true
    elif not (SignSet.meets wanted (glance region p)) then
        false
    else
        let known = findings region p
        let bit = 1 <<< int wanted

        if known.Tried &&& bit = 0 then
            Budget.Descend()
            known.Tried <- known.Tried ||| bit

            try
                let found = search region wanted p
                known.Signs <- known.Signs &&& found
            with :? StuckException ->
                known.Tried <- known.Tried ^^^ bit
                reraise ()

        SignSet.within wanted known.Signs

and private search (region: Region) (wanted: Signs) (p: Poly) : Signs =
    let nearby = defaultArg (byGerm region wanted p) Signs.Any

    if nearby <> Signs.Any then
        nearby
    elif Poly.isConstant p then
        if byRaising region Signs.Zero p || byElimination region Signs.Zero p then
            Signs.Zero
        else
            Numeric.constantSigns Limit.PrecisionBits p
    elif not (SignSet.within wanted (observed region p)) then
        Signs.Any
    else
        let factorwise = byFactors region p

        if SignSet.within wanted factorwise then
            factorwise
        elif
            wanted = Signs.Zero && byRaising region wanted p
            || region.Analysis Equivalence region wanted p
            || byElimination region wanted p
            || byRaising region wanted p
            || region.Analysis Monotonicity region wanted p
        then
            wanted
        else
            factorwise

/// For a ≥ 0 and b ≥ 0, a - b r^k has the sign of its terms raised to the degree of the root r.
and private byRaising (region: Region) (wanted: Signs) (p: Poly) =
    match
        Poly.atoms p
        |> List.tryFind (fun atom -> atom.Kind.IsRoot && atom.Rule.Length <= 16)
    with
    | Some root ->
        match Poly.collect (Atom.same root) p with
        | [ [], a; powers, b ] ->
            let raised q = Poly.power q root.Rule.Length

            let isShown (above: Poly) (below: Poly) (signs: Signs) =
                holdsFor region Signs.NonNegative above
                && holdsFor region Signs.NonNegative below
                && holdsFor
                    region
                    signs
                    (Poly.reduce (Poly.subtract (raised above) (raised (Poly.multiply below (Poly.monomial powers)))))

            isShown a (Poly.negate b) wanted
            || isShown (Poly.negate a) b (SignSet.negate wanted)
        | _ -> false
    | None -> false

and private byFactors (region: Region) (p: Poly) =
    match Factor.factor p with
    | content, [ _, 1 ] when content.Sign <> 0 -> Signs.Any
    | content, factors ->
        factors
        |> List.fold
            (fun all (q, count) -> SignSet.multiply all (SignSet.power (ofPoly region q) count))
            (SignSet.ofInt content.Sign)

/// The narrowest set of signs that can be shown.
and ofPoly (region: Region) (p: Poly) : Signs =
    let first = glance region p

    if not (SignSet.isStrict first || first = Signs.Zero) then
        [
            Signs.Positive
            Signs.Negative
            Signs.Zero
            Signs.NonNegative
            Signs.NonPositive
            Signs.NonZero
        ]
        |> List.exists (fun wanted -> holdsFor region wanted p)
        |> ignore

    glance region p

/// A polynomial with the sign of the value.
let carrier (region: Region) (v: Value) : Poly =
    match ofPoly region v.Den &&& Signs.NonZero with
    | Signs.Positive -> v.Num
    | Signs.Negative -> Poly.negate v.Num
    | _ -> Poly.multiply v.Num v.Den

let holds (region: Region) (wanted: Signs) (v: Value) : bool =
    if Value.isZero v || SignSet.negate wanted = wanted then
        holdsFor region wanted v.Num
    else
        holdsFor region wanted (carrier region v)

/// Whether the value is seen, in doubles, to take another sign. This is a hint and no evidence.
let seemsToBreak (region: Region) (wanted: Signs) (v: Value) : bool =
    region.Samples.Value
    |> List.exists (fun sample ->
        not (SignSet.within wanted (SignSet.multiply (sample.Sign v.Num) (sample.Sign v.Den))))

let ofValue (region: Region) (v: Value) : Signs =
    let signs = ofPoly region (carrier region v)

    if SignSet.meets signs Signs.Zero && holdsFor region Signs.NonZero v.Num then
        signs &&& Signs.NonZero
    else
        signs

let isZero (region: Region) (v: Value) : bool = holds region Signs.Zero v

/// The part of the region on which the value has one of the signs.
let assume (signs: Signs) (v: Value) (region: Region) : Region =
    let p =
        if SignSet.negate signs = signs then
            v.Num
        else
            carrier region v

    let narrowed =
        if SignSet.within signs (glance region p) then
            region
        else
            Region.restrict p signs region

    if SignSet.within Signs.NonZero (glance narrowed v.Den) then
        narrowed
    else
        Region.restrict v.Den Signs.NonZero narrowed

/// Stops the work unless the value is shown to take only the wanted signs.
let demand (region: Region) (reason: string) (wanted: Signs) (v: Value) : unit =
    if not (holds region wanted v) then
        Stuck.onSign reason v wanted

/// The one sign of the value, as -1, 0 or 1. Stops the work if there may be several.
let decide (region: Region) (reason: string) (v: Value) : int =
    match ofValue region v with
    | Signs.Positive -> 1
    | Signs.Negative -> -1
    | Signs.Zero -> 0
    | signs ->
        Stuck.onSign
            reason
            v
            (if SignSet.meets signs Signs.Positive then
                 Signs.Positive
             else
                 Signs.Negative)

/// Whether the value takes only the wanted signs or never does. Stops the work if neither is shown.
let either (region: Region) (reason: string) (wanted: Signs) (v: Value) : bool =
    holds region wanted v
    || not (holds region (SignSet.complement wanted) v || Stuck.onSign reason v wanted)

/// Whether the region is shown to have no points.
let isEmpty (region: Region) : bool =
    let atoms = Atom.closure (List.collect (fst >> Poly.atoms) region.Facts)
    Feasibility.impossible EliminationSteps (List.map Is region.Facts @ List.map Axioms.basic atoms)
