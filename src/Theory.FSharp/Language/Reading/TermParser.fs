namespace SpinIceTheory.Symbolic

/// A place in the tokens of one statement, the last of which is Lexeme.End.
type internal Cursor(text: string, tokens: Token array) =
    let mutable index = 0
    let mutable depth = 0

    member _.Token: Token = tokens[index]
    member _.Previous: Token = tokens[max 0 (index - 1)]
    member _.Next: Token = tokens[min (index + 1) (tokens.Length - 1)]

    member _.Advance() : unit =
        index <- min (index + 1) (tokens.Length - 1)

    member _.Spell(token: Token) : string =
        let longest = 40
        text.Substring(token.Start, min longest (token.Stop - token.Start))

    /// Steps over the symbol, if it is next.
    member this.Skip(symbol: string) : bool =
        match this.Token.Lexeme with
        | Lexeme.Symbol found when found = symbol ->
            this.Advance()
            true
        | _ -> false

    /// Refuses the last comma read, or the one that is next, if digits touch it on both sides.
    member this.RefuseDecimalComma() : unit =
        let isComma i = tokens[i].Lexeme = Lexeme.Symbol ","

        match List.tryFind isComma [ index .. -1 .. max 1 (index - 8) ] with
        | Some i when tokens[i - 1].Lexeme.IsNumber && tokens[i + 1].Lexeme.IsNumber ->
            if tokens[i - 1].Stop + 1 = tokens[i + 1].Start then
                let whole, fraction = this.Spell tokens[i - 1], this.Spell tokens[i + 1]

                let message =
                    $"'{whole},{fraction}' looks like a decimal comma: write {whole}.{fraction}"

                raise (Mistake(tokens[i].Start, message))
        | _ -> ()

    member this.Expected<'Result>(what: string) : 'Result =
        let message =
            match this.Token.Lexeme with
            | Lexeme.Invalid message -> message
            | Lexeme.End -> $"the statement ends where {what} should follow"
            | found ->
                if found = Lexeme.Symbol "," then
                    this.RefuseDecimalComma()

                $"expected {what}, not '{this.Spell this.Token}'"

        raise (Mistake(this.Token.Start, message))

    member this.Nested(read: unit -> Term) : Term =
        depth <- depth + 1

        if depth > InputLimit.nesting then
            let message =
                $"this is nested past the limit of {InputLimit.nesting} levels: name its parts with let"

            raise (Mistake(this.Token.Start, message))

        let term = read ()
        depth <- depth - 1
        term

