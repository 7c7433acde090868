namespace SpinIceTheory.Symbolic

open System
open System.Collections.Generic
open System.Globalization

/// One operation on doubles. Its operands are the results of earlier steps, by index.
[<RequireQualifiedAccess>]
type internal Step =
    | Input of position: int
    | Constant of value: float
    | Unary of Function * int
    | Binary of Operator * int * int

/// Expressions as one straight list of steps, in which a repeated part is computed once. The only calculus allowed
/// is what a derived form can hold: a constant root of a polynomial.
type internal Tape(variables: string list) =
    let steps = ResizeArray<Step>()
    let known = Dictionary<Step, int>()

    let record step =
        if known.TryAdd(step, steps.Count) then
            steps.Add step

        known[step]

    let rec add expr =
        let binary operator left right =
            record (Step.Binary(operator, add left, add right))

        match expr with
        | Number(digits, places) ->
            record (Step.Constant(Double.Parse(Infix.decimal digits places, CultureInfo.InvariantCulture)))
        | Pi -> record (Step.Constant Math.PI)
        | Euler -> record (Step.Constant Math.E)
        | Infinity -> record (Step.Constant infinity)
        | Variable name -> record (Step.Input(List.findIndex ((=) name) variables))
        | Negate a -> binary Operator.Minus (Number(0I, 0)) a
        | Add(a, b) -> binary Operator.Plus a b
        | Subtract(a, b) -> binary Operator.Minus a b
        | Multiply(a, b) -> binary Operator.Times a b
        | Divide(a, b) -> binary Operator.Over a b
        | Power(a, Number(two, 0)) when two = 2I ->
            let basis = add a in record (Step.Binary(Operator.Times, basis, basis))
        | Power(a, b) -> binary Operator.Raise a b
        | Apply(f, a) -> record (Step.Unary(f, add a))
        | _ -> record (Step.Constant(Precise.nearestDouble [] expr |> Result.defaultWith invalidOp))

    /// The index of the step that holds the expression's value.
    member _.Add(expr: Expr) : int = add expr

    member _.Steps: IReadOnlyList<Step> = steps

/// Runs a tape in doubles with a first-order bound on each error (Higham, Accuracy and Stability, section 3.3).
module internal RunningError =
    let private unary (f: Function) (x: float) (error: float) : struct (float * float) =
        // Next to a singular point, at this distance, the slope says nothing of the error.
        let clearOf (distance: float) =
            if error <= 0.01 * distance then error else nan

        match f with
        | Sqrt -> sqrt x, (if error = 0.0 then 0.0 else clearOf x / sqrt x)
        | Exp -> exp x, exp x * clearOf 1.0
        | Ln -> log x, clearOf x / x
        | Abs -> abs x, error
        | Sinh -> sinh x, cosh x * clearOf 1.0
        | Cosh -> cosh x, cosh x * clearOf 1.0
        | Tanh -> tanh x, error
        | Atanh -> Math.Atanh x, clearOf (1.0 - abs x) / (1.0 - x * x)

    let private binary (operator: Operator) (a: float) (da: float) (b: float) (db: float) : struct (float * float) =
        match operator with
        | Operator.Plus -> a + b, da + db
        | Operator.Minus -> a - b, da + db
        | Operator.Times -> a * b, abs a * db + abs b * da + da * db
        | Operator.Over ->
            a / b,
            (if db <= 0.01 * abs b then
                 (da + abs (a / b) * db) / abs b
             else
                 nan)
        | Operator.Raise ->
            let relative = abs b * da / abs a + abs (log (abs a)) * db
            let isSafe = relative <= 0.01 && da <= 0.01 * abs a && (a > 0.0 || db = 0.0)
            Math.Pow(a, b), (if isSafe then abs (Math.Pow(a, b)) * relative else nan)

    /// Each step's value; NaN where cancellation, overflow or underflow leaves fewer than eleven certain digits.
    let run (steps: IReadOnlyList<Step>) (inputs: float array) : float array =
        let values = Array.zeroCreate steps.Count
        let errors = Array.zeroCreate steps.Count

        let rounding (value: float) =
            max (2.3e-16 * abs value) Double.Epsilon

        for i in 0 .. steps.Count - 1 do
            let struct (value, inherited) =
                match steps[i] with
                | Step.Input position -> struct (inputs[position], 0.0)
                | Step.Constant value -> struct (value, 0.0)
                | Step.Unary(f, a) -> unary f values[a] errors[a]
                | Step.Binary(operator, a, b) -> binary operator values[a] errors[a] values[b] errors[b]

            let isExact =
                match steps[i] with
                | Step.Input _ -> true
                | Step.Constant value -> Double.IsInteger value && abs value < 1e15
                | Step.Binary(Operator.Minus, a, _) -> values[a] = 0.0
                | _ -> false

            values[i] <- value

            errors[i] <-
                if not (Double.IsFinite value) then nan
                elif isExact then inherited
                else inherited + rounding value

        Array.map2 (fun value error -> if error <= 1e-11 * abs value then value else nan) values errors
