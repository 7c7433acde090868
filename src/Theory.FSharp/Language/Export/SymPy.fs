/// A derivation as a Python module that builds its definitions and a list of its claims. Nothing is evaluated.
module internal SpinIceTheory.Symbolic.SymPy

open SpinIceTheory.Symbolic.Foreign

let private reserved: string =
    "False None True and as assert async await break class continue def del elif else except finally for from global "
    + "if import in is lambda nonlocal not or pass raise return try while with yield sp claims At Root Series"

let private dialect: Dialect = { Infix.plain with PowerSign = "**" }

/// Operations that SymPy cannot hold unevaluated. Its own Subs fails when two of them nest with the same value.
let private helperClasses (exprs: Expr list) : string list =
    let helper (isUsed: Expr -> bool) (name: string) (arguments: string) (meaning: string) (result: string) =
        [
            if List.exists (Expressions.exists isUsed) exprs then
                $"\nclass {name}(sp.Expr):"
                $"    \"\"\"{name}({arguments}): {meaning}.\"\"\""
                "    is_commutative = True\n"
                "    def doit(self, **hints):"
                $"        {arguments} = self.args"
                $"        return {result}\n"
        ]

    let roots =
        "sp.Piecewise(*[(root, condition.subs(x, root).doit()) for root in sp.solve(f.doit(), x)])"

    let series = "sp.series(f.doit(), x, a.doit(), n + 1).removeO()"

    helper _.IsSubs "At" "f, x, a" "the value of f at x = a" "f.doit().subs(x, a.doit())"
    @ helper _.IsSolve "Root" "f, x, condition" "the x at which f is zero and the condition holds" roots
    @ helper _.IsSeries "Series" "f, x, a, n" "the expansion of f about x = a through order n" series

type private Translator(names: ForeignNames, abbreviation: Expr -> Definition option, scope: Scope) =
    let call name arguments = Some(Notation.call name arguments)
    let variable x = Terms.named (names.Variable x)
    let tuple = Notation.call ""

    let rec term expr = Notation.arithmetic spell expr

    /// Python would divide two of its own integers in floating point.
    and symbolic expr =
        match term expr with
        | Term.Literal _
        | Term.Negative(Term.Literal _) as number -> Notation.call "sp.S" [ number ]
        | other -> other

    and spell expr =
        let binary operator left right =
            match term right with
            | Term.Literal _
            | Term.Negative(Term.Literal _) as number -> Some(Term.Binary(operator, symbolic left, number))
            | other -> Some(Term.Binary(operator, term left, other))

        match abbreviation expr, expr with
        | Some definition, _ -> Some(Terms.named (names.Definition definition.Name))
        | _, Number(digits, places) ->
            if places = 0 then
                None
            else
                Some(term (exact digits places))
        | _, Negate(Negate _ as operand) -> Some(Term.Negative(symbolic operand))
        | _, Negate _ -> None
        | _, Add(a, b) -> binary Operator.Plus a b
        | _, Subtract(a, b) -> binary Operator.Minus a b
        | _, Multiply(a, b) -> binary Operator.Times a b
        | _, Divide(a, b) -> binary Operator.Over a b
        | _, Power(a, b) -> binary Operator.Raise a b
        | _, Pi -> Some(Terms.named "sp.pi")
        | _, Euler -> Some(Terms.named "sp.E")
        | _, Infinity -> Some(Terms.named "sp.oo")
        | _, Variable x -> Some(variable x)
        | _, Apply(Ln, a) -> call "sp.log" [ term a ]
        | _, Apply(Abs, a) -> call "sp.Abs" [ term a ]
        | _, Apply(f, a) -> call ("sp." + Vocabulary.wordFor f Vocabulary.functions) [ term a ]
        | _, Diff(f, x, order) -> call "sp.Derivative" [ term f; variable x; Notation.whole order ]
        | _, Subs(f, x, a) -> call "At" [ symbolic f; variable x; symbolic a ]
        | _, Limit(f, x, a) ->
            let side =
                match approach scope x a with
                | Approach.FromAbove -> "\"+\""
                | Approach.FromBelow -> "\"-\""
                | Approach.BothSides -> "\"+-\""

            call "sp.Limit" [ term f; variable x; term a; Terms.named side ]
        | _, Series(f, x, a, order) ->
            call "Series" [ symbolic f; variable x; symbolic a; symbolic (Number(bigint order, 0)) ]
        | _, Sum(f, i, a, b) -> call "sp.Sum" [ term f; tuple [ variable i; term a; term b ] ]
        | _, Integrate(f, x, a, b) -> call "sp.Integral" [ term f; tuple [ variable x; term a; term b ] ]
        | _, Solve(left, right, x, domain, conditions) ->
            let isWhole = Notation.call "sp.Contains" [ variable x; Terms.named "sp.Integers" ]

            let all =
                (if domain = Integers then [ isWhole ] else []) @ List.map relation conditions

            call "Root" [ term (Subtract(left, right)); variable x; Notation.call "sp.And" all ]

    and relation (written: Relation) =
        let name =
            match written.Comparison with
            | Equal -> "sp.Eq"
            | NotEqual -> "sp.Ne"
            | Less -> "sp.Lt"
            | LessOrEqual -> "sp.Le"
            | Greater -> "sp.Gt"
            | GreaterOrEqual -> "sp.Ge"

        Notation.call name [ term written.Left; term written.Right; Terms.named "evaluate=False" ]

    member _.Expression(expr: Expr) : string = Infix.write dialect (symbolic expr)

    member _.Relations(relations: Relation list) : string =
        "[" + commas (List.map (relation >> Infix.write dialect) relations) + "]"

