namespace SpinIceTheory.Symbolic

open System
open System.Globalization
open System.Numerics

[<RequireQualifiedAccess>]
type internal Lexeme =
    /// digits × 10^-places, as written: 1.50 keeps its last zero.
    | Number of digits: BigInteger * places: int
    | Word of string
    /// An operator or a bracket, in its ASCII spelling.
    | Symbol of string
    | Quoted of string
    /// A whole exponent in raised digits.
    | Raised of BigInteger
    /// Text that has no reading, and why. It is reported only if the parser gets that far.
    | Invalid of message: string
    | End

type internal Token =
    {
        Lexeme: Lexeme
        Start: int
        Stop: int
    }

/// Splits a line into tokens, and gives typographic signs their plain meaning.
module internal Lexer =
    let private raisedDigits: string = "⁰¹²³⁴⁵⁶⁷⁸⁹"
    let private quotes: string = "\"“”„«»"
    let private minusSigns: string = "-−–‐‑"

    let isSpace (c: char) : bool =
        Char.IsWhiteSpace c || c = '\u200B' || c = '\uFEFF' || c = '\u2060'

    let isQuote (c: char) : bool = quotes.Contains c

    let private isPrime (c: char) : bool = c = '\'' || c = '′' || c = '’'

    /// Raised letters, as in xⁿ, are letters to Unicode but must not become part of a name.
    let private isLetter (c: char) : bool =
        Char.IsLetter c && Char.GetUnicodeCategory c <> UnicodeCategory.ModifierLetter

    let private continuesName (c: char) : bool =
        isLetter c
        || Char.IsAsciiDigit c
        || c = '_'
        || (c >= '₀' && c <= '₉')
        || Char.GetUnicodeCategory c = UnicodeCategory.NonSpacingMark

    /// Characters that look alike spell the same name.
    let canonical (name: string) : string =
        name
        |> String.map (function
            | '\u00B5' -> 'μ'
            | '\u2126' -> 'Ω'
            | c when isPrime c -> '\''
            | c when c >= '₀' && c <= '₉' -> char (int c - int '₀' + int '0')
            | c -> c)

    let private symbol (c: char) : Lexeme =
        match c with
        | _ when "+*/^(),:=<>~√".Contains c -> Lexeme.Symbol(string c)
        | _ when minusSigns.Contains c -> Lexeme.Symbol "-"
        | _ when "·×⋅∙∗".Contains c -> Lexeme.Symbol "*"
        | _ when "÷∕⁄".Contains c -> Lexeme.Symbol "/"
        | _ when "≤⩽".Contains c -> Lexeme.Symbol "<="
        | _ when "≥⩾".Contains c -> Lexeme.Symbol ">="
        | _ when "≈≃∼".Contains c -> Lexeme.Symbol "~"
        | '≠' -> Lexeme.Symbol "!="
        | '∞' -> Lexeme.Word "inf"
        | '∈' -> Lexeme.Invalid "sets are not read: write x real, n integer or 0 < x < 1"
        | '|' -> Lexeme.Invalid "bars are ambiguous: write abs(x)"
        | '`' -> Lexeme.Invalid "fenced blocks are read only in a file whose name ends in .md"
        | '\\' -> Lexeme.Invalid "LaTeX commands are not read: write a/b, sqrt(x) or beta"
        | ';' -> Lexeme.Invalid "unexpected ';': put each statement on its own line, and commas between arguments"
        | _ when "[]{}".Contains c -> Lexeme.Invalid $"unexpected '{c}': only round brackets group"
        | _ when
            Char.IsControl c
            || Char.IsSurrogate c
            || Char.GetUnicodeCategory c = UnicodeCategory.Format
            ->
            Lexeme.Invalid(
                "unexpected character U+"
                + (int c).ToString "X4"
                + ": delete it or type it again"
            )
        | _ -> Lexeme.Invalid $"unexpected character '{c}': the operators are + - * / ^, and # starts a comment"

    /// The token at `start`, which is no space, in a line that ends at `stop`.
    let private tokenAt (text: string) (start: int) (stop: int) : Token =
        let at index =
            if index < stop then text[index] else '\n'

        let rec skip belongs index =
            if index < stop && belongs text[index] then
                skip belongs (index + 1)
            else
                index

        let between first last = text.Substring(first, last - first)

        let token lexeme last =
            {
                Lexeme = lexeme
                Start = start
                Stop = last
            }

        let tooLong =
            Lexeme.Invalid("this number is past the limit of " + string InputLimit.digits + " digits")

        let number () =
            let point = skip Char.IsAsciiDigit start

            let last =
                if at point = '.' then
                    skip Char.IsAsciiDigit (point + 1)
                else
                    point

            let isNegative = minusSigns.Contains(at (last + 1))

            let first =
                if isNegative || at (last + 1) = '+' then
                    last + 2
                else
                    last + 1

            let hasPower = (at last = 'e' || at last = 'E') && Char.IsAsciiDigit(at first)
            let finish = if hasPower then skip Char.IsAsciiDigit first else last

            match Int32.TryParse(if hasPower then between first finish else "0") with
            | true, power when power <= InputLimit.digits && last - start <= InputLimit.digits ->
                let digits =
                    BigInteger.Parse((between start last).Replace(".", ""), CultureInfo.InvariantCulture)

                token (Lexeme.Number(digits, max 0 (last - point - 1) + (if isNegative then power else -power))) finish
            | _ -> token tooLong finish

        let raised () =
            let first =
                if at start = '⁻' || at start = '⁺' then
                    start + 1
                else
                    start

            let last = skip (fun (c: char) -> raisedDigits.IndexOf c >= 0) first

            if last = first then
                token (Lexeme.Invalid "a raised sign needs raised digits after it: write x^(-n)") last
            elif last - first > InputLimit.digits then
                token tooLong last
            else
                let size =
                    between first last
                    |> Seq.fold (fun n c -> 10I * n + bigint (raisedDigits.IndexOf c)) 0I

                token (Lexeme.Raised(if at start = '⁻' then -size else size)) last

        match at start, at (start + 1) with
        | c, next when Char.IsAsciiDigit c || (c = '.' && Char.IsAsciiDigit next) -> number ()
        | c, _ when isLetter c ->
            let last = skip isPrime (skip continuesName start)

            match canonical (between start last) with
            | "π" -> token (Lexeme.Word "pi") last
            | name -> token (Lexeme.Word name) last
        | c, _ when isQuote c ->
            let last = skip (isQuote >> not) (start + 1)

            if last < stop then
                token (Lexeme.Quoted(between (start + 1) last)) (last + 1)
            else
                token (Lexeme.Invalid "this quotation is never closed: end it with \"") last
        | c, _ when raisedDigits.Contains c || c = '⁻' || c = '⁺' -> raised ()
        | '*', '*' -> token (Lexeme.Symbol "^") (start + 2)
        | '=', '=' -> token (Lexeme.Symbol "=") (start + 2)
        | ('<' | '>' | '!'), '=' -> token (Lexeme.Symbol(between start (start + 2))) (start + 2)
        | c, _ -> token (symbol c) (start + 1)

    /// The name of a claim is looser than a variable's: fixed-point, 4.2a.
    let private claimNameAt (text: string) (start: int) (stop: int) : Token =
        let endsName c =
            isSpace c || isQuote c || c = ':' || c = '#'

        let mutable last = start

        while last < stop && not (endsName text[last]) do
            last <- last + 1

        let plain c =
            if minusSigns.Contains(c: char) then '-'
            elif Char.IsControl c then '?'
            else c

        let name = text.Substring(start, last - start) |> String.map plain

        if last = start then
            tokenAt text start stop
        else
            {
                Lexeme = Lexeme.Word name
                Start = start
                Stop = last
            }

    /// The tokens between two offsets, up to a comment. It stops just past the limit for a statement.
    let tokens (text: string) (start: int) (stop: int) : Token list =
        let rec scan index count (found: Token list) =
            if index >= stop || text[index] = '#' || count > InputLimit.statementTokens then
                List.rev found
            elif isSpace text[index] then
                scan (index + 1) count found
            else
                let token =
                    match found with
                    | [ {
                            Lexeme = Lexeme.Word("claim" | "erratum")
                        } ] -> claimNameAt text index stop
                    | _ -> tokenAt text index stop

                scan token.Stop (count + 1) (token :: found)

        scan start 0 []
