/// Roots of equations in one unknown that no formula solves, such as x = tanh(2 x), each as an atom of its own.
module internal SpinIceTheory.Symbolic.Algebra.Isolation

let applies (x: Atom) (p: Poly) : bool =
    Atom.closure (Poly.atoms p) |> List.filter Atom.isUnknown = [ x ]

let private unsolved () =
    Stuck.because "solve could not isolate the roots of the equation"

/// The one root between the bounds: the polynomial is smooth and monotonic there, and changes its sign.
let private rootBetween (region: Region) (x: Atom) (p: Poly) (low: Rational) (high: Rational) : Value =
    let bound (q: Rational) = Finite(Value.ofRational q)

    let inside =
        Totals.between Signs.NonNegative (bound low) (bound high) (Value.ofAtom x) region

    let form = Value.ofPoly p

    let isOrdinary (v: Value) =
        Definedness.conditions v
        |> List.forall (fun (q, wanted) -> SignSet.within (wanted &&& Signs.NonZero) (Numeric.signsOn low high q))

    let isMonotonic () =
        let slope = Substitution.derivative inside x form
        isOrdinary slope && SignSet.isStrict (Numeric.signsOn low high slope.Num)

    if
        not (
            isOrdinary form
            && isMonotonic ()
            && SignSet.multiply (Numeric.signsOn low low p) (Numeric.signsOn high high p) = Signs.Negative
        )
    then
        unsolved ()

    let root = Region.intern region (Kind.Implicit(p, low, high))
    region.Tower.Identities <- (Substitution.apply region x root form).Num :: region.Tower.Identities
    root

/// Every root of the polynomial in the allowed region is among these. A scan suggests them, and the gaps between
/// them are then proved to hold no other.
let candidates (region: Region) (allowed: Region) (x: Atom) (p: Poly) : Value list =
    let variable = Value.ofAtom x

    let isRoot (q: Rational) =
        Stuck.attempt (fun () -> Value.isZero (Substitution.apply region x (Value.ofRational q) (Value.ofPoly p))) =
            Some true

    let bracket (mark: Landmarks.Landmark) =
        let width = Rational.ofFloat (1e-6 * (1e-3 + abs (Rational.toFloat mark.Low)))
        let below, above = Rational.subtract mark.Low width, Rational.add mark.High width
        let simple = Rational.simplestBetween below above

        if Integer.bits (simple.Top * simple.Bottom) < 10L && isRoot simple then
            simple, simple
        else
            Rational.simplestBetween (Rational.subtract below width) below,
            Rational.simplestBetween above (Rational.add above width)

    let ends (low: Rational, high: Rational) =
        Finite(Value.ofRational low), Finite(Value.ofRational high)

    let mayBeAllowed (range: Rational * Rational) =
        let low, high = ends range
        not (Sign.isEmpty (Totals.between Signs.NonNegative low high variable allowed))

    let brackets =
        Landmarks.scanned x (Samples.Sample 0) p
        |> List.map bracket
        |> List.filter mayBeAllowed

    let starts, stops = List.unzip (List.map ends brackets)

    for low, high in List.zip (Infinite -1 :: stops) (starts @ [ Infinite 1 ]) do
        if not (Sign.holdsFor (Totals.between Signs.Positive low high variable allowed) Signs.NonZero p) then
            unsolved ()

    [
        for low, high in brackets ->
            if low = high then
                Value.ofRational low
            else
                rootBetween region x p low high
    ]
