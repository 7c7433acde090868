/// Proposes points at which sign constraints seem to hold: on the landmarks, between them, and at simple numbers.
module internal SpinIceTheory.Symbolic.Algebra.Points

open System.Collections.Generic
open SpinIceTheory.Symbolic
open SpinIceTheory.Symbolic.Algebra.Landmarks

let private exactly (q: Rational) =
    {
        Low = q
        High = q
        Source = Poly.zero
    }

let private isExact (mark: Landmark) = mark.Low = mark.High

let private near (mark: Landmark) =
    Rational.toFloat (
        if isExact mark then
            mark.Low
        else
            Rational.midpoint mark.Low mark.High
    )

let private fractions (tops: int list) (bottom: int) =
    [ for top in tops -> exactly (Rational.Of(bigint top, bigint bottom)) ]

/// A simple number in each gap between the landmarks and beyond them, and the landmarks themselves.
let private around (x: Atom) (marks: Landmark list) : Landmark list =
    let whole (offsets: int list) (q: Rational) =
        [ for k in offsets -> exactly (Rational.Of(q.Floor + bigint k)) ]

    let inGap (a: Landmark, b: Landmark) =
        if Rational.order a.High b.Low < 0 then
            // The middle half, since a bound that was found in doubles may be a little off.
            let middle = Rational.midpoint a.High b.Low

            [
                exactly (Rational.simplestBetween (Rational.midpoint a.High middle) (Rational.midpoint middle b.Low))
            ]
        else
            []

    match marks with
    | [] -> []
    | _ when Atom.isInteger x -> marks |> List.collect (fun mark -> whole [ 0; 1; -1; 2 ] mark.High)
    | first :: _ ->
        List.collect inGap (List.pairwise marks)
        @ marks
        @ whole [ 1 ] (List.last marks).High
        @ whole [ -1 ] first.Low

let private coordinates (x: Atom) (marks: Lazy<Landmark list>) : Landmark seq =
    seq {
        yield! fractions [ 1; 2 ] 1
        yield! fractions [ 1 ] 2
        yield! around x marks.Value
        yield! fractions [ 0; -1; 3; -2; 4; 5; -3; 7; 10; -10; 30; 100; -100; 1000; 1000000; -1000000 ] 1

        yield!
            fractions [ -1; 3; -3; 5 ] 2
            @ fractions [ 1; 9; -1 ] 10
            @ fractions [ 1; -1; 999 ] 1000
            @ fractions [ 1 ] 1000000

        for power in [ 20; 1000 ] do
            let huge = Rational.Of(Integer.power 10I power)
            yield! List.map exactly [ huge; Rational.negate huge; Rational.invert huge ]
    }
    |> Seq.filter (fun mark -> not (Atom.isInteger x) || isExact mark && mark.Low.IsInteger)

/// How a constraint looks in doubles.
type private Look =
    | Met = 0
    | Unclear = 1
    | Broken = 2

let private look (sample: Samples.Sample) (mark: Landmark) (p: Poly, signs: Signs) =
    let struct (value, size) = sample.Measure p

    match sample.Sign p with
    | _ when not (isExact mark) && abs value < 1e-6 * size ->
        if SignSet.meets signs Signs.Zero then
            Look.Met
        else
            Look.Broken
    | Signs.None ->
        if SignSet.meets signs Signs.Zero && System.Double.IsFinite value then
            Look.Met
        else
            Look.Unclear
    | sign -> if SignSet.meets signs sign then Look.Met else Look.Broken

/// One variable, with the constraints that are settled once it is and the polynomials whose roots matter to it.
[<NoEquality; NoComparison>]
type private Stage =
    {
        Variable: Atom
        Constraints: (Poly * Signs) list
        Polys: Lazy<Poly list>
    }

let private stages (constraints: (Poly * Signs) list) (polys: Lazy<Poly list>) (order: Atom list) : Stage list =
    let step (x: Atom) (later: Stage list, unsettled, own: Lazy<Poly list>) =
        let settled, rest = unsettled |> List.partition (fst >> Poly.dependsOn x)

        {
            Variable = x
            Constraints = settled
            Polys = own
        }
        :: later,
        rest,
        lazy (project x own.Value)

    let all, _, _ = List.foldBack step order ([], constraints, polys)
    all

/// The trial that takes every landmark of every variable, and so meets the corners of the region.
[<Literal>]
let private Corners = 1

