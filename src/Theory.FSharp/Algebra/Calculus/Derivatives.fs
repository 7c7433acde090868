/// Derivatives of expressions. A normal form may be differentiated only if it holds on both sides of the point.
module internal SpinIceTheory.Symbolic.Algebra.Derivatives

open SpinIceTheory.Symbolic

let private repeated (region: Region) (variable: Atom) (order: int) (v: Value) =
    List.fold (fun form _ -> Substitution.derivative region variable form) v [ 1..order ]

/// Whether each point of the region stays in it when the variable moves a little.
let private isOpenIn (region: Region) (variable: Atom) =
    let isInterior (atom: Atom) =
        match atom.Kind with
        | Kind.Root(radicand, _) when Atom.dependsOn variable atom -> Sign.holdsFor region Signs.NonZero radicand
        | _ -> true

    let isOpen (p: Poly, signs: Signs) =
        not (Poly.dependsOn variable p)
        || not (SignSet.meets signs Signs.Zero)
           && List.forall isInterior (Atom.closure (Poly.atoms p))

    Atom.isUnknown variable
    && not (Atom.isInteger variable)
    && region.Germs
       |> List.forall (fun (own, _) -> Region.isBound variable && own.Id <= variable.Id)
    && List.forall isOpen region.Facts

/// In a neighbourhood of the point, a continuous form has any strict sign that it has at the point.
let private nearby (region: Region) (body: Body) (order: int) (point: Value) =
    let t = Region.fresh region Reals

    let signs (wanted: Signs) (p: Poly) =
        match Stuck.attempt (fun () -> Substitution.apply region t point (Value.ofPoly p)) with
        | Some there when Sign.holds region (wanted &&& Signs.NonZero) there -> wanted &&& Signs.NonZero
        | _ -> Signs.Any

    let around = Region.withGerm t signs region

    try
        body.At around (Value.ofAtom t)
        |> repeated around t order
        |> Substitution.apply region t point
        |> Choice1Of2
    with :? StuckException as stuck ->
        // The sign that was missing near the point is missing at it.
        let atPoint (need: Need) =
            Stuck.attempt (fun () ->
                Stuck.need (Substitution.apply region t point need.Subject) (need.Wanted &&& Signs.NonZero))

        Choice2Of2(StuckException(stuck.Message, Option.bind atPoint stuck.Need))

/// The derivative at a point of the region. `isFree` tells that nothing else in the body moves with the variable.
let rec at (region: Region) (body: Body) (order: int) (point: Value) (isFree: Atom -> bool) : Value =
    match Value.tryAtom point with
    | _ when order = 0 -> body.At region point
    | Some variable when isFree variable && isOpenIn region variable ->
        repeated region variable order (body.At region point)
    | _ ->
        match nearby region body order point with
        | Choice1Of2 value -> value
        | Choice2Of2 stuck ->
            let here = at region body (order - 1) point isFree

            if stuck.Need |> Option.exists (fun need -> Sign.isZero region need.Subject) then
                byDefinition region body order point here
            else
                raise stuck

/// The limit of the difference quotient, at a point where some part is singular.
and private byDefinition (region: Region) (body: Body) (order: int) (point: Value) (here: Value) : Value =
    let slope (side: int) =
        let quotient near x =
            (at near body (order - 1) x (fun _ -> false) -. here) /. (x -. point)

        try
            Some(Limits.oneSided region quotient (Finite point) side)
        with :? UndefinedException ->
            None

    match slope 1, slope -1 with
    | Some(Infinite _), _
    | _, Some(Infinite _) -> Stuck.undefined body.Part "is infinite"
    | Some(Finite above), Some(Finite below) ->
        if Sign.either region "the slope may differ from side to side" Signs.Zero (above -. below) then
            above
        else
            Stuck.undefined body.Part "does not exist: the slope differs from side to side"
    | _ -> Stuck.because "a derivative is taken at the edge of the function's domain"
