/// Puts a value in place of a variable in a normal form, and differentiates normal forms.
module internal SpinIceTheory.Symbolic.Algebra.Substitution

open System.Collections.Generic

/// Works out a value for each atom that depends on the variable, once.
let private onAtoms (variable: Atom) (compute: (Atom -> Value option) -> Atom -> Value) : Atom -> Value option =
    let known = Dictionary<Atom, Value>(HashIdentity.Reference)

    let rec lookUp (atom: Atom) =
        if Atom.dependsOn variable atom && not (known.ContainsKey atom) then
            Budget.Descend()
            known[atom] <- compute lookUp atom

        if known.ContainsKey atom then Some known[atom] else None

    lookUp

/// The value at the given point of the region. Stops the work unless it is defined there, and so continuous.
let apply (region: Region) (variable: Atom) (point: Value) (v: Value) : Value =
    let demanded signs (value: Value) =
        Sign.demand region "a result may be undefined at the point" signs value
        value

    let fraction images top bottom =
        Value.replace images top /. demanded Signs.NonZero (Value.replace images bottom)

    let images =
        onAtoms variable (fun images atom ->
            match atom.Kind with
            | Kind.Root(p, degree) -> Radicals.root region degree (demanded Signs.NonNegative (Value.replace images p))
            | Kind.Abs p -> Radicals.abs region (Value.replace images p)
            | Kind.Log p -> Logarithms.ofModulus region (demanded Signs.NonZero (Value.replace images p))
            | Kind.Exp(top, bottom) -> Exponentials.exp region (fraction images top bottom)
            | Kind.Parity(top, bottom) -> Exponentials.parity region (fraction images top bottom)
            | _ -> point)

    if Value.dependsOn variable v then
        fraction images v.Num v.Den
    else
        v

/// The derivative of the form. Stops the work unless each atom is smooth on the region.
let derivative (region: Region) (variable: Atom) (v: Value) : Value =
    let ofPoly (slopes: Atom -> Value option) (p: Poly) =
        Poly.atoms p
        |> List.choose (fun atom ->
            slopes atom
            |> Option.map (fun slope -> slope *. Value.ofPoly (Poly.derivative atom p)))
        |> Value.sum

    let ofFraction slopes (top: Poly) (bottom: Poly) =
        let below = Value.ofPoly bottom

        (ofPoly slopes top -. ofPoly slopes bottom *. { Num = top; Den = bottom })
        /. below

    let slopes =
        onAtoms variable (fun slopes atom ->
            let relative (p: Poly) = ofPoly slopes p /. Value.ofPoly p

            let smooth (p: Poly) =
                Sign.demand
                    region
                    "a root or a modulus has no derivative where it vanishes"
                    Signs.NonZero
                    (Value.ofPoly p)

                Value.ofAtom atom *. relative p

            match atom.Kind with
            | Kind.Root(p, degree) -> smooth p /. Value.ofInt degree
            | Kind.Abs p -> smooth p
            | Kind.Log p -> relative p
            | Kind.Exp(top, bottom) -> Value.ofAtom atom *. ofFraction slopes top bottom
            | Kind.Parity _ -> Stuck.because "a power of a negative number has no derivative in its exponent"
            | _ -> Value.one)

    ofFraction slopes v.Num v.Den
