namespace SpinIceTheory.Symbolic

open System

[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Passage =
    | Prose of markdown: string
    | Step of entry: Entry

/// A derivation in reading order, for a page that shows it.
module internal Outline =
    /// Each statement, between the prose and the comment lines around it.
    let passages (document: Document) : Passage list =
        let source = document.Source
        let prose = Array.copy source.Lines

        for block in Parser.codeLines source (fun _ _ -> ()) do
            let indices = block |> List.map (fun line -> source.LineAt line.Start - 1)

            for index, line in List.zip indices block do
                let code = source.Text.Substring(line.Start, line.Stop - line.Start).Trim()
                prose[index] <- if code.StartsWith '#' then code.TrimStart('#', ' ') else ""

            if source.IsMarkdown && not indices.IsEmpty then
                for fence in [ indices.Head - 1; List.last indices + 1 ] |> List.filter ((>) prose.Length) do
                    prose[fence] <- ""

        let proseBetween first stop =
            let text = String.Join('\n', prose, first, max 0 (stop - first)).Trim '\n'

            if String.IsNullOrWhiteSpace text then
                []
            else
                [ Passage.Prose text ]

        let steps, next =
            (0, document.Entries)
            ||> List.mapFold (fun next entry ->
                let before = proseBetween next (source.LineAt entry.Statement.Start - 1)
                before @ [ Passage.Step entry ], source.LineAt entry.Statement.Stop)

        List.concat steps @ proseBetween next prose.Length

    /// The first heading of a Markdown file, or else the file's name.
    let title (source: Source) : string =
        source.Lines
        |> Seq.takeWhile (fun line -> source.IsMarkdown && not (line.Contains "```"))
        |> Seq.tryFind (fun line -> line.StartsWith("# ", StringComparison.Ordinal))
        |> Option.map (fun heading -> heading.Substring(2).Trim())
        |> Option.defaultValue (IO.Path.GetFileName source.Name)
