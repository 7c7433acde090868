module ExampleTests

open System.IO
open Expecto
open SpinIceTheory.Symbolic
open Claims

let private passes (file: string) (claims: int) =
    testCase file (fun () ->
        let result = Verify.file (Path.Combine(repositoryRoot, "examples", file))
        Expect.isEmpty (result.Claims |> List.filter (fun claim -> claim.Verdict <> claim.Expected)) "failures"
        Expect.hasLength result.Claims claims "claims"
        Expect.isTrue result.Passed $"%A{result.Errors}")

let private trap (line: string) =
    testCase (line.Split(':')[0]) (fun () ->
        let result = List.exactlyOne (claimsOf line)
        Expect.equal ((string result.Verdict).ToLowerInvariant()) (line.Split("# ")[1]) result.Detail)

let private file (name: string) (expected: Verdict list) (text: string) =
    testCase name (fun () -> Expect.equal (verdicts (text.Replace("; ", "\n"))) expected text)

[<Tests>]
let tests =
    testList
        "examples"
        [
            passes "identities.txt" 14
            passes "ising-chain.md" 7
            passes "schottky.md" 11

            File.ReadAllLines(Path.Combine(__SOURCE_DIRECTORY__, "traps.txt"))
            |> List.ofArray
            |> List.tail
            |> List.map trap
            |> testList "traps"

            "0 < x/(1 + x) < 1 for x > 0" ==> Verdict.Proved
            "0 < x/(1 + x) < 1/2 for x > 0" ==> Verdict.Refuted
            "2 < 1 < 1/0" ==> Verdict.Undefined
            "-1/3 ~ -0.33" ==> Verdict.Proved
            "1/3 ~ 0.330" ==> Verdict.Refuted
            "1/300 ~ 3.3e-3" ==> Verdict.Proved
            "integrate(x, x, -1, 1) = 0 for x > 0" ==> Verdict.Proved
            "subs(abs(x), x, -1) = 1 for x > 0" ==> Verdict.Proved

            file
                "a contradiction far from a claim still stops its proof"
                [ Verdict.Proved; Verdict.Undecided; Verdict.Undecided ]
                "assume a < b, c < d; claim a: 1 = 1; assume b < c, d < a; claim b: 1 = 1; assume x > 0; claim c: x = x"
            file "so does a false assumption on constants" [ Verdict.Undecided ] "assume 1 > 2; claim a: 1 = 1"
            file
                "so does a narrowed domain"
                [ Verdict.Proved; Verdict.Undecided; Verdict.Proved ]
                "assume 0 < k < 1; claim a: 1 = 1; claim b: 1 = 1 for k integer; claim c: 1 = 1"
            file
                "assumptions reach a claim through other variables"
                [ Verdict.Proved; Verdict.Proved ]
                "assume a < b, c < d; claim a: a < b; assume b < c; claim b: a < d"
            file "a derivative at an argument" [ Verdict.Proved ] "let g(x) = diff(x^3, x); claim a: g(2) = 12"
            file "no capture by a sum" [ Verdict.Proved ] "let f(a) = sum(a*i, i, 1, 3); claim a: f(i) = 6*i for i real"
            file
                "no capture by a limit"
                [ Verdict.Proved ]
                "assume x > 0; let g(a) = limit(a*abs(x)/x, x, 0); claim a: g(x) = x"
            file
                "limits from two sides"
                [ Verdict.Proved ]
                "let r = limit(abs(x)/x, x, 0) for x > 0; let l = limit(abs(x)/x, x, 0) for x < 0; claim a: r - l = 2"
            file
                "a root keeps its branch"
                [ Verdict.Proved ]
                "let r = solve(w^2 = 4, w) for w < 0; claim a: r = -2 for w > 0"
        ]
