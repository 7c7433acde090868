/// Terms and statements as LaTeX mathematics, in the part of amsmath that KaTeX knows too.
module internal SpinIceTheory.Symbolic.Latex

open System
open System.Text

/// Names hold only letters, digits and underscores, so nothing in them can act as a command.
let private word (letters: string) : string =
    let spell (c: char) =
        match List.tryFind (fst >> (=) c) Spelling.greek with
        | Some(_, command) -> "{\\" + command + "}"
        | None when Char.IsAsciiLetterOrDigit c -> string c
        | None when c = '_' -> ","
        | None when Char.IsLetter c -> "\\text{" + string c + "}"
        | None -> ""

    if List.exists (snd >> (=) letters) Spelling.greek then
        "\\" + letters + " "
    elif letters.Length > 1 && Seq.forall Char.IsAsciiLetter letters then
        "\\mathrm{" + letters + "}"
    else
        String.collect spell letters

let name (text: string) : string =
    let unprimed = text.TrimEnd '\''
    let underscore = unprimed.IndexOf '_'

    let stem =
        if underscore > 0 then
            unprimed.Substring(0, underscore)
        else
            unprimed.TrimEnd [| '0' .. '9' |]

    let subscript = unprimed.Substring(stem.Length).TrimStart '_'

    match text with
    | "inf" -> "\\infty "
    | _ ->
        word stem
        + (if subscript = "" then "" else "_{" + word subscript + "}")
        + text.Substring unprimed.Length

let private number (digits: bigint) (places: int) : string =
    match (Infix.decimal digits places).Split 'e' with
    | [| "1"; exponent |] -> "10^{" + exponent + "}"
    | [| mantissa; exponent |] -> mantissa + " \\times 10^{" + exponent + "}"
    | plain -> plain[0]

let private comparison (sign: Comparison) : string =
    match sign with
    | NotEqual -> " \\ne "
    | LessOrEqual -> " \\le "
    | GreaterOrEqual -> " \\ge "
    | other -> " " + Vocabulary.wordFor other Vocabulary.comparisons + " "

/// A large operator reaches over everything to its right.
let private isOperator (term: Term) : bool =
    match term with
    | Term.Call({ Text = "sum" | "integrate" | "limit" }, _) -> true
    | Term.Call({ Text = "diff" }, Term.Named _ :: _) -> false
    | Term.Call({ Text = "diff" }, _) -> true
    | _ -> false

let rec private startsWithNumber (term: Term) : bool =
    match term with
    | Term.Literal _ -> true
    | Term.Binary(Operator.Over, left, _) -> startsWithNumber left
    | Term.Binary(_, left, _) -> Infix.rank left >= Infix.rank term && startsWithNumber left
    | _ -> false

let rec private endsWithOperator (term: Term) : bool =
    match term with
    | Term.Binary(Operator.Times, _, last)
    | Term.Negative last -> endsWithOperator last
    | _ -> isOperator term

/// Whether a term is low and short enough to stand in an exponent.
let rec private fitsExponent (term: Term) : bool =
    match term with
    | Term.Literal _
    | Term.Named _ -> true
    | Term.Negative operand -> fitsExponent operand
    | Term.Binary(_, left, right) -> fitsExponent left && fitsExponent right
    | _ -> false

