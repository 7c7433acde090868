module DocumentationTests

open System.IO
open System.Text.RegularExpressions
open Expecto
open SpinIceTheory.Cli

let pages =
    Path.Combine(repositoryRoot, "README.md")
    :: List.ofArray (Directory.GetFiles(Path.Combine(repositoryRoot, "docs"), "*.md"))

/// Long or failing examples stand in `console` blocks, which are not run.
let commandsOf (page: string) =
    [
        for block in
            Regex.Matches(
                File.ReadAllText page,
                @"^```sh\n(.*?)^```",
                RegexOptions.Singleline ||| RegexOptions.Multiline
            ) do
            for line in block.Groups[1].Value.Replace("\\\n", " ").Split '\n' do
                if Regex.IsMatch(line, @"(^|\| )spinice ") then
                    yield line
    ]

/// In a folder that looks like the repository's root, so that examples may read its files and write their own.
let expectAllWork commands =
    withFolder (fun folder ->
        for name in [ "examples"; "derivations" ] do
            let copy = Directory.CreateDirectory(Path.Combine(folder, name))

            for file in Directory.GetFiles(Path.Combine(repositoryRoot, name)) do
                File.Copy(file, Path.Combine(copy.FullName, Path.GetFileName file))

        for command in commands do
            let result = Shell.run folder command
            Expect.equal result.Code 0 $"'{command}' said: {result.Error}")

let commands =
    App.Commands(Terminal(TextWriter.Null, TextWriter.Null, fun () -> Stream.Null))
    |> Seq.cast<DocumentedCommand>

[<Tests>]
let tests =
    testList
        "documentation"
        [
            for page in pages do
                let name = Path.GetFileName page

                if not (List.isEmpty (commandsOf page)) then
                    test $"the commands in {name} work" { expectAllWork (commandsOf page) }

                test $"the links in {name} lead somewhere" {
                    let missing =
                        Regex.Matches(File.ReadAllText page, @"\]\((?!https?:|#)([\w./-]+)(#[\w-]+)?\)")
                        |> Seq.map (fun link -> link.Groups[1].Value)
                        |> Seq.filter (fun target ->
                            not (Path.Exists(Path.Combine(Path.GetDirectoryName page, target))))

                    Expect.isEmpty (List.ofSeq missing) "broken links"
                }

            test "the README lists every page" {
                for page in List.tail pages do
                    Expect.stringContains (File.ReadAllText pages.Head) $"(docs/{Path.GetFileName page})" "a link"
            }

            for command in commands do
                test $"the help of {command.Name} has examples that work" {
                    let help = Tool.onTerminal [ command.Name; "--help" ]
                    Expect.isNonEmpty command.Examples "an example"
                    Expect.all command.Examples help.Out.Contains "the help prints them"
                    Expect.all (Tool.lines help.Out) (fun line -> line.Length <= 80) "the help fits a terminal"
                    // The report has tests of its own, and takes too long to make twice.
                    expectAllWork (
                        command.Examples
                        |> Seq.filter (fun line -> not (line.StartsWith "spinice reproduce"))
                    )
                }
        ]
