/// Guesses antiderivatives and antidifferences by undetermined coefficients, in the manner of Risch and Norman.
/// Each guess is checked before it is returned.
module internal SpinIceTheory.Symbolic.Algebra.Primitives

/// Exponentials and roots keep their powers under differences and derivatives.
let private isKept (x: Atom) (atom: Atom) =
    Atom.dependsOn x atom && not (atom.Kind.IsLog || Atom.isUnknown atom)

/// Monomials over the denominator: those of the value in the kept atoms, times low powers of the others.
let private trialForms (x: Atom) (v: Value) (bottom: Poly) =
    let kept =
        [
            for p in [ v.Num; bottom ] do
                for powers, _ in Poly.collect (isKept x) p -> Poly.monomial powers
        ]

    let others =
        Atom.union [ x ] (Value.atoms v)
        |> List.filter (fun atom -> Atom.dependsOn x atom && not (isKept x atom))

    let extend (monomials: Poly list) (atom: Atom) =
        let reach =
            Poly.degree atom v.Num + Poly.degree atom bottom - Poly.degree atom v.Den

        let spare =
            if Atom.same atom x && Value.exists _.Kind.IsRoot v then
                2
            else
                1

        let highest = max reach (Poly.degree atom bottom) + spare

        if monomials.Length * highest > 400 then
            Limit.exceed "the degree of a sum or an integral"

        [
            for k in 0..highest do
                for m in monomials -> Poly.multiply m (Poly.monomial [ atom, k ])
        ]

    List.fold extend (List.distinct kept) others
    |> List.map (fun top -> quotient top bottom)

/// Splits the value into parts that can be treated apart, one for each product of kept atoms.
let private parts (x: Atom) (v: Value) =
    if (Poly.collect (isKept x) v.Den).Length = 1 then
        [
            for powers, c in Poly.collect (isKept x) v.Num -> quotient (Poly.multiply c (Poly.monomial powers)) v.Den
        ]
    else
        [ v ]

let private solve (region: Region) (x: Atom) (operator: Value -> Value) (trials: Value -> Value list) (v: Value) =
    let ofPart (part: Value) =
        let forms = trials part

        Linear.combination (Atom.dependsOn x) (List.map operator forms) part
        |> Option.map (fun weights -> Value.sum (List.map2 ( *. ) weights forms))

    let found = parts x v |> List.map ofPart

    if List.contains None found then
        None
    else
        let primitive = Value.sum (List.choose id found)

        // A special value of a parameter, such as a ratio of 1, is a case of its own.
        for factor, _ in snd (Factor.factor primitive.Den) do
            Sign.demand
                region
                "the closed form divides by something that may be zero"
                Signs.NonZero
                (Value.ofPoly factor)

        if Sign.isZero region (operator primitive -. v) then
            Some primitive
        else
            None

let private integralForms (region: Region) (x: Atom) (part: Value) =
    let bottom = Factor.partWith x part.Den
    let factors = List.map fst (snd (Factor.factor bottom))

    // ∫ dx/sqrt(x² + a) is ln(x + sqrt(x² + a)).
    let surds =
        [
            for atom in Value.atoms part do
                if Atom.isSquareRoot atom && Poly.degree x atom.Rule[0] = 2 then
                    Poly.add (Poly.ofAtom x) (Poly.ofAtom atom)
        ]

    let linear (factor: Poly) =
        Stuck.attempt (fun () -> Equations.candidates region x (fun _ -> false) factor)
        |> Option.toList
        |> List.collect (List.map (fun root -> (Value.ofAtom x -. root).Num))

    let split =
        factors
        |> List.filter (fun factor -> Poly.degree x factor = 2)
        |> List.collect linear

    let logs =
        factors @ List.filter (Sign.holdsFor region Signs.NonZero) (surds @ split)

    let inside =
        [
            for atom in Value.atoms part do
                if atom.Kind.IsLog && Atom.dependsOn x atom then
                    Logarithms.argument atom
        ]

    trialForms x part bottom
    @ [ for p in logs @ inside -> Logarithms.ofModulus region (Value.ofPoly p) ]

/// A form that is smooth on the region and whose derivative is the value.
let tryAntiderivative (region: Region) (x: Atom) (v: Value) : Value option =
    solve region x (Substitution.derivative region x) (integralForms region x) v

let antiderivative (region: Region) (x: Atom) (v: Value) : Value =
    tryAntiderivative region x v
    |> Option.defaultWith (fun () ->
        Stuck.because "no antiderivative was found among powers, exponentials and logarithms")

/// A guess at the multiples of the given integrands that leave a value with an antiderivative. They are free of x.
let residues (region: Region) (x: Atom) (integrands: Value list) (v: Value) : Value list =
    let ofPart (part: Value) =
        let slopes =
            List.map (Substitution.derivative region x) (integralForms region x part)

        Linear.combination (Atom.dependsOn x) (slopes @ integrands) part
        |> Option.map (List.skip slopes.Length)

    List.choose ofPart (parts x v)
    |> List.fold (List.map2 (+.)) [ for _ in integrands -> Value.zero ]

/// A form F that is defined at k and k + 1 for each k of the region, with F(k + 1) - F(k) equal to the value.
let antidifference (region: Region) (k: Atom) (v: Value) : Value =
    let next = Substitution.apply region k (Value.ofAtom k +. Value.one)

    for atom in Value.closure v do
        match atom.Kind with
        | Kind.Abs p when Poly.dependsOn k p ->
            Stuck.onSign "a modulus changes its form within the sum" (Value.ofPoly p) Signs.Positive
        | _ -> ()

    let trials (part: Value) =
        let bottom = Factor.partWith k part.Den

        trialForms
            k
            part
            (if Poly.degree k bottom > 0 then
                 Gcd.lcm bottom (next (Value.ofPoly bottom)).Num
             else
                 bottom)

    solve region k (fun form -> next form -. form) trials v
    |> Option.defaultWith (fun () -> Stuck.because "the sum has no closed form in polynomial and geometric terms")
