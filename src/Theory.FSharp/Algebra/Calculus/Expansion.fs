namespace SpinIceTheory.Symbolic.Algebra

/// A sum of terms coefficient × ω^exponent as ω falls to 0, with rising exponents, all below the order of the error.
/// The coefficients may vary, but more slowly than any power of ω.
[<NoEquality; NoComparison>]
type internal Expansion =
    {
        Terms: (Value * Value) list
        /// None if the sum is exact.
        Order: Value option
    }

/// Arithmetic of expansions that keeps at most so many terms.
[<Sealed>]
type internal Expansions(region: Region, length: int) =
    let order (a: Value) (b: Value) =
        match Value.tryRational a, Value.tryRational b with
        | Some p, Some q -> Rational.order p q
        | _ -> Sign.decide region "which term leads depends on a sign" (a -. b)

    let least (a: Value option) (b: Value option) =
        match a, b with
        | Some p, Some q -> if order p q <= 0 then a else b
        | _ -> Option.orElse a b

    let isBelow (bound: Value option) (exponent: Value) =
        bound |> Option.forall (fun limit -> order exponent limit < 0)

    let rec merge (a: (Value * Value) list) (b: (Value * Value) list) =
        Budget.Descend()

        match a, b with
        | [], rest
        | rest, [] -> rest
        | (e, c) :: xs, (f, d) :: ys ->
            match order e f with
            | 0 ->
                let sum = c +. d

                if Value.isZero sum then
                    merge xs ys
                else
                    (e, sum) :: merge xs ys
            | side when side < 0 -> a.Head :: merge xs b
            | _ -> b.Head :: merge a ys

    let truncate (terms: (Value * Value) list) (bound: Value option) =
        let kept = terms |> List.takeWhile (fst >> isBelow bound)

        if kept.Length > length then
            {
                Terms = List.take length kept
                Order = Some(fst kept[length])
            }
        else
            { Terms = kept; Order = bound }

    let valuation (s: Expansion) =
        if s.Terms.IsEmpty then s.Order else Some(fst s.Terms.Head)

    /// The terms times c ω^e, as far as the bound.
    let scaled (bound: Value option) (e: Value, c: Value) (terms: (Value * Value) list) =
        terms
        |> List.map (fun (f, d) -> e +. f, d)
        |> List.takeWhile (fst >> isBelow bound)
        |> List.map (fun (f, d) -> f, c *. d)

    /// The y that starts with 1 and has e y[e] = Σ weight(e - f, f) u[f] y[e - f]. The exponents of u are positive.
    let recurrence (weight: Value -> Value -> Value) (u: Expansion) =
        let rec extend found count (e: Value, y: Value) pending =
            let weighted =
                [ for f, c in u.Terms -> f, weight e f *. c ]
                |> List.filter (snd >> Value.isZero >> not)

            match merge pending (scaled u.Order (e, y) weighted) with
            | [] ->
                {
                    Terms = List.rev ((e, y) :: found)
                    Order = u.Order
                }
            | (next, _) :: _ when count = length ->
                {
                    Terms = List.rev ((e, y) :: found)
                    Order = Some next
                }
            | (next, sum) :: rest -> extend ((e, y) :: found) (count + 1) (next, sum /. next) rest

        extend [] 1 (Value.zero, Value.one) []

    member _.Order(a: Value, b: Value) : int = order a b

    member _.Term(exponent: Value, coefficient: Value) : Expansion =
        {
            Terms =
                (if Value.isZero coefficient then
                     []
                 else
                     [ exponent, coefficient ])
            Order = None
        }

    member this.Constant(v: Value) : Expansion = this.Term(Value.zero, v)

    member _.Add(a: Expansion, b: Expansion) : Expansion =
        truncate (merge a.Terms b.Terms) (least a.Order b.Order)

    member _.Multiply(a: Expansion, b: Expansion) : Expansion =
        let error (s: Expansion) (other: Expansion) =
            Option.map2 (+.) s.Order (valuation other)

        let start =
            {
                Terms = []
                Order = least (error a b) (error b a)
            }

        a.Terms
        |> List.fold (fun sum term -> truncate (merge sum.Terms (scaled sum.Order term b.Terms)) sum.Order) start

    /// Splits s into c ω^e (1 + u) with c not zero. None if s is exactly zero.
    member this.Lead(s: Expansion) : (Value * Value * Expansion) option =
        match s.Terms with
        | [] ->
            if s.Order.IsNone then
                None
            else
                raise (Interval.ImpreciseException())
        | (e, c) :: rest ->
            let tail = { s with Terms = rest }

            if Sign.either region "the leading term may vanish" Signs.NonZero c then
                Some(e, c, this.Multiply(this.Term(negated e, Value.one /. c), tail))
            else
                this.Lead tail

    /// (1 + u)^power.
    member _.Binomial(u: Expansion, power: Value) : Expansion =
        recurrence (fun e f -> power *. f -. e) u

    member _.Exp(u: Expansion) : Expansion = recurrence (fun _ f -> f) u

    /// ln(1 + u), from its derivative.
    member this.Log(u: Expansion) : Expansion =
        let slope =
            this.Multiply(
                { u with
                    Terms = [ for e, c in u.Terms -> e, e *. c ]
                },
                this.Binomial(u, Value.ofInt -1)
            )

        { slope with
            Terms = [ for e, c in slope.Terms -> e, c /. e ]
        }
