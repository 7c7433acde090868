/// A derivation as a LaTeX document with one equation for each statement.
module internal SpinIceTheory.Symbolic.LatexDocument

open System

let private escape (text: string) : string =
    text
    |> String.collect (fun c ->
        match c with
        | '\\' -> "\\textbackslash{}"
        | '^'
        | '~' -> "\\" + string c + "{}"
        | '<'
        | '>'
        | '|' -> "$" + string c + "$"
        | _ when "#$%&_{}".Contains c -> "\\" + string c
        | _ when List.exists (fst >> (=) c) Spelling.greek -> "$" + Latex.name (string c) + "$"
        | _ when Char.IsControl c -> " "
        | _ -> string c)

let private caption (form: Form) : string =
    match form with
    | Form.Assume _ -> "Assume"
    | Form.Let _ -> "Let"
    | Form.Use path -> "This uses \\texttt{" + escape path.Text + "}."
    | Form.Claim(heading, _, _) ->
        (if heading.IsErratum then "Erratum" else "Claim")
        + (" \\textbf{" + escape heading.Name.Text + "}")
        + (if heading.Label = "" then
               ":"
           else
               " (" + escape heading.Label + "):")
    | Form.Show _
    | Form.Unreadable _ -> "It follows that"

let export (document: Document) : string =
    String.concat
        "\n"
        [
            "% Exported by spinice."
            "\\documentclass{article}"
            "\\usepackage{amsmath,amssymb}"
            "\\setlength{\\parindent}{0pt}"
            "\\begin{document}"
            for entry in document.Entries do
                let derived =
                    match entry.Question with
                    | Question.Show(scope, expr) -> Checker.derive scope expr |> Result.toOption
                    | _ -> None

                caption entry.Statement.Form

                match Latex.statement entry.Statement.Form derived with
                | "" -> ""
                | mathematics -> "\\[ " + mathematics + " \\]"
            "\\end{document}\n"
        ]
