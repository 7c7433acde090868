namespace SpinIceTheory.Symbolic.Algebra

open SpinIceTheory.Symbolic

/// An expression as a function of one variable.
[<NoEquality; NoComparison>]
type internal Body =
    {
        /// The value on a region, with the given value for the variable.
        At: Region -> Value -> Value
        /// The operation that the expression stands in, to be named if it has no value.
        Part: Expr
    }

/// The sides from which a point is approached: 1 from above, -1 from below.
[<NoEquality; NoComparison>]
type internal Sides =
    {
        Directions: int list
        /// Stops the work unless the assumptions allow just these sides, rather than some of them.
        Confirm: unit -> unit
    }

/// Limits and series.
module internal Limits =
    /// A germ, and in terms of it a value that tends to the point from one side.
    let approach (region: Region) (point: Extended) (side: int) : Germ * Value =
        let germ = Germ(region, Reals)
        let t = Value.ofAtom germ.Variable

        match point with
        | Finite a -> germ, a +. Value.ofInt side /. t
        | Infinite sign -> germ, Value.ofInt sign *. t

    let oneSided (region: Region) (at: Region -> Value -> Value) (point: Extended) (side: int) : Extended =
        let germ, x = approach region point side
        germ.Limit(at germ.Region x)

    let private areEqual (region: Region) (a: Extended) (b: Extended) =
        match a, b with
        | Finite p, Finite q -> Sign.either region "the limit may differ from side to side" Signs.Zero (p -. q)
        | _ -> a = b

    /// A verdict that there is no value stands only if each side that was tried is allowed.
    let private confirming (sides: Sides) (work: unit -> 'Result) =
        try
            work ()
        with :? UndefinedException ->
            sides.Confirm()
            reraise ()

    let limit (region: Region) (body: Body) (point: Extended) (sides: Sides) : Extended =
        confirming sides (fun () ->
            match sides.Directions |> List.map (oneSided region body.At point) with
            | [ above; below ] when not (areEqual region above below) ->
                Stuck.undefined body.Part "has different limits from above and from below"
            | values -> values.Head)

    /// The limit as an integer tends to the infinity of the sign, through even and through odd values.
    let ofSequence (region: Region) (body: Body) (sign: int) : Extended =
        let through (stride: int) (offset: int) =
            let germ = Germ(region, Integers)

            let n =
                Value.ofInt (sign * stride) *. Value.ofAtom germ.Variable +. Value.ofInt offset

            germ.Limit(body.At germ.Region n)

        try
            through 1 0
        with :? StuckException as stuck when stuck.Need.IsNone ->
            let even = through 2 0

            if areEqual region even (through 2 1) then
                even
            else
                Stuck.undefined body.Part "has no limit: it keeps alternating"

    /// The terms through the order in powers of x - point, or of 1/x at infinity, for the given value of x.
    let series (region: Region) (body: Body) (point: Extended) (sides: Sides) (order: int) (x: Value) : Value =
        let fromSide (side: int) =
            let germ, near = approach region point side

            let omega () =
                match point with
                | Finite a -> Value.ofInt side *. (x -. a)
                | Infinite sign ->
                    Sign.demand region "a series at infinity divides by its variable" Signs.NonZero x
                    Value.ofInt sign /. x

            let term (e: Value, c: Value) =
                let demand signs =
                    Sign.demand region "the series has a singular term" signs (omega ())

                match Value.tryRational e with
                | _ when Value.dependsOn germ.Variable c ->
                    demand Signs.Positive
                    let factor = Substitution.apply region germ.Variable (Value.one /. omega ()) c
                    factor *. Exponentials.ofModulus region (omega ()) e
                | Some n when n.Sign = 0 -> c
                | Some n when n.IsInteger ->
                    demand (if n.Sign < 0 then Signs.NonZero else Signs.Any)
                    c *. Value.power (omega ()) n.Top
                | _ ->
                    demand Signs.Positive
                    c *. Exponentials.ofModulus region (omega ()) e

            germ.Terms(body.At germ.Region near, order) |> List.map term |> Value.sum

        confirming sides (fun () ->
            match List.map fromSide sides.Directions with
            | [ above; below ] when not (areEqual region (Finite above) (Finite below)) ->
                Stuck.undefined body.Part "differs from one side of the point to the other"
            | values -> values.Head)
