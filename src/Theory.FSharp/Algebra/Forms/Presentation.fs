/// Turns normal forms back into expressions that a person would write.
module internal SpinIceTheory.Symbolic.Algebra.Presentation

open System.Collections.Generic
open System.Numerics
open SpinIceTheory.Symbolic

/// An expression, and whether a minus stands before it.
type private Signed = bool * Expr

let rec private minus (expr: Expr) =
    match expr with
    | Multiply(a, b) -> Multiply(minus a, b)
    | Divide(a, b) -> Divide(minus a, b)
    | _ -> Negate expr

let private unsigned ((isNegative, expr): Signed) = if isNegative then minus expr else expr

/// A sum that starts with a positive term if it has one.
let private total (terms: Signed list) : Expr =
    let join sum (isNegative, term) =
        if isNegative then Subtract(sum, term) else Add(sum, term)

    match terms, List.tryFindIndex (fst >> not) terms with
    | [], _ -> Syntax.zero
    | _, Some first -> List.fold join (snd terms[first]) (List.removeAt first terms)
    | first :: rest, None -> List.fold join (unsigned first) rest

let private fraction (scale: Rational) (above: Expr list) (below: Expr list) : Signed =
    let product (n: BigInteger) (factors: Expr list) =
        (if n.IsOne && not factors.IsEmpty then
             factors
         else
             Syntax.integer n :: factors)
        |> List.reduce (fun a b -> Multiply(a, b))

    let top = product (BigInteger.Abs scale.Top) above

    scale.Sign < 0,
    (if below.IsEmpty && scale.IsInteger then
         top
     else
         Divide(top, product scale.Bottom below))

let private rootOf (equation: Expr) (low: Rational) (high: Rational) =
    let bound signs q =
        Syntax.relate (Variable "w") signs (Syntax.rational q)

    Solve(equation, Syntax.zero, "w", Reals, [ bound Signs.Positive low; bound Signs.Negative high ])

let private half = Value.ofRational Rational.half

let private isFalling (exponent: Value) =
    Poly.terms exponent.Num |> List.forall (fun (n, _) -> n.Sign < 0)

/// The sum of the exponents of each base, in the order in which the bases first come.
let private merged (powers: (Poly * Value) list) =
    List.groupBy fst powers
    |> List.map (fun (p, own) -> p, Value.sum (List.map snd own))
    |> List.filter (snd >> Value.isZero >> not)

