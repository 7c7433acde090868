/// Seeded properties of the whole checker. SPINICE_CASES sets how many cases each gets, and SPINICE_SEED the first.
module SoundnessTests

open System
open System.IO
open Expecto
open SpinIceTheory.Symbolic
open Claims

let private setting (name: string) (usual: int) =
    Environment.GetEnvironmentVariable name
    |> Option.ofObj
    |> Option.map int
    |> Option.defaultValue usual

let private seeds =
    [
        for case in 1 .. setting "SPINICE_CASES" 200 -> setting "SPINICE_SEED" 0 + case
    ]

let private claimText left (sign: string) right =
    $"{Notation.text left} {sign} {Notation.text right} for {Identities.assumptions}"

let private identity (seed: int) : string option =
    let left, right = Identities.Generator(Random seed).Identity()
    Some(claimText left ([ "="; "="; "="; "<="; ">=" ][seed % 5]) right)

/// An identity with one slip, if doubles show at some point that the slip matters.
let private falsehood (seed: int) : string option =
    let random = Random seed
    let generator = Identities.Generator random
    let left, right = generator.Identity()
    let slips = Array.ofSeq (Identities.slips right)

    seq {
        for _ in 1..20 do
            let wrong, point = slips[random.Next slips.Length], generator.Point()
            let excess = Identities.valueAt point wrong - Identities.valueAt point right

            if abs excess > 1e-3 then
                claimText
                    left
                    (if seed % 3 > 0 then "="
                     elif excess > 0.0 then ">="
                     else "<=")
                    wrong
    }
    |> Seq.tryHead

/// No case may get a forbidden verdict, and most must get the right one, or the property would hold for nothing.
let private property name (case: int -> string option) (right: Verdict) (forbidden: Verdict list) =
    testCase name (fun () ->
        let results =
            seeds
            |> List.choose case
            |> List.map (fun claim -> claim, (check claim).Verdict)

        let counts = results |> List.countBy snd

        if seeds.Length > 1000 then
            printfn "%s: %A" name counts

        let wrong =
            results |> List.filter (fun (_, verdict) -> List.contains verdict forbidden)

        Expect.isEmpty
            wrong
            (wrong
             |> List.map (fun (claim, verdict) -> $"{verdict}: {claim}")
             |> String.concat "\n")

        Expect.isGreaterThan (4 * (Map counts)[right]) (3 * seeds.Length) $"three in four are {right}")

let private mutations (goal: Goal) : Goal seq =
    match goal with
    | RoundsTo(value, digits, places) -> [ RoundsTo(value, digits + 2I, places) ]
    | Holds({ Comparison = Equal } as relation) ->
        Identities.slips relation.Right
        |> Seq.map (fun slip -> Holds { relation with Right = slip })
    | Holds({ Comparison = NotEqual } as relation) -> [ Holds { relation with Comparison = Equal } ]
    | Holds relation ->
        [
            Holds
                { relation with
                    Left = Negate relation.Left
                    Right = Negate relation.Right
                }
        ]

/// A slip can leave a value as it was, as in the square of a negated variable, so a claim gets a few.
let private builtIn (path: string) =
    testCase (Path.GetFileName path) (fun () ->
        let document = DocumentReader(Decoding.ofFile).Read(Decoding.ofFile path)
        Expect.isEmpty document.Complaints "no mistakes"

        for entry in document.Entries do
            match entry.Statement.Form, entry.Question with
            | Form.Claim(heading, _, _), Question.Claim(scope, goals) when not heading.IsErratum ->
                for goal in goals do
                    let fails mutant =
                        (Checker.decide scope [ mutant ]).Verdict <> Verdict.Proved

                    let isSensitive () =
                        mutations goal |> Seq.truncate 4 |> Seq.exists fails

                    Expect.isTrue (InputLimit.onLargeStack isSensitive) $"{heading.Name.Text} is proved with any slip"
            | _ -> ())

[<Tests>]
let tests =
    testList
        "soundness"
        [
            property "a valid rewrite is never refuted" identity Verdict.Proved [ Verdict.Refuted; Verdict.Undefined ]
            property "a slip that matters is never proved" falsehood Verdict.Refuted [ Verdict.Proved ]
            Directory.GetFiles(Path.Combine(repositoryRoot, "derivations"), "*.md")
            |> List.ofArray
            |> List.map builtIn
            |> testList "a mutated built-in claim is not proved"
        ]
