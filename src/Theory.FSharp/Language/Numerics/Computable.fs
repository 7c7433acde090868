namespace SpinIceTheory.Symbolic

open System
open System.Linq.Expressions
open SpinIceTheory.Symbolic.InputLimit

type internal Bound =
    {
        Value: float
        IsLower: bool
        IsStrict: bool
    }

/// An expression as a function of its variables, under the assumptions of its scope. `variables` pairs each name
/// that the user sees with its name in the expression.
type internal Computable(scope: Scope, expr: Expr, variables: (string * string) list) =
    let inner = List.map snd variables

    let shown =
        Expressions.substitute (variables |> List.map (fun (outer, x) -> x, Variable outer))

    let closed = lazy (onLargeStack (fun () -> ClosedForm.find scope expr))

    let assumptions =
        let close side =
            ClosedForm.find scope side |> Result.map _.Form |> Result.defaultWith invalidOp

        let isAbout relation =
            (Expressions.variablesOf (Expressions.sidesOf [ relation ])).IsSubsetOf(Set.ofList inner)

        lazy
            (onLargeStack (fun () ->
                List.rev scope.Assumptions
                |> List.filter isAbout
                |> List.map (Expressions.mapRelation close)))

    let careful = Careful.value inner
    let test = Careful.test inner

    let guards =
        lazy (onLargeStack (fun () -> assumptions.Value |> List.map (fun relation -> relation, test relation)))

    let shortcut =
        lazy
            (onLargeStack (fun () ->
                closed.Value
                |> Result.map (fun found -> careful found.Form, List.map test found.Conditions)))

    let require (values: float array) : unit =
        for (name, x), value in Seq.zip variables values do
            if not (Double.IsFinite value) then
                raise (ArgumentException $"{name} is not finite: give a number.")

            if scope.Domains[x] = Integers && not (Double.IsInteger value) then
                raise (ArgumentException $"{name} = {string value} is out of range: give a whole number.")

        for relation, holds in guards.Value do
            if not (holds values) then
                let point =
                    Seq.map2 (fun (name, _) (value: float) -> $"{name} = {string value}") variables values

                let assumption =
                    onLargeStack (fun () -> Checker.conditionText (Expressions.mapRelation shown relation))

                raise (
                    ArgumentException $"""{String.concat ", " point} is out of range: give values with {assumption}."""
                )

    let applies (values: float array) : bool =
        shortcut.Value
        |> Result.exists (fun (_, conditions) -> conditions |> List.forall (fun holds -> holds values))

    /// Where the closed form does not apply, as for a sum with no formula, the calculus is done at the point itself.
    let formAt (values: float array) (point: Point) : Result<Expr, string> =
        if applies values then
            closed.Value |> Result.map _.Form
        else
            match ClosedForm.find scope (Expressions.substitute point expr) with
            | Ok found when not found.Conditions.IsEmpty ->
                Error("it needs " + Checker.conditionText found.Conditions.Head)
            | found -> found |> Result.map _.Form

    let lambda (parameters: ParameterExpression array) (inputs: Expression array) : 'Delegate =
        let found =
            closed.Value
            |> Result.defaultWith (fun why -> invalidOp $"This formula has no closed form: {why}.")

        let guarded =
            { found with
                Conditions = assumptions.Value @ found.Conditions
            }

        onLargeStack (fun () ->
            Expression.Lambda<'Delegate>(Compilation.body inner guarded inputs, parameters).Compile())

    /// A definition's parameters come first, and then its other variables in the order of their declaration.
    static member Of(scope: Scope, expr: Expr, parameters: (string * string) list) : Computable =
        let free = onLargeStack (fun () -> Expressions.freeVariables expr)
        let own = List.map snd parameters

        let others =
            List.rev scope.Declared
            |> List.filter (fun x -> free.Contains x && not (List.contains x own))

        let apart (written, x) =
            (if List.contains written others then x else written), x

        let complete = Seq.fold (fun scope x -> Scope.declare x Reals scope) scope free
        let borrowed = free |> Set.filter (scope.Domains.ContainsKey >> not) |> List.ofSeq
        Computable(complete, expr, List.map apart parameters @ List.map (fun x -> x, x) (others @ borrowed))

    /// Every name in the text is a real variable, unless the assumptions say more.
    static member Parse(text: string, assumptions: string) : Computable =
        let reading (what: string) (read: unit -> 'Result) =
            try
                onLargeStack read
            with Mistake(offset, message) ->
                raise (FormatException $"Column {offset + 1} of the {what}: {message}.")

        let start =
            {
                Scope = Scope.empty
                Locals = Map.empty
                Meter = SizeMeter()
            }

        let assumed =
            reading "assumptions" (fun () -> Declarations.assume (Parser.conditions assumptions) start)

        reading "formula" (fun () ->
            let term = Parser.term text

            let isVariable (name: Name) =
                not (List.contains name.Text ("e" :: Vocabulary.reserved @ Vocabulary.callable))

            let declared =
                Terms.freeNames term
                |> List.filter isVariable
                |> List.map (fun x -> Condition.Declared(x, Reals))

            let place = Declarations.assume declared assumed
            Computable.Of(place.Scope, Resolver.expression place term, []))

    member _.Variables: string array = variables |> List.map fst |> Array.ofList

    member _.Text: string = onLargeStack (fun () -> Notation.text (shown expr))

    member _.Latex: string = onLargeStack (fun () -> Latex.expression (shown expr))

    member _.IsInteger(position: int) : bool =
        scope.Domains[inner[position]] = Integers

    /// The assumptions that order one variable against a constant.
    member _.Bounds(position: int) : Bound array =
        let bound (variable: Expr) (constant: Expr) (sign: Comparison) (lower: Comparison list) =
            if
                variable = Variable inner[position]
                && (Expressions.freeVariables constant).IsEmpty
            then
                let value = careful constant (Array.zeroCreate inner.Length)

                [
                    {
                        Value = value
                        IsLower = List.contains sign lower
                        IsStrict = sign = Less || sign = Greater
                    }
                ]
            else
                []

        onLargeStack (fun () ->
            [|
                for r in assumptions.Value do
                    if r.Comparison <> Equal && r.Comparison <> NotEqual then
                        yield! bound r.Left r.Right r.Comparison [ Greater; GreaterOrEqual ]
                        yield! bound r.Right r.Left r.Comparison [ Less; LessOrEqual ]
            |])

    member _.Differentiate(position: int, order: int) : Computable =
        let derivative = Diff(expr, inner[position], order)

        match onLargeStack (fun () -> ClosedForm.find scope derivative) with
        | Ok found -> Computable(List.fold Scope.assume scope found.Conditions, found.Form, variables)
        | Error _ -> Computable(scope, derivative, variables)

    /// `positions` gives each variable's place among the delegate's arguments.
    member _.Compile<'Delegate>(arguments: int, positions: int array) : 'Delegate =
        let parameters = Array.init arguments (fun _ -> Expression.Parameter typeof<float>)
        lambda parameters (positions |> Array.map (fun position -> parameters[position]))

    member _.CompileForArray(positions: int array) : Func<float array, float> =
        let values = Expression.Parameter typeof<float array>

        lambda
            [| values |]
            (positions
             |> Array.map (fun i -> Expression.ArrayIndex(values, Expression.Constant i)))

    /// The nearest double; NaN where there is no real value.
    member _.Nearest(values: float array) : float =
        require values
        let point = Precise.pointAt inner values

        match onLargeStack (fun () -> formAt values point |> Result.map (Precise.nearestDouble point)) with
        | Ok value -> Result.defaultValue nan value
        | Error _ when closed.Value.IsOk -> nan
        | Error why -> invalidOp $"This formula cannot be evaluated: {why}."

    /// Good to eleven digits, and fast wherever doubles suffice.
    member this.Tabulate(values: float array) : float =
        match shortcut.Value with
        | Ok(value, _) when applies values ->
            require values
            value values
        | _ -> this.Nearest values

    member _.Digits(digits: int, values: Computable array) : string =
        let rounded = values |> Array.map (fun value -> value.Nearest [||])
        require rounded

        onLargeStack (fun () ->
            let point = List.zip inner [ for value in values -> value.ClosedForm ]
            formAt rounded point |> Result.bind (Precise.decimal digits point))
        |> Result.defaultWith (fun why -> invalidOp $"This formula cannot be evaluated there: {why}.")

    member private _.ClosedForm: Expr =
        closed.Value |> Result.map _.Form |> Result.defaultWith invalidOp