[<Sealed>]
type private Writer
    (region: Region, letters: (Atom * Function * Value) list, factor: Poly -> BigInteger * (Poly * int) list) =
    // The analysis could refine atoms, and a sign that is not found only costs an abs.
    let quick =
        { region with
            Analysis = (fun _ _ _ _ -> false)
            Findings = Dictionary(HashIdentity.Structural)
        }

    let has (signs: Signs) (p: Poly) =
        SignSet.within signs (Sign.glance region p)
        || Stuck.within 100_000L (fun () -> Some(Sign.holdsFor quick signs p)) = Some true

    let modulus (p: Poly) =
        if has Signs.NonNegative p then p
        elif has Signs.NonPositive p then Poly.negate p
        else Poly.ofAtom (region.Tower.Intern(Kind.Abs p))

    /// Takes the logarithms out of an exponent: exp(n ln x + y) is x^n exp(y).
    let splitExponent (exponent: Value) =
        let isBase (atom: Atom) =
            atom.Kind.IsLog && not (Poly.exists _.Kind.IsLog exponent.Den)

        let take (bases, rest) (powers: (Atom * int) list, c: Poly) =
            match powers with
            | [ atom, 1 ] -> (modulus (Logarithms.argument atom), quotient c exponent.Den) :: bases, rest
            | _ -> bases, rest +. quotient (Poly.multiply c (Poly.monomial powers)) exponent.Den

        Poly.collect isBase exponent.Num |> List.fold take ([], Value.zero)

    member this.Atom(atom: Atom) : Expr =
        match atom.Kind with
        | Kind.Unknown(name, _) ->
            match letters |> List.tryFind (fun (letter, _, _) -> Atom.same letter atom) with
            | Some(_, own, argument) -> Apply(own, this.Value argument)
            | None -> Variable(if Region.isBound atom then "w" else name)
        | Kind.Pi -> Pi
        | Kind.Abs p -> Apply(Abs, this.Sum p)
        | Kind.Log p -> Apply(Ln, this.Sum(modulus p))
        | Kind.Parity(top, bottom) -> Power(Syntax.integer -1I, this.Value(quotient top bottom))
        | Kind.Algebraic(coefficients, low, high) ->
            let w = region.Tower.Intern(Kind.Unknown("w", Reals))
            rootOf (this.Sum(Poly.node w (Array.map Const coefficients))) low high
        | Kind.Implicit(equation, low, high) -> rootOf (this.Sum equation) low high
        | Kind.Root _
        | Kind.Exp _ -> this.Sum(Poly.ofAtom atom)

    /// A rational number times powers of polynomials, with like bases and like exponents gathered.
    member this.Product(scale: Rational, factors: (Poly * int) list) : Signed =
        let gather (bases, exponent) (p: Poly, count: int) =
            let k = Value.ofInt count

            match Value.tryAtom { Num = p; Den = Poly.one } |> Option.map _.Kind with
            | Some(Kind.Exp(top, bottom)) -> bases, exponent +. k *. { Num = top; Den = bottom }
            | Some(Kind.Root(radicand, degree)) -> (radicand, k /. Value.ofInt degree) :: bases, exponent
            | _ -> (p, k) :: bases, exponent

        let plain, exponent = List.fold gather ([], Value.zero) factors
        let symbolic, rest = splitExponent exponent

        let written (exponent: Value, members: (Poly * Value) list) : (bool * Expr) list =
            let isBelow (_, own: Value) = not (Value.same own exponent)

            let basis (p: Poly) =
                match Value.tryAtom { Num = p; Den = Poly.one } with
                | Some atom -> this.Atom atom
                | None -> this.Sum p

            let raised (inner: Expr) =
                if Value.same exponent Value.one then inner
                elif Value.same exponent half then Apply(Sqrt, inner)
                else Power(inner, this.Value exponent)

            let joined (members: (Poly * Value) list) =
                let numbers, others = members |> List.map fst |> List.partition _.IsConst
                Poly.leadingInteger (Poly.product numbers), List.map basis others

            match List.partition isBelow members with
            | _ when (Value.tryInteger exponent).IsSome ->
                [ for own in members -> isBelow own, raised (basis (fst own)) ]
            | below, above ->
                let (m, top), (n, bottom) =
                    joined (if above.IsEmpty then below else above), joined (if above.IsEmpty then [] else below)

                [ above.IsEmpty, raised (snd (fraction (Rational.Of(m, n)) top bottom)) ]

        let below, above =
            merged (List.rev plain @ symbolic)
            |> List.groupBy (fun (p, e) ->
                (if isFalling e then negated e else e), (if (Value.tryInteger e).IsSome then p else Poly.one))
            |> List.sortBy (fun (_, members) ->
                if members |> List.forall (fun (p, _) -> p.IsConst) then
                    0
                else
                    1)
            |> List.collect (fun ((exponent, _), members) -> written (exponent, members))
            |> List.partition fst

        let exponential =
            if Value.isZero rest then
                []
            elif Value.same rest Value.one then
                [ Apply(Exp, Syntax.one) ]
            else
                [ Apply(Exp, this.Value rest) ]

        let sums, simple =
            List.map snd above
            |> List.partition (fun factor -> factor.IsAdd || factor.IsSubtract)

        fraction scale (simple @ exponential @ sums) (List.map snd below)

    /// The terms from the highest degree down, with the logarithms of numbers as one.
    member this.Sum(p: Poly) : Expr =
        let asLogarithm (n: BigInteger, powers: (Atom * int) list) =
            match powers with
            | [ { Kind = Kind.Log(Const m) }, 1 ] when BigInteger.Abs n <= 12I && m < 100I ->
                Some(Value.power (Value.ofInteger m) n)
            | _ -> None

        let weight (_, powers: (Atom * int) list) =
            -List.sumBy snd powers,
            [
                for atom, count in powers do
                    yield! [ atom.Id; -count ]
            ]

        let write (n, powers) =
            this.Product(Rational.Of(n: BigInteger), [ for atom, count in powers -> Poly.ofAtom atom, count ])

        match
            List.sortBy weight (Poly.terms p)
            |> List.partition (asLogarithm >> Option.isSome)
        with
        | _ :: _ :: _ as logs, others ->
            let inside = Value.product (List.choose asLogarithm logs)
            total ((false, Apply(Ln, this.Value inside)) :: List.map write others)
        | logs, others -> total (List.map write (List.sortBy weight (logs @ others)))

    member this.Factored(v: Value) : Signed =
        let (m, above), (n, below) = factor v.Num, factor v.Den

        let byAge =
            List.sortBy (fun (p: Poly, _) -> Poly.termCount p, not (Poly.isConstant p), (Poly.atoms p).Head.Id)

        let all = byAge above @ [ for p, count in byAge below -> p, -count ]

        let isMixed (p: Poly) =
            Poly.terms p |> List.exists (fun (n, _) -> n.Sign < 0)

        let turn (chosen: Poly * int -> Rational -> bool) (scale: Rational, factors) =
            let step scale (p, count) =
                if isMixed p && chosen (p, count) scale then
                    (Poly.negate p, count), (if count % 2 = 0 then scale else Rational.negate scale)
                else
                    (p, count), scale

            let turned, left = List.mapFold step scale factors
            left, turned

        // Factors are made positive where they can be, and one of unknown sign takes up a minus.
        (Rational.Of(m, n), all)
        |> turn (fun (p, _) _ -> has Signs.NonPositive p)
        |> turn (fun (p, count) scale ->
            scale.Sign < 0
            && count % 2 <> 0
            && (count > 0 && not (has Signs.NonNegative p) || all.Length = 1))
        |> this.Product

    /// One factored term for each monomial in the chosen atoms.
    member this.Terms(chosen: Atom -> bool, v: Value) : Signed list =
        Poly.collect chosen v.Num
        |> List.map (fun (powers, c) -> this.Factored(quotient (Poly.multiply c (Poly.monomial powers)) v.Den))

    member this.Value(v: Value) : Expr =
        let isApart (atom: Atom) =
            atom.Kind.IsLog || atom.Kind.IsExp || Region.isBound atom

        if Value.isZero v then
            Syntax.zero
        else
            let factored = unsigned (this.Factored v)

            if Poly.exists isApart v.Num && Poly.termCount v.Num > 1 then
                [
                    factored
                    total (this.Terms(isApart, v))
                    total (this.Terms(_.Kind.IsLog, v))
                ]
                |> List.minBy Syntax.size
            else
                factored