/// SymPy simplifies by what a symbol says of itself, so a symbol is positive only if it is so in every use.
let private symbols
    (names: ForeignNames)
    (definitions: Definition list)
    (claims: ForeignClaim list)
    (exprs: Expr list)
    =
    let roaming =
        System.Collections.Generic.HashSet(definitions |> Seq.collect _.Parameters |> Seq.map snd)

    let rec visit expr =
        match expr with
        | Subs(_, _, Number(digits, _)) when digits.Sign > 0 -> ()
        | Subs(_, x, _)
        | Sum(_, x, _, _)
        | Integrate(_, x, _, _)
        | Solve(_, _, x, _, _) -> roaming.Add x |> ignore
        | _ -> ()

        List.iter visit (Expressions.children expr)

    List.iter visit exprs
    let scopes = List.map _.Setting definitions @ List.map _.Within claims

    [
        for x in Seq.sort (Expressions.namesIn exprs |> Seq.append roaming |> Seq.distinct) do
            let isPositive =
                {
                    Left = Variable x
                    Comparison = Greater
                    Right = Number(0I, 0)
                }

            let knowing = scopes |> List.filter _.Domains.ContainsKey(x)

            let isAlways =
                not (roaming.Contains x || knowing.IsEmpty)
                && knowing |> List.forall _.Assumed.Contains(isPositive)

            let kind = if isAlways then "positive" else "real"
            $"{names.Variable x} = sp.Symbol(\"{names.Variable x}\", {kind}=True)"
    ]

let export (document: Document) : string =
    let names =
        ForeignNames(reserved, fun name attempt -> name + String.replicate attempt "_")

    let abbreviation = abbreviations document
    let definitions = List.rev document.Final.Defined
    let claims = claims document

    let exprs =
        List.map _.Body definitions
        @ Expressions.sidesOf (claims |> List.collect (fun c -> c.Asserted @ c.Given))

    let listed variables =
        "[" + commas (List.map names.Variable variables) + "]"

    String.concat
        "\n"
        [
            "# Exported by spinice. Call .doit() on an expression to carry out its calculus."
            "import sympy as sp\n"
            yield! helperClasses exprs
            ""
            yield! symbols names definitions claims exprs
            ""
            for definition in definitions do
                let others = abbreviation >> Option.filter ((<>) definition)
                let body = Translator(names, others, definition.Setting).Expression definition.Body

                let parameters =
                    definition.Parameters |> List.map (fun (_, x) -> names.Variable x + ",")

                let value =
                    if parameters.IsEmpty then
                        body
                    else
                        "sp.Lambda((" + String.concat " " parameters + "), " + body + ")"

                names.Definition definition.Name + " = " + value
            ""
            "claims = ["
            for claim in claims do
                let translator = Translator(names, abbreviation, claim.Within)
                "    {"
                "        \"name\": " + quote "\\u" claim.Heading.Name.Text + ","
                "        \"label\": " + quote "\\u" claim.Heading.Label + ","
                $"        \"line\": {claim.Line},"
                $"        \"expected\": \"{claim.Expected}\","
                $"        \"variables\": {listed claim.Unknowns},"
                $"        \"integers\": {listed claim.WholeNumbers},"
                $"        \"assumptions\": {translator.Relations claim.Given},"
                $"        \"relations\": {translator.Relations claim.Asserted},"
                "    },"
            "]\n"
        ]
