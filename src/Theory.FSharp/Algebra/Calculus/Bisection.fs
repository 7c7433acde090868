/// Shows that a smooth form in one variable is positive on a closed interval, by interval arithmetic on its pieces.
module internal SpinIceTheory.Symbolic.Algebra.Bisection

[<Literal>]
let private Bits = 96

[<Literal>]
let private MostHalvings = 40

/// The form and its slope must be defined on the whole interval. On a piece I with middle m, the form lies in
/// f(m) + f'(I) (I - m), by the mean value theorem.
let isPositive (form: Value) (slope: Value) (low: Rational) (high: Rational) : bool =
    let rec holdsOn (a: Rational) (b: Rational) (halvings: int) =
        let middle = Rational.midpoint a b
        let piece, centre = Interval.between Bits a b, Interval.ofRational Bits middle

        let over interval (v: Value) =
            Numeric.Evaluator(Bits, fun _ -> interval).Value v

        let isShown (enclosure: unit -> _) =
            Interval.escalate 64 (fun _ -> Some(Interval.signs (enclosure ()))) = Some Signs.Positive

        let byMeanValue () =
            Interval.multiply Bits (over piece slope) (Interval.subtract Bits piece centre)
            |> Interval.add Bits (over centre form)

        isShown (fun () -> over piece form)
        || isShown byMeanValue
        || halvings < MostHalvings
           && isShown (fun () -> over centre form)
           && holdsOn a middle (halvings + 1)
           && holdsOn middle b (halvings + 1)

    holdsOn low high 0