let private plain (region: Region) = Writer(region, [], Factor.factor)

let factored (region: Region) (v: Value) : Expr = (plain region).Value v

/// Fully factored, in the shortest of several forms.
let readable (region: Region) (isHyperbolic: bool) (v: Value) : Expr =
    let write factor (own: Rewriting.Lettered) =
        Writer(own.Region, own.Letters, factor).Value own.Form

    let start: Rewriting.Lettered =
        {
            Form = Rewriting.rationalised region v
            Region = region
            Letters = []
        }

    let best =
        if isHyperbolic then
            Rewriting.hyperbolic (write Factor.factor >> Syntax.size) start
        else
            start

    write Irreducibles.factor best

/// As a sum over rising powers of x - point, or falling powers of x at infinity.
let asSeries (region: Region) (x: Atom) (point: Extended) (v: Value) : Expr =
    let writer = plain region
    let isPolynomial = not (Value.exists (fun atom -> Atom.among atom.Inner x) v)

    match point with
    | Finite a when not (Value.isZero a || Value.dependsOn x a) && isPolynomial ->
        let moved = Value.withAtom x (Value.ofAtom x +. a) v
        let _, bottom = Factor.remove (Poly.ofAtom x) moved.Den

        let offset =
            if isFalling a then
                Add(writer.Atom x, writer.Value(negated a))
            else
                Subtract(writer.Atom x, writer.Value a)

        let rec put (expr: Expr) =
            match expr with
            | Variable _ when expr = writer.Atom x -> offset
            | Power(basis, exponent) -> Power(put basis, exponent)
            | Multiply(p, q) -> Multiply(put p, put q)
            | Divide(p, q) -> Divide(put p, put q)
            | _ -> expr

        if Poly.dependsOn x bottom then
            writer.Value v
        else
            writer.Terms(Atom.same x, moved)
            |> List.map (fun (sign, term) -> sign, put term)
            |> total
    | Finite _ -> total (writer.Terms(Atom.dependsOn x, v))
    | Infinite _ -> total (List.rev (writer.Terms(Atom.dependsOn x, v)))

/// The condition that the value has one of the signs, with the terms on the side where they are positive.
let condition (region: Region) (signs: Signs) (v: Value) : Relation =
    let writer = plain region

    let plainest =
        v :: Analysis.equivalents region (Sign.carrier region v)
        |> List.minBy (Value.closure >> List.length)

    let known = Sign.glance region plainest.Den

    if SignSet.isStrict known || SignSet.negate signs = signs then
        let p, wanted =
            Constraints.normalize (
                plainest.Num,
                (if known = Signs.Negative then
                     SignSet.negate signs
                 else
                     signs)
            )

        let constant =
            Const(Poly.terms p |> List.sumBy (fun (n, powers) -> if powers.IsEmpty then n else 0I))

        let left =
            Poly.subtract p constant |> Poly.mapIntegers (fun n -> BigInteger.Max(n, 0I))

        Syntax.relate (writer.Sum left) wanted (writer.Sum(Poly.subtract left p))
    else
        Syntax.relate (writer.Value v) signs Syntax.zero
