/// Rough points of a region, in doubles. They choose what to try to prove, and are never evidence.
module internal SpinIceTheory.Symbolic.Algebra.Samples

open System
open System.Collections.Generic

/// A reproducible number in [0, 1).
let scatter (seed: int) (index: int) : float =
    let mix (z: uint64) =
        (z ^^^ (z >>> 29)) * 0xBF58476D1CE4E5B9UL

    float (mix (mix (mix (uint64 seed * 0x9E3779B97F4A7C15UL + uint64 index + 1UL))) >>> 11)
    / 9007199254740992.0

let private draw (seed: int) (atom: Atom) =
    let spread = if seed % 3 = 2 then 7.0 else 2.5
    let size = exp (spread * (scatter seed (2 * atom.Id) - 0.5))
    let signed = if scatter seed (2 * atom.Id + 1) < 0.4 then -size else size

    if Atom.isInteger atom then
        Math.Round(3.0 * signed)
    else
        signed

[<Sealed>]
type Sample(seed: int) =
    let values = Dictionary<Atom, float>(HashIdentity.Reference)

    member _.Set(atom: Atom, value: float) : unit =
        Budget.Spend(int64 values.Count)

        for derived in List.ofSeq values.Keys do
            if Atom.dependsOn atom derived then
                values.Remove derived |> ignore

        values[atom] <- value

    /// The value, and the sum of the sizes of the terms, which measures the rounding error.
    member this.Measure(p: Poly) : struct (float * float) =
        match p with
        | Const n -> struct (float n, abs (float n))
        | Node(atom, coefficients) ->
            Budget.Spend(int64 coefficients.Length)
            let x = this.Atom atom
            let mutable sum = 0.0
            let mutable size = 0.0

            for k in coefficients.Length - 1 .. -1 .. 0 do
                let struct (value, own) = this.Measure coefficients[k]
                sum <- sum * x + value
                size <- size * abs x + own

            struct (sum, size)

    member this.Poly(p: Poly) : float =
        let struct (value, _) = this.Measure p
        value

    member this.Atom(atom: Atom) : float =
        match values.TryGetValue atom with
        | true, value -> value
        | _ ->
            let value =
                match atom.Kind with
                | Kind.Unknown _ -> draw seed atom
                | Kind.Pi -> Math.PI
                | Kind.Root(p, degree) -> Math.Pow(this.Poly p, 1.0 / float degree)
                | Kind.Abs p -> abs (this.Poly p)
                | Kind.Parity(top, bottom) -> Math.Pow(-1.0, this.Poly top / this.Poly bottom)
                | Kind.Exp(top, bottom) -> exp (this.Poly top / this.Poly bottom)
                | Kind.Log p -> log (abs (this.Poly p))
                | Kind.Implicit _
                | Kind.Algebraic _ ->
                    let enclosure = (Numeric.constants 64).Atom atom
                    Math.ScaleB(float enclosure.Lower, enclosure.Exponent)

            values[atom] <- value
            value

    /// The sign, or none if rounding may have decided it.
    member this.Sign(p: Poly) : Signs =
        let struct (value, size) = this.Measure p

        if abs value > 1e-9 * size && size > 1e-200 then
            SignSet.ofInt (sign value)
        else
            Signs.None

/// Moves a variable inside the bounds that the facts, which hold no newer variable, put on it linearly.
let private place (sample: Sample) (seed: int) (atom: Atom) (facts: (Poly * Signs) list) =
    let mutable low = -infinity
    let mutable high = infinity

    for p, signs in facts do
        match Poly.coefficients atom p with
        | [| offset; slope |] when
            SignSet.negate signs <> signs
            && not (Poly.dependsOn atom offset || Poly.dependsOn atom slope)
            ->
            let edge = -sample.Poly offset / sample.Poly slope

            if (sample.Poly slope > 0.0) = SignSet.meets signs Signs.Positive then
                low <- max low edge
            else
                high <- min high edge
        | _ -> ()

    let free = draw seed atom

    let value =
        if low > -infinity && high < infinity then
            low + (high - low) * scatter seed -atom.Id
        elif low > -infinity then
            low + abs free
        elif high < infinity then
            high - abs free
        else
            free

    sample.Set(atom, (if Atom.isInteger atom then Math.Round value else value))

/// Up to eight points at which the facts clearly hold.
let find (facts: (Poly * Signs) list) : Sample list =
    let unknowns (p, _) =
        Atom.closure (Poly.atoms p) |> List.filter Atom.isUnknown

    let variables =
        facts
        |> List.fold (fun found fact -> Atom.union found (unknowns fact)) []
        |> List.rev

    let stages =
        variables
        |> List.map (fun atom ->
            atom,
            facts
            |> List.filter (unknowns >> List.tryHead >> Option.exists (Atom.same atom)))

    let attempt seed =
        let sample = Sample seed

        let settle (atom, own) =
            [ 0..3 ]
            |> List.exists (fun retry ->
                place sample (seed + 100 * retry) atom own
                own |> List.forall (fun (p, signs) -> SignSet.meets signs (sample.Sign p)))

        if List.forall settle stages then Some sample else None

    let rec collect seed wanted =
        if wanted = 0 || seed = 40 then
            []
        else
            match attempt seed with
            | Some sample -> sample :: collect (seed + 1) (wanted - 1)
            | None -> collect (seed + 1) wanted

    collect 0 8
