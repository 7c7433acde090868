/// What `assume`, `for` and `let` do to a scope. Each function raises Mistake or Blocked.
module internal SpinIceTheory.Symbolic.Declarations

/// A condition declares the names in it that mean nothing yet. `e` is a variable in e > 0, but the constant in x > e.
let private declaredBy (place: Place) (condition: Condition) : (string * Domain) list =
    let hasValue (name: Name) =
        place.Scope.Definitions.ContainsKey name.Text
        && not (place.Locals.ContainsKey name.Text)

    let inner (name: Name) =
        place.Locals.TryFind name.Text |> Option.defaultValue name.Text

    match condition with
    | Condition.Declared(name, _) when hasValue name ->
        raise (Mistake(name.At, $"'{name.Text}' is a definition, so it cannot be declared: choose another name"))
    | Condition.Declared(name, domain) -> [ inner name, domain ]
    | Condition.Chain(first, links) ->
        let sides = Terms.sides first links

        let names =
            List.collect Terms.freeNames sides
            |> List.filter (fun name -> not (List.contains name.Text Vocabulary.reserved))

        let isAboutE = names.Length = 1 && List.contains (Term.Named names.Head) sides

        names
        |> List.filter (fun name -> not (hasValue name) && (name.Text <> "e" || isAboutE))
        |> List.map (fun name -> inner name, Reals)

let assume (conditions: Condition list) (place: Place) : Place =
    let declare scope (name, domain) = Scope.declare name domain scope

    let declared =
        { place with
            Scope = conditions |> List.collect (declaredBy place) |> List.fold declare place.Scope
        }

    { declared with
        Scope = Resolver.relations declared conditions |> List.fold Scope.assume declared.Scope
    }

/// Every variable of a claim, also one inside a definition, must be soundly declared where the claim stands.
let requireDeclared (offset: int) (scope: Scope) (exprs: Expr list) : unit =
    if not scope.Broken.IsEmpty then
        Seq.iter (Scope.requireUnbroken scope) (Expressions.namesIn exprs)

    for x in Expressions.variablesOf exprs do
        if not (scope.Domains.ContainsKey x) then
            let message =
                $"a definition here depends on '{x}', which was declared only for it: add 'for {x} real'"

            raise (Mistake(offset, message))

/// The `for` of a definition may choose the side of a limit. That limit gets a variable of its own, which stays in
/// the scope with those conditions, so that the definition means the same wherever it is used.
let private keepSides (name: Name) (setting: Scope) (scope: Scope) (body: Expr) : Scope * Expr =
    let added = setting.Assumptions |> List.takeWhile (scope.Assumed.Contains >> not)

    let extended = ref scope

    let rec visit expr =
        match Expressions.mapChildren visit expr with
        | Limit(f, x, point) when List.exists (Expressions.mentions x) added ->
            let conditions =
                Ties.around [ x ] setting.Ties |> List.filter (Expressions.mentions x)

            if Expressions.variablesOf (Expressions.sidesOf conditions) <> Set.singleton x then
                raise (Mistake(name.At, $"the side of this limit depends on more than '{x}': state it with assume"))

            let own = Expressions.primed scope.Domains.ContainsKey $"{x}_{name.Text}"
            let rename = Expressions.substitute [ x, Variable own ]
            let declared = Scope.declare own setting.Domains[x] extended.Value

            extended.Value <-
                conditions
                |> List.map (Expressions.mapRelation rename)
                |> List.fold Scope.assume declared

            Limit(rename f, own, point)
        | other -> other

    let visited =
        if not added.IsEmpty && Expressions.exists _.IsLimit body then
            visit body
        else
            body

    extended.Value, visited

/// Parameters hide variables of the same name, but not inside the definitions that the body uses.
let define (name: Name) (parameters: Name list) (body: Term) (conditions: Condition list) (place: Place) : Scope =
    let scope = place.Scope
    let written = parameters |> List.map _.Text

    if not parameters.IsEmpty && List.contains name.Text ("log" :: Vocabulary.callable) then
        raise (Mistake(name.At, $"'{name.Text}' is a built-in function: choose another name"))

    let addParameter (locals: Map<string, string>) (parameter: Name) =
        if locals.ContainsKey parameter.Text then
            raise (Mistake(parameter.At, $"'{parameter.Text}' is a parameter twice: rename one"))

        let isTaken x =
            scope.Domains.ContainsKey x
            || scope.Borrowed.Contains x
            || (x <> parameter.Text && (List.contains x written || Seq.contains x locals.Values))

        locals.Add(parameter.Text, Expressions.primed isTaken parameter.Text)

    let locals = List.fold addParameter Map.empty parameters
    let inner = written |> List.map (fun parameter -> locals[parameter])

    let withParameters =
        List.fold (fun scope x -> Scope.declare x Reals scope) scope inner

    let inside =
        assume
            conditions
            { place with
                Scope = withParameters
                Locals = locals
            }

    let resolved = Resolver.expression inside body
    let size = Expressions.sizeUpTo InputLimit.expressionSize resolved
    let extended, expr = keepSides name inside.Scope scope resolved
    let free = Expressions.freeVariables expr

    for parameter in parameters do
        if free.Contains parameter.Text && not (free.Contains locals[parameter.Text]) then
            let x = parameter.Text
            raise (Mistake(parameter.At, $"this parameter does not reach the '{x}' in other definitions: use subs"))

    let ownVariables =
        extended.Declared |> List.takeWhile (scope.Domains.ContainsKey >> not)

    let withOwn =
        List.fold (fun all x -> Scope.declare x extended.Domains[x] all) inside.Scope ownVariables

    let isOwn relation =
        ownVariables |> List.exists (fun x -> Expressions.mentions x relation)

    let borrowed =
        free - Set.ofList inner |> Set.filter (scope.Domains.ContainsKey >> not)

    {
        Name = name.Text
        Parameters = List.zip written inner
        Body = expr
        Size = size
        Setting = extended.Assumptions |> List.takeWhile isOwn |> List.fold Scope.assume withOwn
    }
    |> Scope.define
        name.At
        { extended with
            Borrowed = scope.Borrowed + borrowed
        }
