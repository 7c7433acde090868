namespace SpinIceTheory.Symbolic.Algebra

open System
open System.Collections.Generic
open SpinIceTheory.Symbolic

/// What the sign prover has found out about one polynomial.
[<Sealed>]
type internal Findings(signs: Signs) =
    member val Signs: Signs = signs with get, set

    /// Bit s is set once the set of signs s has been tried.
    member val Tried: int = 0 with get, set

type internal Argument =
    /// Takes logarithms or exponentials of both sides, which is cheap.
    | Equivalence
    | Monotonicity

/// A set of points: those at which the facts hold.
[<ReferenceEquality>]
type internal Region =
    {
        Tower: Tower
        Facts: (Poly * Signs) list
        /// Variables that are as close to some point as need be, innermost first, each with a way to find
        /// the signs of a polynomial there, given those that are wanted.
        Germs: (Atom * (Signs -> Poly -> Signs)) list
        /// Proves signs by arguments that need the functions and the calculus, which in turn need signs.
        Analysis: Argument -> Region -> Signs -> Poly -> bool
        /// How many such arguments this region lies within.
        Depth: int
        Findings: Dictionary<Poly, Findings>
        Samples: Lazy<Samples.Sample list>
    }

/// A condition that could not be shown.
[<NoEquality; NoComparison>]
type internal Need =
    {
        Subject: Value
        Wanted: Signs
        /// The condition in the writer's own terms, if it came straight from them.
        Written: Relation option
        /// Whether the expression has no value without it. If not, the work may go on for each sign apart.
        IsNecessary: bool
    }

/// The rules at hand do not settle the matter.
type internal StuckException(reason: string, need: Need option) =
    inherit Exception(reason)
    member _.Need: Need option = need

/// A part of the expression has no value anywhere on the region.
type internal UndefinedException(fault: Fault) =
    inherit Exception(fault.Cause)
    member _.Fault: Fault = fault

module internal Stuck =
    let undefined (part: Expr) (cause: string) : 'Never =
        raise (UndefinedException { Part = part; Cause = cause })

    let because (reason: string) : 'Never = raise (StuckException(reason, None))

    let need (subject: Value) (wanted: Signs) : Need =
        {
            Subject = subject
            Wanted = wanted
            Written = None
            IsNecessary = false
        }

    /// The work needs the sign of the subject, and would most likely go on with the wanted one.
    let onSign (reason: string) (subject: Value) (wanted: Signs) : 'Never =
        raise (StuckException(reason, Some(need subject wanted)))

    let attempt (work: unit -> 'Result) : 'Result option =
        try
            Some(work ())
        with
        | :? StuckException
        | :? UndefinedException
        | :? DivideByZeroException -> None

    /// The result of the work, or why it stopped if it was for a need of the chosen kind.
    let unless (chosen: Need -> bool) (work: unit -> 'Result) : Result<'Result, string * Need> =
        try
            Ok(work ())
        with :? StuckException as stuck when Option.exists chosen stuck.Need ->
            Error(stuck.Message, stuck.Need.Value)

    /// Work that may fail, on a budget of its own.
    let within (steps: int64) (work: unit -> 'Result option) : 'Result option =
        match Budget.Within(steps, fun () -> attempt work) with
        | Ok(Some result) -> result
        | _ -> None

module internal Region =
    /// This mode does not remember an exception, such as the end of some small budget.
    let private samplesOf (facts: (Poly * Signs) list) =
        Lazy<Samples.Sample list>((fun () -> Samples.find facts), Threading.LazyThreadSafetyMode.PublicationOnly)

    let everywhere (tower: Tower) (analysis: Argument -> Region -> Signs -> Poly -> bool) : Region =
        {
            Tower = tower
            Facts = []
            Germs = []
            Analysis = analysis
            Depth = 0
            Findings = Dictionary(HashIdentity.Structural)
            Samples = samplesOf []
        }

    /// For a polynomial in integers, p > 0 is p ≥ 1.
    let tighten (p: Poly, signs: Signs) : Poly * Signs =
        if SignSet.isStrict signs && not (Poly.exists (Atom.isInteger >> not) p) then
            Poly.add p (Poly.ofInt (if signs = Signs.Positive then -1 else 1)), signs ||| Signs.Zero
        else
            p, signs

    let restrict (p: Poly) (signs: Signs) (region: Region) : Region =
        let facts =
            (Constraints.normalize (p, signs) |> tighten |> Constraints.normalize)
            :: region.Facts

        { region with
            Facts = facts
            Findings = Dictionary(HashIdentity.Structural)
            Samples = samplesOf facts
        }

    let withGerm (variable: Atom) (signs: Signs -> Poly -> Signs) (region: Region) : Region =
        { region with
            Germs = (variable, signs) :: region.Germs
            Findings = Dictionary(HashIdentity.Structural)
        }

    /// A new variable for a limit, a sum, an integral or an equation.
    let fresh (region: Region) (domain: Domain) : Atom = region.Tower.Fresh domain

    let isBound (atom: Atom) : bool =
        match atom.Kind with
        | Kind.Unknown(name, _) -> name.StartsWith '#'
        | _ -> false

    let holdsBound (v: Value) : bool = List.exists isBound (Value.closure v)

    let intern (region: Region) (kind: Kind) : Value = Value.ofAtom (region.Tower.Intern kind)