/// `isSmall` holds in exponents and bounds, where a slash reads better than a stacked fraction.
type private Writer(hasNameE: bool) =
    let text = StringBuilder()
    let put (part: string) = text.Append part |> ignore

    let rec between (opening: string) isSmall term (closing: string) =
        put opening
        emit isSmall term
        put closing

    and bracketedIf needed isSmall term =
        if needed then
            between "\\left(" isSmall term "\\right)"
        else
            emit isSmall term

    and operandOf term =
        bracketedIf (Infix.rank term < 2 || Infix.startsWithMinus term) false term

    and emit (isSmall: bool) (term: Term) : unit =
        match term with
        | Term.Literal(digits, places) -> put (number digits places)
        | Term.Named named -> put (name named.Text)
        | Term.Negative operand ->
            put "-"
            bracketedIf (Infix.rank operand < 2 || Infix.startsWithMinus operand) isSmall operand
        | Term.Binary(operator, left, right) -> binary isSmall operator left right
        | Term.Call(called, arguments) -> call isSmall called.Text arguments
        | Term.Root(left, right, unknown, conditions) ->
            put ("\\operatorname*{root}_{" + name unknown.Text + "}\\left[")
            chain left [ Equal, right ]

            for each in conditions do
                put ",\\ "
                condition each

            put "\\right]"

    and binary isSmall operator left right =
        let isLoose term =
            Infix.rank term < 2 || Infix.startsWithMinus term

        match operator, left with
        | (Operator.Plus | Operator.Minus), _ ->
            emit isSmall left
            put (if operator = Operator.Plus then " + " else " - ")
            bracketedIf (isLoose right) isSmall right
        | Operator.Times, _ ->
            let isSlash =
                function
                | Term.Binary(Operator.Over, _, _) -> isSmall
                | _ -> false

            bracketedIf (Infix.rank left < 2 || endsWithOperator left || isSlash left) isSmall left

            put (
                if startsWithNumber right && not (isLoose right) then
                    " \\cdot "
                else
                    "\\,"
            )

            bracketedIf (isLoose right) isSmall right
        | Operator.Over, _ when isSmall ->
            bracketedIf (Infix.rank left < 2 || endsWithOperator left) true left
            put "/"
            bracketedIf (Infix.rank right < 4) true right
        | Operator.Over, Term.Negative numerator ->
            put "-"
            binary isSmall operator numerator right
        | Operator.Over, _ ->
            between "\\frac{" false left "}"
            between "{" false right "}"
        | Operator.Raise,
          Term.Call({
                        Text = "sinh" | "cosh" | "tanh" | "ln" as f
                    },
                    [ x ]) when right.IsLiteral ->
            between ("\\" + f + "^{") true right "}"
            between "\\mathopen{}\\left(" isSmall x "\\right)\\mathclose{}"
        | Operator.Raise, _ ->
            let isPlain =
                match left with
                | Term.Literal(digits, places) -> not ((number digits places).Contains '^')
                | Term.Named named -> not (named.Text.EndsWith '\'')
                | Term.Call(called, _) -> called.Text = "abs" || not (List.contains called.Text Vocabulary.callable)
                | _ -> false

            bracketedIf (not isPlain) isSmall left
            between "^{" true right "}"

    and call isSmall called arguments =
        match called, arguments with
        | "sqrt", [ x ] -> between "\\sqrt{" isSmall x "}"
        | "abs", [ x ] -> between "\\left|" isSmall x "\\right|"
        | "exp", [ x ] when fitsExponent x && not hasNameE -> between "e^{" true x "}"
        | "diff", f :: x :: order ->
            let raised () =
                order |> List.iter (fun n -> between "^{" true n "}")

            put "\\frac{\\partial"
            raised ()

            if f.IsNamed then
                between " " false f ""

            between "}{\\partial {" false x "}"
            raised ()
            put "}"

            if not f.IsNamed then
                bracketedIf (Infix.rank f < 4) false f
        | "subs", [ f; x; a ] ->
            put "\\left."
            bracketedIf (Infix.rank f < 4) isSmall f
            between "\\right|_{" true x " = "
            between "" true a "}"
        | "limit", [ f; x; a ] ->
            between "\\lim_{" true x " \\to "
            between "" true a "} "
            operandOf f
        | "series", [ f; x; a; n ] ->
            between "\\left[" isSmall f "\\right]"
            between "_{" true x " \\to "
            between "" true a "}"
            between "^{\\text{order }" true n "}"
        | "sum", [ f; i; a; b ] ->
            between "\\sum_{" true i " = "
            between "" true a "}"
            between "^{" true b "} "
            operandOf f
        | "integrate", [ f; x; a; b ] ->
            between "\\int_{" true a "}"
            between "^{" true b "} "
            operandOf f
            between "\\,\\mathrm{d}" false x ""
        | _ ->
            match called with
            | "atanh" -> put "\\operatorname{artanh}"
            | "exp"
            | "ln"
            | "sinh"
            | "cosh"
            | "tanh" -> put ("\\" + called)
            | _ -> put (name called)

            put "\\mathopen{}\\left("

            arguments
            |> List.iteri (fun index argument -> between (if index = 0 then "" else ", ") isSmall argument "")

            put "\\right)\\mathclose{}"

    and chain first links =
        emit false first

        for sign, term in links do
            between (comparison sign) false term ""

    and condition written =
        match written with
        | Condition.Declared(x, domain) ->
            put (name x.Text + " \\in \\mathbb{" + (if domain = Integers then "Z}" else "R}"))
        | Condition.Chain(first, links) -> chain first links

    member _.Condition(written: Condition) : string =
        condition written
        text.ToString()

let private condition (written: Condition) : string =
    Writer(Terms.namesInCondition written |> List.exists (fun used -> used.Text = "e")).Condition written

let term (written: Term) : string =
    condition (Condition.Chain(written, []))

let expression (expr: Expr) : string = term (Notation.term expr)

/// `derived` is what a `show` came to. Empty for a statement that holds no mathematics.
let statement (form: Form) (derived: Derived option) : string =
    let listed conditions =
        conditions |> List.map condition |> String.concat ",\\quad "

    let provided (conditions: Condition list) =
        if conditions.IsEmpty then
            ""
        else
            " \\qquad \\allowbreak \\text{for } " + listed conditions

    match form, derived with
    | Form.Assume conditions, _ -> listed conditions
    | Form.Let(defined, [], body, conditions), _ -> name defined.Text + " := " + term body + provided conditions
    | Form.Let(defined, parameters, body, conditions), _ ->
        term (Term.Call(defined, List.map Term.Named parameters))
        + " := "
        + term body
        + provided conditions
    | Form.Show(shown, conditions), None -> term shown + provided conditions
    | Form.Show(shown, conditions), Some derived ->
        term shown
        + " = "
        + expression derived.Form
        + provided (conditions @ List.map Notation.condition derived.Conditions)
    | Form.Claim(_, Assertion.Chain(first, links), conditions), _ ->
        condition (Condition.Chain(first, links)) + provided conditions
    | Form.Claim(_, Assertion.Rounds(value, digits, places), conditions), _ ->
        term value + " \\approx " + number digits places + provided conditions
    | (Form.Use _ | Form.Unreadable _), _ -> ""