/// Chooses a value for each variable but the last, and gives every fitting value of that one.
let private attempt (plan: Stage list) (trial: int) : (Look * (Atom * Landmark) list) seq =
    let sample = Samples.Sample 0

    let rec descend (chosen: (Atom * Landmark) list) (worst: Look) (remaining: Stage list) =
        match remaining with
        | [] -> Seq.singleton (worst, List.rev chosen)
        | stage :: rest ->
            let x = stage.Variable

            let exact atom =
                chosen
                |> List.tryPick (fun (own, mark) ->
                    if Atom.same own atom && isExact mark then
                        Some mark.Low
                    else
                        None)

            let judge (mark: Landmark) =
                Budget.Spend(40L + int64 chosen.Length)
                sample.Set(x, near mark)

                stage.Constraints
                |> List.fold (fun all own -> max all (look sample mark own)) worst,
                mark

            let marks = lazy (along x sample exact stage.Polys.Value)

            let fitting =
                coordinates x marks
                |> Seq.filter (fun mark -> trial <> Corners || List.contains mark.Low (List.map _.Low marks.Value))
                |> Seq.map judge
                |> Seq.filter (fun (seen, _) -> seen <> Look.Broken)

            let pick () =
                if trial = 0 then
                    fitting
                    |> Seq.tryFind (fun (seen, _) -> seen = Look.Met)
                    |> Option.orElseWith (fun () -> Seq.tryHead fitting)
                else
                    let all = Array.ofSeq fitting

                    let index =
                        if chosen.IsEmpty then
                            trial - Corners
                        else
                            int (Samples.scatter trial x.Id ** 2.0 * float all.Length)

                    if all.Length = 0 then
                        None
                    else
                        Some all[index % all.Length]

            (if rest.IsEmpty || trial = Corners then
                 fitting
             else
                 Option.toList (pick ()))
            |> Seq.collect (fun (seen, mark) ->
                sample.Set(x, near mark)
                descend ((x, mark) :: chosen) seen rest)

    descend [] Look.Met plan

/// Exact constants for the chosen variables, and for those that equations have replaced.
let private resolve (scope: Scope) (chosen: (Atom * Landmark) list) : Point option =
    let coordinate (x: Atom, mark: Landmark) =
        match x.Kind with
        | Kind.Unknown(name, _) when isExact mark -> name, Syntax.rational mark.Low
        | Kind.Unknown(name, _) ->
            let bound signs q =
                Syntax.relate (Variable name) signs (Syntax.rational q)

            let equation = Presentation.factored scope.Region (Value.ofPoly mark.Source)

            name,
            Solve(
                equation,
                Syntax.zero,
                name,
                Reals,
                [ bound Signs.NonNegative mark.Low; bound Signs.NonPositive mark.High ]
            )
        | _ -> invalidOp "only a variable has a coordinate"

    if scope.Bindings.IsEmpty && List.forall (snd >> isExact) chosen then
        Some(List.map coordinate chosen)
    else
        Stuck.within 1_000_000L (fun () ->
            let point =
                List.map coordinate chosen
                @ [ for name, v in scope.Bindings -> name, Presentation.factored scope.Region v ]

            AtPoint.exactly scope.Context point (fun there ->
                Some
                    [
                        for name, _ in point -> name, Presentation.factored there.Region (Scope.valueOf there name)
                    ]))

/// Points for the named variables, those that clearly meet the facts and the extra constraints first.
let propose (scope: Scope) (names: string list) (extra: (Poly * Signs) list) (marks: Poly list) : Point seq =
    let variables =
        names
        |> List.filter (fun name -> scope.Bindings |> List.forall (fun (own, _) -> own <> name))
        |> List.choose (Scope.valueOf scope >> Value.tryAtom)

    let isOwn (p: Poly) =
        Atom.closure (Poly.atoms p)
        |> List.forall (fun atom -> not (Atom.isUnknown atom) || Atom.among variables atom)

    let constraints = extra @ scope.Region.Facts |> List.filter (fst >> isOwn)
    let subjects = List.map fst constraints

    let polys =
        lazy
            (subjects
             @ ofAtoms (Atom.closure (List.collect Poly.atoms subjects))
             @ List.filter isOwn marks
             |> List.distinct
             |> List.collect simplified
             |> List.distinct)

    // An equation can only be met by the last of its variables, so each takes a turn at being last.
    let plans =
        List.init (max 1 (min 6 variables.Length)) (fun k ->
            lazy (stages constraints polys (List.skip k variables @ List.take k variables)))

    seq {
        let seen = HashSet<Rational list>(HashIdentity.Structural)
        let unclear = ResizeArray()

        for trial in 0 .. (if variables.Length > 1 then 30 else 0) do
            for plan in plans do
                // After the first trial only a few values of the last variable are kept, so that the others move too.
                for look, chosen in attempt plan.Value trial |> Seq.truncate (if trial <= Corners then 64 else 6) do
                    if seen.Add [ for _, mark in List.sortBy (fun (x: Atom, _) -> x.Id) chosen -> mark.Low ] then
                        if look = Look.Met then yield chosen else unclear.Add chosen

        yield! unclear
    }
    |> Seq.choose (resolve scope)
