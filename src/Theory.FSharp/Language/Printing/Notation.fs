/// From expressions back to the terms of the language.
module internal SpinIceTheory.Symbolic.Notation

let call (name: string) (arguments: Term list) : Term =
    Term.Call({ Text = name; At = 0 }, arguments)

let whole (number: int) : Term = Term.Literal(bigint number, 0)

/// Arithmetic is alike in every notation. `other` spells each node that is not, or that it wants to spell itself.
let rec arithmetic (other: Expr -> Term option) (expr: Expr) : Term =
    let binary operator left right =
        Term.Binary(operator, arithmetic other left, arithmetic other right)

    match other expr, expr with
    | Some term, _ -> term
    | _, Number(digits, places) when digits.Sign < 0 -> Term.Negative(arithmetic other (Number(-digits, places)))
    | _, Number(digits, places) -> Term.Literal(digits, places)
    | _, Negate operand -> Term.Negative(arithmetic other operand)
    | _, Add(left, right) -> binary Operator.Plus left right
    | _, Subtract(left, right) -> binary Operator.Minus left right
    | _, Multiply(left, right) -> binary Operator.Times left right
    | _, Divide(left, right) -> binary Operator.Over left right
    | _, Power(left, right) -> binary Operator.Raise left right
    | _ -> invalidOp "A notation must spell every node that is not arithmetic."

let private translate (isEDeclared: bool) : Expr -> Term =
    let rec term expr = arithmetic spell expr

    and over name body x rest =
        Some(call name (term body :: Terms.named x :: rest))

    and spell expr =
        match expr with
        | Pi -> Some(Terms.named "pi")
        | Euler ->
            Some(
                if isEDeclared then
                    call "exp" [ whole 1 ]
                else
                    Terms.named "e"
            )
        | Infinity -> Some(Terms.named "inf")
        | Variable name -> Some(Terms.named name)
        | Apply(f, operand) -> Some(call (Vocabulary.wordFor f Vocabulary.functions) [ term operand ])
        | Diff(f, x, order) -> over "diff" f x (if order = 1 then [] else [ whole order ])
        | Subs(f, x, a) -> over "subs" f x [ term a ]
        | Limit(f, x, a) -> over "limit" f x [ term a ]
        | Series(f, x, a, order) -> over "series" f x [ term a; whole order ]
        | Sum(f, i, a, b) -> over "sum" f i [ term a; term b ]
        | Integrate(f, x, a, b) -> over "integrate" f x [ term a; term b ]
        | Solve(left, right, x, domain, relations) ->
            let unknown: Name = { Text = x; At = 0 }

            let declared =
                if domain = Integers then
                    [ Condition.Declared(unknown, Integers) ]
                else
                    []

            let chains =
                relations
                |> List.map (fun r -> Condition.Chain(term r.Left, [ r.Comparison, term r.Right ]))

            Some(Term.Root(term left, term right, unknown, declared @ chains))
        | _ -> None

    term

let term (expr: Expr) : Term =
    translate ((Expressions.namesIn [ expr ]).Contains "e") expr

/// Text that reads back as the same expression.
let text (expr: Expr) : string = Infix.write Infix.plain (term expr)

let condition (relation: Relation) : Condition =
    Condition.Chain(term relation.Left, [ relation.Comparison, term relation.Right ])

let relationText (relation: Relation) : string = Infix.condition (condition relation)

/// Drops the brackets that a person would drop: -(a*b) becomes -a*b, and a*(b*c) becomes a*b*c.
let rec tidy (expr: Expr) : Expr =
    let rec negate expr =
        match expr with
        | Multiply(left, right) -> Multiply(negate left, right)
        | Divide(left, right) -> Divide(negate left, right)
        | other -> Negate other

    let rec multiply left right =
        match right with
        | Multiply(first, last) -> Multiply(multiply left first, last)
        | _ -> Multiply(left, right)

    match Expressions.mapChildren tidy expr with
    | Negate operand -> negate operand
    | Multiply(left, right) -> multiply left right
    | other -> other
