/// Other forms of a value that may read better. They serve only to be written out.
module internal SpinIceTheory.Symbolic.Algebra.Rewriting

open SpinIceTheory.Symbolic

let private weight (v: Value) =
    Poly.termCount v.Num + Poly.termCount v.Den

/// The value with its square roots all above or all below the line, if that is shorter and defined on the region.
let rationalised (region: Region) (v: Value) : Value =
    let rec clearing (current: Value) =
        match Poly.atoms current.Den |> List.tryFind Atom.isSquareRoot with
        | Some root when Poly.degree root current.Den = 1 ->
            let conjugate =
                Poly.substituteRatio root (Poly.negate (Poly.ofAtom root)) Poly.one current.Den

            Budget.Spend 1000L
            clearing (quotient (Poly.multiply current.Num conjugate) (Poly.multiply current.Den conjugate))
        | _ -> current

    let inverted () = Value.one /. clearing (Value.one /. v)

    if Poly.exists Atom.isSquareRoot v.Den then
        [ (fun () -> clearing v); inverted ]
        |> List.choose (fun other -> Stuck.within 1_000_000L (other >> Some))
        |> List.filter (fun other -> weight other < weight v)
        |> List.sortBy weight
        |> List.tryFind (fun other -> Value.isZero (other -. v) && Definedness.holds region other)
        |> Option.defaultValue v
    else
        v

/// A value in terms of letters that stand for hyperbolic functions, on a region that knows their signs.
[<NoEquality; NoComparison>]
type Lettered =
    {
        Form: Value
        Region: Region
        /// Each letter with its function and argument.
        Letters: (Atom * Function * Value) list
    }

/// With E = exp(a) and u = s a/2, a polynomial of degree d in E^s is exp(d u) times one in cosh u and sinh u.
let private inHyperbolics (start: Lettered) (exponential: Atom) : Lettered list =
    let v, region = start.Form, start.Region

    let holders =
        Value.closure v |> List.filter (fun atom -> Atom.among atom.Inner exponential)

    let lowered (p: Poly) =
        Factor.remove (Poly.ofAtom exponential) p

    let strideOf p =
        bigint (Factor.stride exponential (snd (lowered p)))

    let stride =
        v.Num :: v.Den :: Landmarks.ofAtoms holders
        |> List.map strideOf
        |> List.fold Integer.gcd 0I
        |> int

    let a = Exponentials.exponent exponential
    let angle = Value.ofInt stride *. a /. Value.two

    let cosh, sinh, tanh =
        Region.fresh region Reals, Region.fresh region Reals, Region.fresh region Reals

    let c, s = Poly.ofAtom cosh, Poly.ofAtom sinh
    let e = Value.ofAtom exponential

    let reducing (atom: Atom) (square: Poly) (p: Poly) =
        Poly.coefficients atom p
        |> Array.mapi (fun k part -> Poly.product [ part; Poly.monomial [ atom, k % 2 ]; Poly.power square (k / 2) ])
        |> Array.fold Poly.add Poly.zero

    /// The polynomial in the letters, and twice the power of E that it leaves.
    let centred (p: Poly) =
        let lowest, rest = lowered p

        if stride = 0 || Factor.stride exponential rest % stride <> 0 then
            Stuck.because "the powers are not evenly spaced"

        let deflated =
            Poly.horner (Factor.deflate exponential stride rest) (Poly.ofAtom exponential)

        let form =
            Poly.substituteRatio exponential (Poly.add c s) (Poly.subtract c s) deflated

        [
            form
            reducing cosh (Poly.add (Poly.multiply s s) Poly.one) form
            reducing sinh (Poly.subtract (Poly.multiply c c) Poly.one) form
        ]
        |> List.minBy Poly.termCount,
        2 * lowest + Poly.degree exponential rest

    let rec image (atom: Atom) : Value option =
        match atom.Kind with
        | _ when not (Atom.among atom.Inner exponential) -> None
        | Kind.Log p ->
            let inner, twice = inside p
            Some(Region.intern region (Kind.Log inner) +. Value.ofInt twice *. a /. Value.two)
        | Kind.Root(p, 2) ->
            let inner, twice = inside p
            let content, _ = Poly.primitive inner

            let square =
                Factor.integer (abs content)
                |> List.fold (fun all (n, count) -> all * pown n (count / 2)) 1I

            if twice % 4 <> 0 then
                Stuck.because "half a power is left"

            let root =
                Region.intern region (Kind.Root(Poly.divide inner (Const(square * square)), 2))

            Some(Value.ofInteger square *. root *. Value.raised e (twice / 4))
        | _ -> Stuck.because "the exponential lies too deep"

    and inside (p: Poly) =
        if Poly.exists (fun atom -> Atom.among atom.Inner exponential) p then
            let replaced = Value.replace image p

            if Poly.isOne replaced.Den then
                centred replaced.Num
            else
                Stuck.because "a fraction is left"
        else
            centred p

    let whole = Value.replace image v.Num /. Value.replace image v.Den

    let (top, above), (bottom, below) = centred whole.Num, centred whole.Den
    let form = quotient top bottom *. Value.raised e ((above - below) / 2)
    let toTanh = Value.withAtom sinh (Value.ofAtom tanh *. Value.ofAtom cosh)

    let signed =
        region
        |> Region.restrict (Poly.subtract c Poly.one) Signs.NonNegative
        |> Region.restrict s (Sign.ofValue region angle)

    let letters =
        [ cosh, Cosh, angle; sinh, Sinh, angle; tanh, Tanh, angle ] @ start.Letters

    let lettered (other: Value) =
        {
            Form = other
            Region = signed
            Letters = letters
        }

    if (above - below) % 2 = 0 then
        [ lettered form; lettered (toTanh form) ]
    else
        []

/// Turns one exponential after another into hyperbolic functions, as long as that lowers the cost.
let hyperbolic (cost: Lettered -> int) (start: Lettered) : Lettered =
    let improve (best: Lettered) (exponential: Atom) =
        Stuck.within 1_000_000L (fun () -> Some(List.minBy cost (best :: inHyperbolics best exponential)))
        |> Option.defaultValue best

    Value.closure start.Form
    |> List.filter _.Kind.IsExp
    |> List.truncate 4
    |> List.fold improve start
