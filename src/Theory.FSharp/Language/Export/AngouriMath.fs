/// Each claim as one line that AngouriMath parses. Its syntax has no definitions, so they are written out.
module internal SpinIceTheory.Symbolic.AngouriMath

open System
open SpinIceTheory.Symbolic.Foreign

let private reserved: string =
    "e i pi oo and or not xor in implies provided unite intersect setsubtract true false True False NaN BB CC QQ RR ZZ"

let private dialect: Dialect = { Infix.plain with IsCautious = true }

/// A name is letters, then at most one underscore with letters or digits: y0 would be read as a power.
let private respell (name: string) (attempt: int) : string =
    let stem = String(name |> Seq.takeWhile Char.IsAsciiLetter |> Array.ofSeq)

    let subscript =
        name.Substring(stem.Length).Replace("_", "") + String.replicate attempt "v"

    if subscript = "" then stem else stem + "_" + subscript

let private lacksSyntax (expr: Expr) : bool =
    expr.IsSubs || expr.IsSeries || expr.IsSum || expr.IsIntegrate || expr.IsSolve

let rec private substituted (expr: Expr) : Expr =
    match Expressions.mapChildren substituted expr with
    | Subs(f, x, a) as whole when not (Expressions.hasCalculus f) ->
        let result = Expressions.substitute [ x, a ] f

        if Expressions.sizeUpTo InputLimit.expressionSize result > InputLimit.expressionSize then
            whole
        else
            result
    | other -> other

let private text (names: ForeignNames) (scope: Scope) (expr: Expr) : string =
    let variable x = Terms.named (names.Variable x)

    let rec term expr = Notation.arithmetic spell expr

    and spell expr =
        match expr with
        | Number(digits, places) when places <> 0 -> Some(term (exact digits places))
        | Pi -> Some(Terms.named "pi")
        | Euler -> Some(Terms.named "e")
        | Infinity -> Some(Terms.named "+oo")
        | Negate Infinity -> Some(Terms.named "-oo")
        | Variable x -> Some(variable x)
        | Apply(Exp, a) -> Some(term (Power(Euler, a)))
        | Apply(Atanh, a) -> Some(Notation.call "artanh" [ term a ])
        | Apply(f, a) -> Some(Notation.call (Vocabulary.wordFor f Vocabulary.functions) [ term a ])
        | Diff(f, x, order) ->
            Some(List.fold (fun inner _ -> Notation.call "derivative" [ inner; variable x ]) (term f) [ 1..order ])
        | Limit(f, x, a) ->
            let name =
                match approach scope x a with
                | Approach.FromAbove -> "limitright"
                | Approach.FromBelow -> "limitleft"
                | Approach.BothSides -> "limit"

            Some(Notation.call name [ term f; variable x; term a ])
        | _ -> None

    Infix.write dialect (term expr)

/// An operation that AngouriMath cannot spell is replaced by its derived form, which may bring conditions.
let private spellable (scope: Scope) (expr: Expr) : Derived =
    match substituted expr with
    | plain when not (Expressions.exists lacksSyntax plain) -> { Form = plain; Conditions = [] }
    | _ -> Checker.derive scope expr |> Result.defaultWith (Blocked >> raise)

let private line (names: ForeignNames) (claim: ForeignClaim) : string =
    let extra = ResizeArray<Relation>()

    let side expr =
        let derived = spellable claim.Within expr
        extra.AddRange derived.Conditions
        text names claim.Within derived.Form

    let relation (r: Relation) =
        match r.Comparison with
        | NotEqual -> "not (" + side r.Left + " = " + side r.Right + ")"
        | sign ->
            side r.Left
            + " "
            + Vocabulary.wordFor sign Vocabulary.comparisons
            + " "
            + side r.Right

    let asserted = claim.Asserted |> List.map relation |> String.concat " and "

    let stated =
        List.map relation claim.Given
        @ (claim.WholeNumbers |> List.map (fun x -> names.Variable x + " in ZZ"))

    match stated @ List.map relation (List.ofSeq extra) with
    | [] -> asserted
    | given -> asserted + " provided " + String.concat " and " (List.distinct given)

let export (document: Document) : string =
    let names = ForeignNames(reserved, respell)

    String.concat
        "\n"
        [
            "// Exported by spinice. Give each line that is no comment to MathS.FromString."
            for claim in claims document do
                "// "
                + quote "\\u" claim.Heading.Name.Text
                + ", expected to be "
                + claim.Expected

                try
                    line names claim
                with Blocked reason ->
                    "// left out, since AngouriMath has no syntax for it and it has no closed form: "
                    + quote "\\u" reason
            ""
        ]
