/// Whether a value that was made elsewhere is defined on a region.
module internal SpinIceTheory.Symbolic.Algebra.Definedness

/// What the atoms need, inner ones first, so that each condition is itself defined once the earlier ones hold.
let private ofAtoms (closure: Atom list) : (Poly * Signs) list =
    List.rev closure
    |> List.choose (fun atom ->
        match atom.Kind with
        | Kind.Root(radicand, _) -> Some(radicand, Signs.NonNegative)
        | Kind.Log p
        | Kind.Exp(_, p) -> Some(p, Signs.NonZero)
        | _ -> None)

let conditions (v: Value) : (Poly * Signs) list =
    ofAtoms (Value.closure v) @ [ v.Den, Signs.NonZero ]

let demand (region: Region) (reason: string) (v: Value) : unit =
    for p, signs in conditions v do
        Sign.demand region reason signs (Value.ofPoly p)

let holds (region: Region) (v: Value) : bool =
    (Stuck.attempt (fun () -> demand region "" v)).IsSome

let ofAtom (region: Region) (atom: Atom) : bool = holds region (Value.ofAtom atom)

/// The atoms of a value, at any depth, that do not depend on the variable.
let parameters (variable: Atom) (v: Value) : Atom list =
    Value.closure v |> List.filter (Atom.dependsOn variable >> not)
