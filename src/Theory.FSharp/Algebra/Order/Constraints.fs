namespace SpinIceTheory.Symbolic.Algebra

/// A statement about the signs of polynomials whose atoms are any real numbers.
[<NoEquality; NoComparison>]
type internal Formula =
    | Is of Poly * Signs
    | AllOf of Formula list
    | AnyOf of Formula list

/// Simplifies conjunctions of sign constraints by the signs of their terms.
module internal Constraints =
    /// The same constraint on a primitive polynomial.
    let normalize (p: Poly, signs: Signs) : Poly * Signs =
        let content, rest = Poly.primitive p
        rest, (if content.Sign < 0 then SignSet.negate signs else signs)

    /// The signs of each atom that follow from the constraints that are linear in it alone.
    let atomSigns (constraints: (Poly * Signs) list) : Atom -> Signs =
        Budget.Spend(int64 constraints.Length)

        let bounds =
            constraints
            |> List.choose (fun (p, signs) ->
                match p with
                | Node(atom, [| Const offset; Const slope |]) ->
                    let scaled = SignSet.add signs (SignSet.ofInt -offset.Sign)
                    Some(atom, SignSet.multiply scaled (SignSet.ofInt slope.Sign))
                | _ -> None)

        fun atom ->
            Budget.Scan bounds.Length

            bounds
            |> List.fold (fun all (a, signs) -> if Atom.same a atom then all &&& signs else all) Signs.Any

    /// The signs of a polynomial that the constraints show at a glance.
    let glance (constraints: (Poly * Signs) list) : Poly -> Signs =
        let signsOf = atomSigns constraints

        fun p ->
            let termwise = Poly.termwiseSigns signsOf p

            if SignSet.isStrict termwise || p.IsConst then
                termwise
            else
                let content, rest = Poly.primitive p

                constraints
                |> List.fold
                    (fun all (q, signs) ->
                        if q.Matches rest then
                            all &&& SignSet.multiply signs (SignSet.ofInt content.Sign)
                        else
                            all)
                    termwise

    /// Divides out the atoms that are factors and have a strict sign, and puts in those that are zero.
    let private strip (signsOf: Atom -> Signs) (p: Poly, signs: Signs) =
        Poly.atoms p
        |> List.fold
            (fun (q, allowed) atom ->
                match signsOf atom with
                | Signs.Zero -> (Poly.coefficients atom q).[0], allowed
                | own when SignSet.isStrict own && not (Poly.isZero q) ->
                    let count, rest = Factor.remove (Poly.ofAtom atom) q
                    rest, SignSet.multiply allowed (SignSet.power own count)
                | _ -> q, allowed)
            (p, signs)

    let private merge (constraints: (Poly * Signs) list) =
        let add merged (p: Poly, signs) =
            match merged |> List.partition (fun (q, _) -> p.Matches q) with
            | [ _, earlier ], others -> (p, signs &&& earlier) :: others
            | _ -> (p, signs) :: merged

        Budget.Spend(int64 constraints.Length * int64 constraints.Length)
        constraints |> List.map normalize |> List.fold add [] |> List.rev

    let isBound (p: Poly) : bool =
        match p with
        | Node(_, [| Const _; Const _ |]) -> true
        | _ -> false

    /// An equivalent conjunction, or None if it is contradictory.
    let simplify (constraints: (Poly * Signs) list) : (Poly * Signs) list option =
        let rec pass (current: (Poly * Signs) list) rounds =
            let signsOf = atomSigns current
            let bounds, others = current |> List.partition (fst >> isBound)

            let narrowed =
                others
                |> List.map (strip signsOf)
                |> List.choose (fun (p, signs) ->
                    let possible = Poly.termwiseSigns signsOf p

                    if SignSet.within signs possible then
                        None
                    else
                        Some(p, signs &&& possible))

            let merged = merge (bounds @ narrowed)

            let contradicts (p, signs) =
                signs = Signs.None || isBound p && signsOf (Poly.atoms p).Head = Signs.None

            if List.exists contradicts merged then
                None
            elif rounds > 0 && narrowed |> List.exists (fst >> isBound) then
                pass merged (rounds - 1)
            else
                Some merged

        pass (merge constraints) 4

    let truth: Formula = AllOf []
    let falsity: Formula = AnyOf []

    /// Removes the parts of a formula whose truth is known.
    let rec prune (known: Poly -> Signs) (formula: Formula) : Formula =
        let joined (parts: Formula list) (absorbs: Formula -> bool) absorbing flatten join =
            let pruned = List.map (prune known) parts

            if List.exists absorbs pruned then
                absorbing
            else
                match List.collect flatten pruned with
                | [ only ] -> only
                | several -> join several

        let conjuncts part =
            match part with
            | AllOf inner -> inner
            | _ -> [ part ]

        let disjuncts part =
            match part with
            | AnyOf inner -> inner
            | _ -> [ part ]

        match formula with
        | Is(p, signs) ->
            let possible = known p

            if not (SignSet.meets signs possible) then falsity
            elif SignSet.within signs possible then truth
            else formula
        | AllOf parts -> joined parts (disjuncts >> List.isEmpty) falsity conjuncts AllOf
        | AnyOf parts -> joined parts (conjuncts >> List.isEmpty) truth disjuncts AnyOf

    /// The formula that a product of powers has one of the signs.
    let rec ofProduct (factors: (Poly * int) list) (signs: Signs) : Formula =
        match factors with
        | [] ->
            if SignSet.meets signs Signs.Positive then
                truth
            else
                falsity
        | [ p, count ] when count % 2 = 1 -> Is(p, signs)
        | (p, count) :: rest ->
            AnyOf
                [
                    if SignSet.meets signs Signs.Zero then
                        Is(p, Signs.Zero)
                    if count % 2 = 0 || SignSet.negate signs = signs then
                        AllOf [ Is(p, Signs.NonZero); ofProduct rest signs ]
                    else
                        AllOf [ Is(p, Signs.Positive); ofProduct rest signs ]
                        AllOf [ Is(p, Signs.Negative); ofProduct rest (SignSet.negate signs) ]
                ]

    /// The formula that two polynomials have the same sign.
    let sameSign (a: Poly) (b: Poly) : Formula =
        AnyOf
            [
                for sign in [ Signs.Positive; Signs.Negative; Signs.Zero ] -> AllOf [ Is(a, sign); Is(b, sign) ]
            ]
