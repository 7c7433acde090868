/// From text to statements. A statement that cannot be read becomes Form.Unreadable, and the next one is read anew.
module internal SpinIceTheory.Symbolic.Parser

open SpinIceTheory.Symbolic.Markdown

let private cursorOver (text: string) (tokens: Token list) (start: int) : Cursor =
    let stop = List.tryLast tokens |> Option.map _.Stop |> Option.defaultValue start

    Cursor(
        text,
        Array.ofList (
            tokens
            @ [
                {
                    Lexeme = Lexeme.End
                    Start = stop
                    Stop = stop
                }
            ]
        )
    )

let private readAll (read: Cursor -> 'Result) (text: string) (tokens: Token list) : 'Result =
    let cursor = cursorOver text tokens 0

    // A long run of brackets is better described by the limit on nesting, so that one gets the first word.
    let refuseLength () =
        let message =
            $"this statement is past the limit of {InputLimit.statementTokens} symbols: split it with let"

        raise (Mistake(tokens.Head.Start, message))

    let isTooLong = tokens.Length > InputLimit.statementTokens

    try
        let result = read cursor

        if isTooLong then
            refuseLength ()
        elif cursor.Token.Lexeme.IsEnd then
            result
        elif cursor.Token.Lexeme = Lexeme.Symbol ")" then
            raise (Mistake(cursor.Token.Start, "this bracket closes nothing: remove it, or add '(' before"))
        else
            cursor.Expected "an operator or the end of the statement"
    with Mistake _ when isTooLong && cursor.Next.Lexeme.IsEnd ->
        refuseLength ()

let private forClause (cursor: Cursor) : Condition list =
    if cursor.Token.Lexeme = Lexeme.Word "for" then
        cursor.Advance()
        TermParser.conditions cursor
    else
        []

let private quoted (cursor: Cursor) : Name option =
    match cursor.Token.Lexeme with
    | Lexeme.Quoted text ->
        cursor.Advance()

        Some
            {
                Text = text
                At = cursor.Previous.Start
            }
    | _ -> None

let private assertion (cursor: Cursor) : Assertion =
    let first = TermParser.term cursor

    if cursor.Skip "~" then
        let start = cursor.Token.Start

        match TermParser.term cursor with
        | Term.Literal(digits, places) -> Assertion.Rounds(first, digits, places)
        | Term.Negative(Term.Literal(digits, places)) -> Assertion.Rounds(first, -digits, places)
        | _ -> raise (Mistake(start, "~ means 'rounds to': follow it with a plain number, such as 0.291 or 1.5e-3"))
    else
        match TermParser.links cursor with
        | [] -> cursor.Expected "a comparison (= != < <= > >= ~)"
        | links -> Assertion.Chain(first, links)

let private claim (isErratum: bool) (cursor: Cursor) : Form =
    let name =
        match cursor.Token.Lexeme with
        | Lexeme.Word text -> { Text = text; At = cursor.Token.Start }
        | _ -> cursor.Expected "a name, as in 'claim peak: ...'"

    cursor.Advance()
    let label = quoted cursor |> Option.map _.Text |> Option.defaultValue ""

    if not (cursor.Skip ":") then
        cursor.Expected "':' after the claim's name"

    let asserted = assertion cursor

    Form.Claim(
        {
            Name = name
            Label = label
            IsErratum = isErratum
        },
        asserted,
        forClause cursor
    )

let private definition (cursor: Cursor) : Form =
    let name = TermParser.name "a name to define" cursor
    let opening = cursor.Token

    let parameters =
        if cursor.Skip "(" then
            let names = TermParser.separated (TermParser.name "a parameter's name") cursor
            TermParser.close opening cursor
            names
        else
            []

    let body =
        if cursor.Skip "=" then
            TermParser.term cursor
        else
            cursor.Expected "'='"

    Form.Let(name, parameters, body, forClause cursor)

let private keywordMeant (word: string) : string option =
    if List.contains word Vocabulary.keywords then
        Some word
    else
        Spelling.nearest word Vocabulary.keywords

let private form (cursor: Cursor) : Form =
    let first = cursor.Token
    let keywords = "use, assume, let, show, claim or erratum"

    match first.Lexeme with
    | Lexeme.Word word ->
        cursor.Advance()

        match word with
        | "use" ->
            Form.Use(
                quoted cursor
                |> Option.defaultWith (fun () -> cursor.Expected "a file name in \"quotes\"")
            )
        | "assume" -> Form.Assume(TermParser.conditions cursor)
        | "let" -> definition cursor
        | "show" ->
            let shown = TermParser.term cursor
            Form.Show(shown, forClause cursor)
        | "claim" -> claim false cursor
        | "erratum" -> claim true cursor
        | _ ->
            let advice =
                match keywordMeant word with
                | Some keyword -> $"did you mean '{keyword}'?"
                | None -> $"start with {keywords}, or with # for a comment"

            raise (Mistake(first.Start, $"'{cursor.Spell first}' starts no statement: {advice}"))
    | _ -> cursor.Expected keywords

let private intent (tokens: Token list) : Intent =
    let words =
        tokens
        |> List.choose (fun token ->
            match token.Lexeme with
            | Lexeme.Word word -> Some word
            | _ -> None)

    match List.tryHead words |> Option.bind keywordMeant, words with
    | Some "use", _ -> Intent.Importing
    | Some "let", _ :: name :: _ -> Intent.Defining name
    | Some("show" | "claim" | "erratum"), _ -> Intent.Asking
    | _ -> Intent.Assuming words

/// `stray` is a line that reads as the rest of this statement, although it is not indented.
let private statement (text: string) (tokens: Token list) (stray: Token option) : Statement =
    let form =
        try
            match stray with
            | Some token -> raise (Mistake(token.Start, "this line continues the statement above: indent it further"))
            | None -> readAll form text tokens
        with Mistake(offset, message) ->
            Form.Unreadable(intent tokens, offset, message)

    {
        Form = form
        Start = tokens.Head.Start
        Stop = (List.last tokens).Stop
    }

let private startsStatement (tokens: Token list) : bool =
    match tokens with
    | { Lexeme = Lexeme.Word word } :: {
                                           Lexeme = Lexeme.Word _ | Lexeme.Quoted _
                                       } :: _ -> List.contains word Vocabulary.keywords
    | _ -> false

let private cannotStartStatement (tokens: Token list) : bool =
    match tokens with
    | { Lexeme = Lexeme.Symbol "/" } :: { Lexeme = Lexeme.Symbol "/" } :: _ -> false
    | {
          Lexeme = Lexeme.Symbol _ | Lexeme.Word("for" | "and")
      } :: _ -> true
    | _ -> false

let private statementsOfBlock (text: string) (block: CodeLine list) : Statement seq =
    seq {
        let pending = ResizeArray<Token>()
        let margin = ref 0
        let stray = ref None

        for line in block do
            let tokens = Lexer.tokens text line.Start line.Stop

            if not tokens.IsEmpty then
                let spaces = text.Substring(line.Start, tokens.Head.Start - line.Start)
                let indent = spaces.Replace("\t", "    ").Length
                let isIndented = indent > margin.Value && not (startsStatement tokens)

                if pending.Count > 0 && not isIndented then
                    if cannotStartStatement tokens then
                        stray.Value <- stray.Value |> Option.orElse (Some tokens.Head)
                    else
                        statement text (List.ofSeq pending) stray.Value
                        pending.Clear()
                        stray.Value <- None

                if pending.Count = 0 then
                    margin.Value <- indent

                if pending.Count <= InputLimit.statementTokens then
                    pending.AddRange tokens

        if pending.Count > 0 then
            statement text (List.ofSeq pending) stray.Value
    }

/// The blocks of lines that hold statements. Faults in Markdown fences go to `complain`.
let codeLines (source: Source) (complain: int -> string -> unit) : CodeLine list list =
    if source.IsMarkdown then
        blocks source complain
    else
        [ List.init source.Lines.Length (wholeLine source) ]

/// The statements of a file, read as they are asked for.
let statements (source: Source) (complain: int -> string -> unit) : Statement seq =
    Seq.collect (statementsOfBlock source.Text) (codeLines source complain)

/// A text that is one expression. Raises Mistake.
let term (text: string) : Term =
    readAll TermParser.term text (Lexer.tokens text 0 text.Length)

/// A text that is a list of conditions, perhaps empty. Raises Mistake.
let conditions (text: string) : Condition list =
    match Lexer.tokens text 0 text.Length with
    | [] -> []
    | tokens -> readAll TermParser.conditions text tokens