/// Expressions and conditions, by recursive descent.
module internal TermParser =
    let name (what: string) (cursor: Cursor) : Name =
        match cursor.Token.Lexeme with
        | Lexeme.Word text when not (List.contains text Vocabulary.reserved) ->
            cursor.Advance()

            {
                Text = text
                At = cursor.Previous.Start
            }
        | _ -> cursor.Expected what

    let separated (item: Cursor -> 'Item) (cursor: Cursor) : 'Item list =
        [
            item cursor
            while cursor.Skip "," do
                item cursor
        ]

    let close (opening: Token) (cursor: Cursor) : unit =
        if cursor.Token.Lexeme.IsEnd then
            raise (Mistake(opening.Start, "this bracket is never closed: add ')'"))
        elif not (cursor.Skip ")") then
            cursor.Expected "an operator or ')'"

    let private domainWord (token: Token) : Domain option =
        match token.Lexeme with
        | Lexeme.Word "real" -> Some Reals
        | Lexeme.Word "integer" -> Some Integers
        | _ -> None

    /// 1/2x means different things to different readers, so a product needs its sign.
    let private refuseJuxtaposition (cursor: Cursor) : unit =
        match cursor.Token.Lexeme with
        | Lexeme.Word("for" | "and" | "real" | "integer") -> ()
        | Lexeme.Word _
        | Lexeme.Number _
        | Lexeme.Symbol("(" | "√") ->
            let left, right = cursor.Spell cursor.Previous, cursor.Spell cursor.Token

            let message =
                if List.contains left Vocabulary.callable then
                    $"a function needs brackets: write {left}({right})"
                elif List.contains right [ "if"; "where"; "when"; "with"; "assuming" ] then
                    $"conditions follow the word 'for', not '{right}'"
                elif List.contains right [ "positive"; "negative"; "in"; "is" ] then
                    $"'{right}' is no condition: write {left} > 0, {left} < 0, {left} real or {left} integer"
                else
                    $"missing operator between '{left}' and '{right}': multiplication needs *, as in {left}*{right}"

            raise (Mistake(cursor.Token.Start, message))
        | _ -> ()

    let private leftToRight (operators: (string * Operator) list) (operand: Cursor -> Term) (cursor: Cursor) : Term =
        let rec extend left =
            match operators |> List.tryFind (fun (symbol, _) -> cursor.Skip symbol) with
            | Some(_, operator) -> extend (Term.Binary(operator, left, operand cursor))
            | None -> left

        extend (operand cursor)

    let rec term (cursor: Cursor) : Term =
        leftToRight [ "+", Operator.Plus; "-", Operator.Minus ] product cursor

    and private product (cursor: Cursor) : Term =
        leftToRight [ "*", Operator.Times; "/", Operator.Over ] signed cursor

    and private signed (cursor: Cursor) : Term =
        cursor.Nested(fun () ->
            if cursor.Skip "-" then Term.Negative(signed cursor)
            elif cursor.Skip "+" then signed cursor
            else power cursor)

    and private power (cursor: Cursor) : Term =
        let finish result =
            if cursor.Token.Lexeme.IsRaised || cursor.Token.Lexeme = Lexeme.Symbol "^" then
                raise (Mistake(cursor.Token.Start, "it is ambiguous what this power applies to: add brackets"))

            refuseJuxtaposition cursor
            result

        if cursor.Skip "√" then
            finish (
                Term.Call(
                    {
                        Text = "sqrt"
                        At = cursor.Previous.Start
                    },
                    [ atom cursor ]
                )
            )
        else
            let basis = atom cursor

            match cursor.Token.Lexeme with
            | Lexeme.Raised exponent ->
                cursor.Advance()
                let size = Term.Literal(abs exponent, 0)
                finish (Term.Binary(Operator.Raise, basis, (if exponent.Sign < 0 then Term.Negative size else size)))
            | _ when cursor.Skip "^" -> Term.Binary(Operator.Raise, basis, signed cursor)
            | _ -> finish basis

    and private atom (cursor: Cursor) : Term =
        let token = cursor.Token

        match token.Lexeme with
        | Lexeme.Number(digits, places) ->
            cursor.Advance()
            Term.Literal(digits, places)
        | Lexeme.Word text when text <> "for" && text <> "and" ->
            cursor.Advance()
            let opening = cursor.Token

            if cursor.Skip "(" then
                let called =
                    {
                        Text = (if text = "log" then "ln" else text)
                        At = token.Start
                    }

                let call =
                    if text = "solve" then
                        root cursor
                    else
                        arguments called cursor

                close opening cursor
                call
            else
                Term.Named { Text = text; At = token.Start }
        | _ when cursor.Skip "(" ->
            let inner = term cursor
            close token cursor
            inner
        | _ -> cursor.Expected "a number, a name or '('"

    and private arguments (called: Name) (cursor: Cursor) : Term =
        let given = separated term cursor

        let most =
            match called.Text with
            | "diff"
            | "subs"
            | "limit" -> 3
            | "series"
            | "sum"
            | "integrate" -> 4
            | other when List.contains other Vocabulary.callable -> 1
            | _ -> given.Length

        if given.Length > most then
            cursor.RefuseDecimalComma()

        Term.Call(called, given)

    and private root (cursor: Cursor) : Term =
        let left = term cursor

        let right =
            if cursor.Skip "=" then
                term cursor
            else
                cursor.Expected "'=', as in solve(x^2 = 2, x)"

        if not (cursor.Skip ",") then
            cursor.Expected "',' and the unknown, as in solve(x^2 = 2, x)"

        if cursor.Token.Lexeme.IsNumber then
            cursor.RefuseDecimalComma()

        let unknown = name "the unknown" cursor
        Term.Root(left, right, unknown, (if cursor.Skip "," then conditions cursor else []))

    /// The comparisons that follow a first term, if any.
    and links (cursor: Cursor) : (Comparison * Term) list =
        let rec extend found =
            match Vocabulary.comparisons |> List.tryFind (fun (symbol, _) -> cursor.Skip symbol) with
            | Some(_, comparison) -> extend ((comparison, term cursor) :: found)
            | None -> List.rev found

        extend []

    and private condition (cursor: Cursor) : Condition =
        match domainWord cursor.Next with
        | Some domain when cursor.Token.Lexeme.IsWord ->
            let declared = name "a variable" cursor
            cursor.Advance()
            Condition.Declared(declared, domain)
        | _ ->
            let first = term cursor

            match links cursor, first with
            | [], Term.Named bare when not cursor.Token.Lexeme.IsInvalid ->
                let x = bare.Text
                raise (Mistake(bare.At, $"each variable needs its own condition, such as {x} > 0 or {x} real"))
            | [], _ ->
                cursor.RefuseDecimalComma()
                cursor.Expected "a comparison such as > 0"
            | found, _ -> Condition.Chain(first, found)

    and conditions (cursor: Cursor) : Condition list =
        [
            yield! separated condition cursor
            while cursor.Token.Lexeme = Lexeme.Word "and" do
                cursor.Advance()
                yield! separated condition cursor
        ]
