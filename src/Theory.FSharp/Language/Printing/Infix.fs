namespace SpinIceTheory.Symbolic

open System.Globalization
open System.Numerics
open System.Text

/// What differs between the infix notations of this language, SymPy, Mathematica and AngouriMath.
type internal Dialect =
    {
        PowerSign: string
        Opening: string
        Closing: string
        /// Whether -a^b and a^b^c get brackets although they would be read rightly here.
        IsCautious: bool
    }

/// Writes terms on one line, with the brackets that their shape needs.
module internal Infix =
    let plain: Dialect =
        {
            PowerSign = "^"
            Opening = "("
            Closing = ")"
            IsCautious = false
        }

    /// Keeps the digits as they were written, so that 1.50 stays 1.50.
    let decimal (digits: BigInteger) (places: int) : string =
        let sign = if digits.Sign < 0 then "-" else ""
        let text = (abs digits).ToString CultureInfo.InvariantCulture
        let mostLeadingZeros = 5

        if places = 0 then
            sign + text
        elif places < 0 || places > text.Length + mostLeadingZeros then
            let fraction = if text.Length > 1 then "." + text.Substring 1 else ""
            sign + text.Substring(0, 1) + fraction + "e" + string (text.Length - 1 - places)
        else
            let padded = text.PadLeft(places + 1, '0')
            sign + padded.Insert(padded.Length - places, ".")

    /// How tightly a term holds together: a sum least, an atom most.
    let rank (term: Term) : int =
        match term with
        | Term.Binary((Operator.Plus | Operator.Minus), _, _) -> 1
        | Term.Binary((Operator.Times | Operator.Over), _, _) -> 2
        | Term.Negative _ -> 3
        | Term.Binary(Operator.Raise, _, _) -> 4
        | _ -> 5

    let rec startsWithMinus (term: Term) : bool =
        match term with
        | Term.Negative _ -> true
        | Term.Binary(operator, left, _) -> operator <> Operator.Raise && rank left >= rank term && startsWithMinus left
        | _ -> false

    let rec write (dialect: Dialect) (term: Term) : string =
        let text = StringBuilder()
        let put (part: string) = text.Append part |> ignore

        let rec bracketedIf needed term =
            put (if needed then "(" else "")
            emit term
            put (if needed then ")" else "")

        and emit term =
            match term with
            | Term.Literal(digits, places) -> put (decimal digits places)
            | Term.Named name -> put name.Text
            | Term.Negative operand ->
                put "-"
                bracketedIf (rank operand < (if dialect.IsCautious then 5 else 4)) operand
            | Term.Binary(Operator.Raise, basis, exponent) ->
                bracketedIf (rank basis < 5) basis
                put dialect.PowerSign
                bracketedIf (rank exponent < 5) exponent
            | Term.Binary(operator, left, right) ->
                bracketedIf (rank left < rank term) left

                match operator with
                | Operator.Plus -> put " + "
                | Operator.Minus -> put " - "
                | Operator.Times -> put "*"
                | _ -> put "/"

                bracketedIf (rank right <= rank term || startsWithMinus right) right
            | Term.Call(name, arguments) ->
                put (name.Text + dialect.Opening)

                for index, argument in List.indexed arguments do
                    put (if index = 0 then "" else ", ")
                    emit argument

                put dialect.Closing
            | Term.Root(left, right, unknown, conditions) ->
                put ("solve(" + chain left [ Equal, right ] + ", ")
                put (String.concat ", " (unknown.Text :: List.map condition conditions) + ")")

        emit term
        text.ToString()

    and chain (first: Term) (links: (Comparison * Term) list) : string =
        let link (sign, term) =
            " " + Vocabulary.wordFor sign Vocabulary.comparisons + " " + write plain term

        write plain first + String.concat "" (List.map link links)

    and condition (written: Condition) : string =
        match written with
        | Condition.Declared(name, domain) -> name.Text + (if domain = Integers then " integer" else " real")
        | Condition.Chain(first, links) -> chain first links
