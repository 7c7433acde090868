/// A derivation in the Wolfram Language: its definitions, and a list of its claims.
module internal SpinIceTheory.Symbolic.Mathematica

open System
open SpinIceTheory.Symbolic.Foreign

let private dialect: Dialect =
    { Infix.plain with
        Opening = "["
        Closing = "]"
    }

/// Every built-in name starts with a capital, and an underscore would make a pattern.
let private respell (name: string) (attempt: int) : string =
    let letters = name.Replace("_", "")

    let couldBeBuiltIn =
        Char.IsUpper letters[0] && (letters.Length > 1 || "CDEIKNO".Contains letters[0])

    (if couldBeBuiltIn then "v" else "") + letters + String.replicate attempt "x"

type private Translator(names: ForeignNames, abbreviation: Expr -> Definition option, scope: Scope) =
    let rec text expr =
        Infix.write dialect (Notation.arithmetic (spell >> Option.map Terms.named) expr)

    and call (name: string) (arguments: string list) =
        Some(name + "[" + commas arguments + "]")

    and range x a b =
        "{" + commas [ names.Variable x; text a; text b ] + "}"

    and rule x a = names.Variable x + " -> " + text a

    and spell expr =
        match abbreviation expr, expr with
        | Some definition, _ -> Some(names.Definition definition.Name)
        | _, Number(digits, places) when places <> 0 -> Some("(" + text (exact digits places) + ")")
        | _, Pi -> Some "Pi"
        | _, Euler -> Some "E"
        | _, Infinity -> Some "Infinity"
        | _, Variable x -> Some(names.Variable x)
        | _, Apply(Ln, a) -> call "Log" [ text a ]
        | _, Apply(Abs, a) -> call "RealAbs" [ text a ]
        | _, Apply(Atanh, a) -> call "ArcTanh" [ text a ]
        | _, Apply(f, a) ->
            let name = Vocabulary.wordFor f Vocabulary.functions
            call (name.Substring(0, 1).ToUpperInvariant() + name.Substring 1) [ text a ]
        | _, Diff(f, x, order) -> call "D" [ text f; "{" + names.Variable x + ", " + string order + "}" ]
        | _, Subs(f, x, a) -> call "ReplaceAll" [ text f; rule x a ]
        | _, Limit(f, x, a) ->
            match approach scope x a with
            | Approach.FromAbove -> call "Limit" [ text f; rule x a; "Direction -> \"FromAbove\"" ]
            | Approach.FromBelow -> call "Limit" [ text f; rule x a; "Direction -> \"FromBelow\"" ]
            | Approach.BothSides -> call "Limit" [ text f; rule x a ]
        | _, Series(f, x, a, order) ->
            Some("Normal[Series[" + text f + ", " + range x a (Number(bigint order, 0)) + "]]")
        | _, Sum(f, i, a, b) -> call "Sum" [ text f; range i a b ]
        | _, Integrate(f, x, a, b) -> call "Integrate" [ text f; range x a b ]
        | _, Solve(left, right, x, domain, conditions) ->
            let system =
                all
                    ({
                        Left = left
                        Comparison = Equal
                        Right = right
                     }
                     :: conditions)
                    []

            let field = if domain = Integers then "Integers" else "Reals"
            Some("First[SolveValues[" + commas [ system; names.Variable x; field ] + "]]")
        | _ -> None

    and all (relations: Relation list) (others: string list) =
        let sign comparison =
            if comparison = Equal then
                "=="
            else
                Vocabulary.wordFor comparison Vocabulary.comparisons

        match
            others
            @ (relations
               |> List.map (fun r -> text r.Left + " " + sign r.Comparison + " " + text r.Right))
        with
        | [] -> "True"
        | parts -> String.concat " && " parts

    member _.Expression(expr: Expr) : string = text expr
    member _.Conjunction(relations: Relation list, others: string list) : string = all relations others

let export (document: Document) : string =
    let names = ForeignNames("claims", respell)
    let abbreviation = abbreviations document

    let definition (defined: Definition) =
        let body =
            Translator(names, abbreviation >> Option.filter ((<>) defined), defined.Setting).Expression defined.Body

        let patterns = defined.Parameters |> List.map (fun (_, x) -> names.Variable x + "_")

        names.Definition defined.Name
        + (if patterns.IsEmpty then "" else "[" + commas patterns + "]")
        + " = "
        + body
        + ";"

    let association (claim: ForeignClaim) =
        let translator = Translator(names, abbreviation, claim.Within)

        let domain x =
            if List.contains x claim.WholeNumbers then
                "Integers"
            else
                "Reals"

        let domains =
            claim.Unknowns |> List.map (fun x -> $"Element[{names.Variable x}, {domain x}]")

        String.concat
            ",\n    "
            [
                "  <|\"name\" -> " + quote "\\:" claim.Heading.Name.Text
                "\"label\" -> " + quote "\\:" claim.Heading.Label
                $"\"expected\" -> \"{claim.Expected}\""
                "\"assumptions\" -> (" + translator.Conjunction(claim.Given, domains) + ")"
                "\"claim\" :> (" + translator.Conjunction(claim.Asserted, []) + ")|>"
            ]

    String.concat
        "\n"
        [
            "(* Exported by spinice. Try: Assuming[#[\"assumptions\"], FullSimplify[#[\"claim\"]]] & /@ claims *)"
            yield! document.Final.Defined |> List.rev |> List.map definition
            "claims = {"
            claims document |> List.map association |> String.concat ",\n"
            "};\n"
        ]
