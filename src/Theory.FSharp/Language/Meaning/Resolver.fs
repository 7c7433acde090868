namespace SpinIceTheory.Symbolic

/// Counts the nodes that writing out definitions makes, in one expression and over a whole derivation.
type internal SizeMeter() =
    let mutable total = 0

    member val Current: int = 0 with get, set

    member _.IsSpent: bool = total > InputLimit.totalSize

    member this.Add(offset: int, nodes: int) : unit =
        this.Current <- this.Current + nodes
        total <- total + nodes

        if this.Current > InputLimit.expressionSize then
            let limit = $"the limit of {InputLimit.expressionSize} symbols"
            raise (Mistake(offset, $"with its definitions written out, this is past {limit}: simplify them"))

        if this.IsSpent then
            let limit = $"the limit of {InputLimit.totalSize} symbols"
            raise (Mistake(offset, $"with its definitions written out, this file is past {limit}: split it"))

/// Where a term stands. `Locals` gives each parameter and bound variable its name in the expression.
type internal Place =
    {
        Scope: Scope
        Locals: Map<string, string>
        Meter: SizeMeter
    }

/// From terms to expressions: looks up each name, and writes out each definition.
module internal Resolver =
    let private refuse (name: Name) (message: string) : 'Never = raise (Mistake(name.At, message))

    let private suggest (name: Name) (candidates: string seq) (otherwise: string) : string =
        match Spelling.nearest name.Text candidates with
        | Some nearest -> $"did you mean '{nearest}'?"
        | None -> otherwise

    let private requireKnowable (place: Place) (name: Name) : unit =
        Scope.requireUnbroken place.Scope name.Text

        place.Scope.FailedUse
        |> Option.iter (fun line -> raise (Blocked $"it needs '{name.Text}', and the use on line {line} failed"))

    let private isVariable (place: Place) (name: Name) : bool =
        place.Locals.ContainsKey name.Text || place.Scope.Domains.ContainsKey name.Text

    let private unknownName (place: Place) (name: Name) : 'Never =
        let x = name.Text

        if List.contains x Vocabulary.callable then
            refuse name $"'{x}' is a function: write {x}(...)"

        requireKnowable place name
        let scope = place.Scope

        let known =
            Seq.concat
                [
                    seq place.Locals.Keys
                    scope.Declared
                    scope.Definitions.Keys
                    [ "pi"; "inf" ]
                ]

        let advice =
            suggest name known $"declare it, as in 'assume {x} real' or 'for {x} > 0'"

        refuse name $"unknown name '{x}': {advice}"

    let private unknownFunction (place: Place) (name: Name) : 'Never =
        let f = name.Text

        if isVariable place name || f = "pi" || f = "e" then
            refuse name $"'{f}' is no function: multiplication needs *, as in {f}*(...)"

        requireKnowable place name

        let defined =
            place.Scope.Defined
            |> List.filter (fun known -> not known.Parameters.IsEmpty)
            |> List.map _.Name

        let listed =
            "define it with let, or choose from " + String.concat ", " Vocabulary.callable

        let isCircular = List.contains f [ "sin"; "cos"; "tan"; "atan"; "arctan" ]

        let advice =
            if isCircular then
                listed
            else
                suggest name (defined @ Vocabulary.callable) listed

        refuse name $"unknown function '{f}': {advice}"

    let private order (called: Name) (term: Term) : int =
        match term with
        | Term.Literal(digits, 0) when digits <= bigint InputLimit.order -> int digits
        | _ -> refuse called $"the order in {called.Text} must be a whole number from 0 to {InputLimit.order}"

    /// A parameter stands for a value, so `let D(f) = diff(f, x)` would make D(x^2) zero, which nobody means.
    let private refuseOperator (called: Name) (definition: Definition) (values: (string * Expr) list) : unit =
        let passed =
            values
            |> List.map (fun (parameter, value) -> parameter, lazy (Expressions.freeVariables value))

        let isMisread expr =
            match expr with
            | Diff(body, x, _)
            | Series(body, x, _, _)
            | Limit(body, x, _) ->
                let free = Expressions.freeVariables body

                not (free.Contains x)
                && passed
                   |> List.exists (fun (p, used) -> free.Contains p && used.Value.Contains x)
            | _ -> false

        if Expressions.exists isMisread definition.Body then
            refuse called $"'{called.Text}' takes values, not formulas to operate on: write the operation out here"

    let rec private resolve (place: Place) (term: Term) : Expr =
        match term with
        | Term.Literal(digits, places) -> Number(digits, places)
        | Term.Negative operand -> Negate(resolve place operand)
        | Term.Binary(operator, left, right) ->
            let operands = resolve place left, resolve place right

            match operator with
            | Operator.Plus -> Add operands
            | Operator.Minus -> Subtract operands
            | Operator.Times -> Multiply operands
            | Operator.Over -> Divide operands
            | Operator.Raise -> Power operands
        | Term.Named name -> value place name
        | Term.Call(name, arguments) -> call place name arguments
        | Term.Root(left, right, unknown, conditions) -> root place left right unknown conditions

    and private value (place: Place) (name: Name) : Expr =
        match name.Text, place.Scope.Definitions.TryFind name.Text with
        | x, _ when place.Locals.ContainsKey x -> Variable place.Locals[x]
        | x, _ when place.Scope.Domains.ContainsKey x -> Variable x
        | _, Some definition -> apply place name definition []
        | "pi", _ -> Pi
        | "inf", _ -> Infinity
        | "e", _ when not (place.Scope.Broken.ContainsKey "e") -> Euler
        | _ -> unknownName place name

    and private apply (place: Place) (name: Name) (definition: Definition) (arguments: Term list) : Expr =
        Scope.requireUnbroken place.Scope name.Text
        let f = name.Text

        match List.unzip definition.Parameters with
        | [], _ when arguments.IsEmpty ->
            place.Meter.Add(name.At, definition.Size)
            definition.Body
        | [], _ -> refuse name $"'{f}' has no parameters: write {f}*(...) to multiply, or subs({f}, x, a) for a value"
        | written, _ when written.Length <> arguments.Length ->
            let hint =
                if arguments.Length > written.Length then
                    ", and decimals with a point, not a comma"
                else
                    ""

            let signature = String.concat ", " written
            refuse name $"wrong number of arguments: write {f}({signature}){hint}"
        | _, parameters ->
            let before = place.Meter.Current
            let values = List.zip parameters (List.map (resolve place) arguments)
            refuseOperator name definition values
            let applied = Expressions.substitute values definition.Body
            place.Meter.Current <- before
            place.Meter.Add(name.At, Expressions.sizeUpTo InputLimit.expressionSize applied)
            applied

    /// The place inside an operation on a variable, and that variable's name in the expression.
    and private enter (place: Place) (variable: Name) : Place * string =
        let x = variable.Text

        let isDefinition =
            place.Scope.Definitions.ContainsKey x && not (place.Locals.ContainsKey x)

        if isDefinition || List.contains x Vocabulary.reserved then
            refuse variable $"'{x}' already has a value, so it cannot vary: name a variable here"

        let isParameterName name =
            place.Locals |> Map.exists (fun _ inner -> inner = name)

        let inner =
            place.Locals.TryFind x
            |> Option.defaultWith (fun () -> Expressions.primed isParameterName x)

        { place with
            Locals = place.Locals.Add(x, inner)
        },
        inner

    /// The first argument of an operation. A bound variable needs no declaration, but a mistyped one must be caught.
    and private operand (place: Place) (called: Name) (body: Term) (variable: Name) : Expr * string =
        let inside, x = enter place variable
        let expr = resolve inside body
        let free = Expressions.freeVariables expr

        let isBound =
            match called.Text with
            | "diff"
            | "series" -> false
            | "sum"
            | "integrate" -> free.Contains x || (Spelling.nearest x free).IsNone || called.Text = "sum"
            | _ -> free.Contains x

        if not (isBound || isVariable place variable) then
            unknownName place variable

        if x <> variable.Text && free.Contains variable.Text then
            refuse
                variable
                $"'{variable.Text}' is a parameter here and a variable in a definition: rename the parameter"

        expr, x

    and private call (place: Place) (name: Name) (arguments: Term list) : Expr =
        let over body variable = operand place name body variable
        let plain = resolve place

        match name.Text, arguments with
        | "diff", [ f; Term.Named x ] -> let f, x = over f x in Diff(f, x, 1)
        | "diff", [ f; Term.Named x; n ] ->
            let f, x = over f x in if order name n = 0 then f else Diff(f, x, order name n)
        | "subs", [ f; Term.Named x; a ] -> let f, x = over f x in Subs(f, x, plain a)
        | "limit", [ f; Term.Named x; a ] -> let f, x = over f x in Limit(f, x, plain a)
        | "series", [ f; Term.Named x; a; n ] -> let f, x = over f x in Series(f, x, plain a, order name n)
        | "sum", [ f; Term.Named i; a; b ] -> let f, i = over f i in Sum(f, i, plain a, plain b)
        | "integrate", [ f; Term.Named x; a; b ] -> let f, x = over f x in Integrate(f, x, plain a, plain b)
        | f, _ ->
            match Vocabulary.meaningOf f Vocabulary.functions, Vocabulary.meaningOf f Vocabulary.binders with
            | Some known, _ when arguments.Length = 1 -> Apply(known, plain arguments.Head)
            | Some Ln, _ -> refuse name "the logarithm takes one argument: write ln(x)/ln(b) for the base b"
            | Some _, _ -> refuse name $"{f} takes one argument: write {f}(x)"
            | _, Some usage -> refuse name $"wrong arguments: write {usage}, with a variable in second place"
            | _ when place.Scope.Definitions.ContainsKey f && not (place.Locals.ContainsKey f) ->
                apply place name place.Scope.Definitions[f] arguments
            | _ -> unknownFunction place name

    /// The root takes along what is assumed of its unknown, so that it means the same wherever it is used.
    and private root (place: Place) (left: Term) (right: Term) (unknown: Name) (own: Condition list) : Expr =
        Scope.requireUnbroken place.Scope unknown.Text
        let inside, x = enter place unknown
        let left, right = resolve inside left, resolve inside right

        if not ((Expressions.variablesOf [ left; right ]).Contains x) then
            refuse unknown $"the equation does not hold '{unknown.Text}': name its unknown here"

        let inherited =
            Ties.around [ x ] place.Scope.Ties |> List.filter (Expressions.mentions x)

        let size =
            Expressions.sidesOf inherited
            |> List.sumBy (Expressions.sizeUpTo InputLimit.expressionSize)

        place.Meter.Add(unknown.At, size)

        let declared =
            own
            |> List.choose (function
                | Condition.Declared(name, domain) when name.Text = unknown.Text -> Some domain
                | Condition.Declared(name, _) -> refuse name $"only '{unknown.Text}' can be declared here: use 'for'"
                | Condition.Chain _ -> None)

        let isInteger =
            List.contains Integers declared || place.Scope.Domains.TryFind x = Some Integers

        Solve(left, right, x, (if isInteger then Integers else Reals), inherited @ relationsIn inside own)

    and private relationsIn (place: Place) (conditions: Condition list) : Relation list =
        conditions
        |> List.collect (function
            | Condition.Declared _ -> []
            | Condition.Chain(first, links) ->
                Terms.sides first links
                |> List.map (resolve place)
                |> List.pairwise
                |> List.map2
                    (fun (sign, _) (left, right) ->
                        {
                            Left = left
                            Comparison = sign
                            Right = right
                        })
                    links)

    /// Raises Mistake or Blocked.
    let expression (place: Place) (term: Term) : Expr =
        place.Meter.Current <- 0
        resolve place term

    /// One relation for each comparison. Raises Mistake or Blocked.
    let relations (place: Place) (conditions: Condition list) : Relation list =
        place.Meter.Current <- 0
        relationsIn place conditions
