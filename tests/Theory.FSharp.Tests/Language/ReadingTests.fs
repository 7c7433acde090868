module ReadingTests

open System
open System.IO
open System.Text
open Expecto
open SpinIceTheory.Symbolic
open Claims

let private questions (document: Document) =
    Expect.isEmpty document.Complaints "no mistakes"

    [
        for entry in document.Entries do
            match entry.Question with
            | Question.Claim(scope, goals) -> Scope.context scope, goals
            | _ -> ()
    ]

let private load (path: string) =
    DocumentReader(Decoding.ofFile).Read(Decoding.ofFile path)

let private readsAs (pasted: string) (clean: string) =
    testCase pasted (fun () ->
        let meaning claim =
            questions (read ("assume x > 0, μ > 0, y0 > 0\nclaim a: " + claim))

        Expect.equal (meaning pasted) (meaning clean) clean)

let private expectMistake (fragment: string) (document: Document) =
    let messages = document.Complaints |> List.map _.Message
    Expect.exists messages (fun message -> message.Contains fragment) $"%A{messages}"

/// The text has one mistake, at the place that § marks.
let private mistake (marked: string) (fragment: string) =
    testCase marked (fun () ->
        let lines = marked.Split "; "
        let document = read (String.Join('\n', lines).Replace("§", ""))
        let line = lines |> Array.findIndex (fun line -> line.Contains '§')
        expectMistake fragment document
        let places = document.Complaints |> List.map (fun found -> found.Line, found.Column)
        Expect.equal places [ line + 1, lines[line].IndexOf '§' + 1 ] "place")

let private withFiles (files: (string * string) list) (action: string -> unit) =
    withFolder (fun folder ->
        for name, text in files do
            let path = Path.Combine(folder, name)
            Directory.CreateDirectory(Path.GetDirectoryName path) |> ignore
            File.WriteAllText(path, text)

        action (Path.Combine(folder, fst files.Head)))

let private markdown (text: string) =
    DocumentReader(Decoding.ofFile).Read(Decoding.ofText "a.md" text)

let private pasted =
    testList
        "pasted"
        [
            readsAs "−x·2 × 3 = x⁻² + x¹⁰" "-x*2*3 = x^(-2) + x^10"
            readsAs "x**2 == log(x)" "x^2 = ln(x)"
            readsAs "1e-3 ≤ 2.5E−2" "0.001 <= 0.025"
            readsAs "µ\u00A0≥ π ÷ y₀" "μ >= pi/y0"
            readsAs "√(x + 1) ≈ .5" "sqrt(x + 1) ~ 0.5"
            readsAs "x +\n\t1  # a comment\n\n  = 2\n  for x < 2 and x > 1" "x + 1 = 2 for x < 2, x > 1"

            let text = "assume β > 0\r\nclaim a “Eq. 1”: β² − 1 = β·2\r\n"

            for name, encoding in
                [
                    "UTF-8 with a mark", UTF8Encoding true :> Encoding
                    "UTF-16", UnicodeEncoding(false, true)
                    "UTF-16, big-endian", UnicodeEncoding(true, true)
                    "UTF-16 without a mark", UnicodeEncoding(false, false)
                    "UTF-32", UTF32Encoding()
                ] do
                test name {
                    use stream =
                        new MemoryStream(Array.append (encoding.GetPreamble()) (encoding.GetBytes text))

                    let document = DocumentReader(Decoding.ofFile).Read(Decoding.ofStream "a" stream)
                    Expect.equal (questions document) (questions (read "assume β > 0\nclaim a: β^2 - 1 = β*2")) "claims"
                }
        ]

let private mistakes =
    testList
        "mistakes"
        [
            mistake "claim a: 2§x = 1 for x > 0" "2*x"
            mistake "claim a: 1/2 = 0§,5" "decimal comma"
            mistake "claim a: sqrt(0§,25) = 0.5" "decimal comma"
            mistake "claim a: §x(x + 1) = 1 for x > 0" "multiplication needs *"
            mistake "claim a: 3 = §(1 + 2" "never closed"
            mistake "claim a: §|x| = 1 for x > 0" "abs(x)"
            mistake "claim a: pi ~ §22/7" "plain number"
            mistake "§clam a: 1 = 1" "did you mean 'claim'"
            mistake "assume beta > 0; claim a: §bta > 0" "did you mean 'beta'"
            mistake "assume β > 0; claim a: §beta > 0" "did you mean 'β'"
            mistake "claim a: §sqr(4) = 2" "did you mean 'sqrt'"
            mistake "claim a: §sin(1) < 1" "choose from"
            mistake "claim a: v > 0 for v > 0; claim b: §v > 0" "declare it"
            mistake "assume temp > 0; claim a: subs(temp, §tmp, 1) = 1" "did you mean 'temp'"
            mistake "let x = 1; let §x = 2" "already defined"
            mistake "assume x > 0; let §x = 2" "already a variable"
            mistake "let f(x) = §f(x - 1)" "unknown function"
            mistake "let f(x, y) = x*y; show §f(1)" "f(x, y)"
            mistake "let x = 2; show diff(x^2, §x)" "cannot vary"
            mistake "assume z > 0; let F = z^2; let G(z) = diff(F, §z)" "rename the parameter"
            mistake "assume z > 0; let F = z^2; let G(§z) = 2*F" "use subs"
            mistake "assume x > 0; let D(f) = diff(f, x); show §D(x^2)" "takes values"
            mistake "let f = v^2 for v > 0; §show f" "for v real"
            mistake "claim a: 1 = 2; §- 1" "indent it"

            test "a bad claim does not hide the others" {
                let result =
                    Verify.text "claim a: 1 = 1\nclaim b: 1 = = 1\nclaim c: 1 = y\nclaim d: 2 = 2"

                Expect.equal (result.Claims |> List.map _.Name) [ "a"; "d" ] "checked"
                Expect.hasLength result.Errors 2 "errors"
                Expect.isFalse result.Passed "passed"
            }

            test "a claim is not judged without an assumption that could not be read" {
                let result =
                    Verify.text "assume x real\nlet r = sqrt(x^2)\nassume x > 0,5\nclaim a: r^3 = r^2*x"

                Expect.equal result.Claims.Head.Verdict Verdict.Undecided "verdict"
                Expect.stringContains result.Claims.Head.Detail "line 3" "cause"
            }

            test "a file without claims does not pass" { Expect.isFalse (Verify.text "let x = 1").Passed "passed" }
        ]

