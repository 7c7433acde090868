namespace SpinIceTheory.Symbolic.Algebra

open System
open SpinIceTheory.Symbolic

/// An atom was replaced by finer ones, such as exp(x) by exp(x/2). Forms made before are still right, but no longer
/// normal, so the work starts again on the same tower.
type internal RefinedException() =
    inherit Exception("the atoms were refined")

/// The atoms of one claim.
[<Sealed>]
type internal Tower() =
    let mutable count = 0
    let mutable current: Atom list = []
    let mutable retired: Atom list = []
    let mutable bound = 0

    let isOfKind (kind: Kind) (atom: Atom) =
        Budget.Spend 1L

        match atom.Kind, kind with
        | Kind.Unknown(a, m), Kind.Unknown(b, n) -> a = b && m.IsReals = n.IsReals
        | Kind.Pi, Kind.Pi -> true
        | Kind.Root(p, m), Kind.Root(q, n) -> m = n && p.Matches q
        | Kind.Abs p, Kind.Abs q
        | Kind.Log p, Kind.Log q -> p.Matches q
        | Kind.Parity(a, b), Kind.Parity(c, d)
        | Kind.Exp(a, b), Kind.Exp(c, d) -> a.Matches c && b.Matches d
        | Kind.Algebraic(p, a, b), Kind.Algebraic(q, c, d) -> p = q && a = c && b = d
        | Kind.Implicit(p, a, b), Kind.Implicit(q, c, d) -> p.Matches q && a = c && b = d
        | _ -> false

    /// The atoms on offer for new forms, newest first.
    member _.Atoms: Atom list = current

    /// Logarithms that turned out to be combinations of others, by their arguments.
    member val DependentLogs: (Poly * Value) list = [] with get, set

    /// The equations of the implicit roots, with the roots put in: constants that are zero.
    member val Identities: Poly list = [] with get, set

    member private _.Create(kind: Kind) : Atom =
        count <- count + 1

        if count > Limit.Atoms then
            Limit.exceed "the number of distinct functions and variables"

        let power (degree: int) (p: Poly) =
            Array.init degree (fun k -> if k = 0 then p else Poly.zero)

        let arguments, rule =
            match kind with
            | Kind.Unknown _
            | Kind.Implicit _
            | Kind.Pi -> [], [||]
            | Kind.Root(p, degree) -> [ p ], power degree p
            | Kind.Abs p -> [ p ], power 2 (Poly.reduce (Poly.multiply p p))
            | Kind.Parity(top, _) -> [ top ], power 2 Poly.one
            | Kind.Exp(top, bottom) -> [ top; bottom ], [||]
            | Kind.Log p -> [ p ], [||]
            | Kind.Algebraic(c, _, _) -> [], Array.init (c.Length - 1) (fun k -> Const -c[k])

        {
            Id = count
            Kind = kind
            Inner = Atom.closure (List.collect Poly.atoms arguments)
            Rule = rule
        }

    member _.TryFind(kind: Kind) : Atom option = List.tryFind (isOfKind kind) current

    /// The one atom of this kind.
    member this.Intern(kind: Kind) : Atom =
        match this.TryFind kind with
        | Some atom -> atom
        | None ->
            let atom = this.Create kind
            current <- atom :: current
            atom

    /// A variable that this run of the work has not used, and newer than those that it has. A later run gets the same
    /// ones, and so finds the atoms that were refined for them.
    member this.Fresh(domain: Domain) : Atom =
        bound <- bound + 1
        let name = "#" + bound.ToString Globalization.CultureInfo.InvariantCulture

        let real, whole =
            this.Intern(Kind.Unknown(name, Reals)), this.Intern(Kind.Unknown(name, Integers))

        if domain.IsReals then real else whole

    /// Offers a finer atom in place of a coarse one and starts again. It returns if that was tried before.
    member this.Refine(coarse: Atom, fine: Kind) : unit =
        if not (List.exists (isOfKind coarse.Kind) retired) then
            retired <- coarse :: retired
            current <- current |> List.filter (Atom.dependsOn coarse >> not)
            this.DependentLogs <- []
            this.Intern fine |> ignore
            raise (RefinedException())

    /// Runs the work until it ends without refining an atom.
    member _.Settle(work: unit -> 'Result) : 'Result =
        let rec attempt () =
            Budget.Spend 2000L
            bound <- 0

            let result =
                try
                    Some(work ())
                with :? RefinedException ->
                    None

            match result with
            | Some value -> value
            | None -> attempt ()

        attempt ()
