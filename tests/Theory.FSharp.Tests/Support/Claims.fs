/// From text to verdicts and expressions, for one-line tests.
module Claims

open Expecto
open SpinIceTheory.Symbolic

/// The claims of a text that must have no mistake.
let claimsOf (text: string) : CheckedClaim list =
    let result = Verify.text text
    Expect.isEmpty result.Errors (String.concat "\n" result.Errors)
    result.Claims

let verdicts (text: string) : Verdict list = claimsOf text |> List.map _.Verdict

/// The result for a claim without its heading, such as "sqrt(x^2) = x for x > 0".
let check (claim: string) : CheckedClaim =
    claimsOf ("claim it: " + claim) |> List.exactlyOne

/// A test of one claim without its heading.
let (==>) (claim: string) (expected: Verdict) : Test =
    testCase claim (fun () ->
        let result = check claim
        Expect.equal result.Verdict expected result.Detail)

let internal read (text: string) : Document =
    DocumentReader(Decoding.ofFile).Read(Decoding.ofText "text" text)

/// The context and the expression of a text that ends in a `show`.
let internal shown (text: string) : Context * Expr =
    let document = read text

    match (List.last document.Entries).Question with
    | Question.Show(scope, expr) when document.Complaints.IsEmpty -> Scope.context scope, expr
    | _ -> failtestf "%s: %A" text (document.Complaints |> List.map _.Message)

/// The context and the expression of a text such as "diff(x^2, x) for x > 0".
let internal parse (text: string) : Context * Expr = shown ("show " + text)