let private files =
    testList
        "files"
        [
            test "only spinice blocks are read" {
                let block tag = $"```{tag}\nclaim a: 1 = 1\n```\n"

                let text =
                    block "spinice"
                    + block "text"
                    + "````md\n"
                    + block "spinice"
                    + "````\n<!--\n"
                    + block "spinice"
                    + "-->"

                Expect.hasLength (questions (markdown text)) 1 "claims"
            }

            test "a block that was meant to be read is not skipped in silence" {
                expectMistake "did you mean 'spinice'" (markdown "```spinise\nclaim a: 1 = 2\n```")
                expectMistake "has no tag" (markdown "```\nclaim a: 1 = 2\n```")
                expectMistake "never closed" (markdown "```spinice\nclaim a: 1 = 2")
                expectMistake "outside a block" (markdown "claim a: 1 = 2")
            }

            test "use is relative, takes a file once and leaves its claims" {
                withFiles
                    [
                        "main.txt", "use \"parts/left.txt\"\nuse \"parts/base.txt\"\nclaim own: b = a"
                        "parts/left.txt", "use \"base.txt\"\nlet b = a"
                        "parts/base.txt", "assume z > 0\nlet a = z\nclaim other: 1 = 2"
                    ]
                    (fun path ->
                        Expect.equal (questions (load path)) (questions (read "claim own: z = z for z > 0")) "claims")
            }

            test "a cycle of uses is a mistake" {
                withFiles [ "a.txt", "use \"b.txt\""; "b.txt", "use \"./a.txt\"" ] (load >> expectMistake "cycle")
            }

            test "a missing file is one mistake" {
                withFiles [ "a.txt", "use \"b.txt\"\nlet y = 2*x\nclaim a: y = x" ] (fun path ->
                    expectMistake "does not exist" (load path)
                    Expect.hasLength (load path).Complaints 1 "mistakes")
            }
        ]

let private limits =
    let refuses name (fragment: string) (text: unit -> string) =
        testCase name (fun () -> expectMistake fragment (read (text ())))

    let lets first next count =
        String.concat "\n" (first :: List.init count (fun n -> next (n + 1) n))

    testList
        "limits"
        [
            refuses "brackets" "200 levels" (fun () -> "show " + String('(', 200_000) + "1" + String(')', 200_000))
            refuses "signs" "200 levels" (fun () -> "show " + String('-', 200_000) + "1")
            refuses "powers" "200 levels" (fun () -> "show 2" + String.replicate 200_000 "^2")
            refuses "a million terms" "20000 symbols" (fun () -> "show 1" + String.replicate 1_000_000 "+1")
            refuses "digits" "10000 digits" (fun () -> "show 1e99999999999")
            refuses "doubling" "100000 symbols" (fun () -> lets "let a0 = 1" (fun n m -> $"let a{n} = a{m}*a{m}") 100)
            refuses "composing" "100000 symbols" (fun () ->
                lets "let f0(x) = x*x" (fun n m -> $"let f{n}(x) = f{m}(f{m}(x))") 50)
            refuses "a long chain" "split it" (fun () -> lets "let a0 = 1" (fun n m -> $"let a{n} = 1 + a{m}") 10_000)
            refuses "assumptions" "500 variables" (fun () ->
                lets "assume x0 > 0" (fun n m -> $"assume x{n} > x{m}") 300)
            refuses "errors" "reading stops" (fun () -> String.replicate 100_000 "what\n")

            test "size" {
                expectRefusal<InvalidDataException> [ "4 MB" ] (fun () -> ignore (read (String(' ', 4_000_001))))
            }
        ]

let private noise =
    test "random text never crashes the reader" {
        let random = Random 1

        let seed =
            File.ReadAllText(Path.Combine(repositoryRoot, "examples", "identities.txt"))

        let pieces =
            "use \"|\n|\n  |```spinice\n|```\n|> |(|)|,|:|=|~|²|⁻|e|1e|.|for |let |solve(|diff(|\uD835|\000|#".Split '|'

        for case in 1..1500 do
            let text = StringBuilder(seed.Substring(0, random.Next seed.Length))

            for _ in 1 .. random.Next(1, 12) do
                let at = random.Next(text.Length + 1)

                let piece =
                    if random.Next 4 = 0 then
                        string (char (random.Next 0x2300))
                    else
                        pieces[random.Next pieces.Length]

                text.Remove(at, min (random.Next 3) (text.Length - at)).Insert(at, piece)
                |> ignore

            let document =
                if case % 2 = 0 then
                    read (string text)
                else
                    markdown ("```spinice\n" + string text)

            let steps = Outline.passages document |> List.filter _.IsStep
            Expect.hasLength steps document.Entries.Length "each statement has its place"

            for found in document.Complaints do
                Expect.isLessThanOrEqual found.Column (found.SourceLine.Length + 1) (string text)
    }

[<Tests>]
let tests = testList "reading" [ pasted; mistakes; files; limits; noise ]
