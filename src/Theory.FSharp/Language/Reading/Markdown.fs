/// Finds the statements of a Markdown file. A block that was meant to be read is never skipped in silence.
module internal SpinIceTheory.Symbolic.Markdown

open System

/// A line that may hold statements, from the offset Start up to the offset Stop.
type CodeLine = { Start: int; Stop: int }

type private Fence =
    {
        Mark: char
        Length: int
        Tag: string
        Offset: int
        IsQuoted: bool
    }

let private tag: string = "spinice"

let wholeLine (source: Source) (index: int) : CodeLine =
    {
        Start = source.StartOf index
        Stop = source.StartOf(index + 1) - 1
    }

let private lengthOfPrefix (belongs: char -> bool) (line: string) : int =
    let mutable length = 0

    while length < line.Length && belongs line[length] do
        length <- length + 1

    length

/// A fence may stand in a quotation or in a list item.
let private fenceAt (source: Source) (index: int) : Fence option =
    let line = source.Lines[index]

    let margin =
        line
        |> lengthOfPrefix (fun c -> Char.IsWhiteSpace c || Char.IsAsciiDigit c || ">-*+.)".Contains c)

    let rest = line.Substring margin

    if
        rest.StartsWith("```", StringComparison.Ordinal)
        || rest.StartsWith("~~~", StringComparison.Ordinal)
    then
        let info = rest.TrimStart rest[0]

        let words =
            info.Split([| ' '; '\t'; '\u00A0'; '{'; '}'; '.'; ',' |], StringSplitOptions.RemoveEmptyEntries)

        if info.Contains '`' then
            None
        else
            Some
                {
                    Mark = rest[0]
                    Length = rest.Length - info.Length
                    Tag = if words.Length = 0 then "" else words[0].ToLowerInvariant()
                    Offset = source.StartOf index + margin
                    IsQuoted = line.IndexOf('>', 0, margin) >= 0
                }
    else
        None

let private looksLikeClaim (line: string) : bool =
    match line.Split([| ' '; '\t' |], 4, StringSplitOptions.RemoveEmptyEntries) with
    | words when words.Length > 2 && (words[0] = "claim" || words[0] = "erratum") ->
        (words[1].EndsWith ':' || words[2].StartsWith '"' && line.Contains "\":")
        && line.IndexOfAny [| '='; '<'; '>'; '~' |] >= 0
    | _ -> false

/// The lines of each block of statements. Faults in the fences go to `complain`, with their offsets.
let blocks (source: Source) (complain: int -> string -> unit) : CodeLine list list =
    let lines = source.Lines

    let rec endOfBlock (opening: Fence) index =
        if index = lines.Length then
            index, false
        else
            match fenceAt source index with
            | Some fence when fence.Mark = opening.Mark && fence.Length >= opening.Length && fence.Tag = "" ->
                index, true
            | Some fence when fence.Tag = tag && fence.Length >= opening.Length -> index, false
            | _ -> endOfBlock opening (index + 1)

    let isMeant (fence: Fence) (body: int list) =
        if fence.Tag = tag then
            true
        elif fence.Tag.Contains tag || (Spelling.nearest fence.Tag [ tag ]).IsSome then
            complain fence.Offset $"this block is tagged '{fence.Tag}': did you mean 'spinice'?"
            true
        elif fence.Tag = "" && body |> List.exists (fun index -> looksLikeClaim lines[index]) then
            complain fence.Offset "this block holds claims but has no tag: tag it 'spinice', or 'text' to leave it out"
            true
        else
            false

    let codeLine (fence: Fence) index =
        let line = wholeLine source index
        let margin = lines[index] |> lengthOfPrefix (fun c -> c = ' ' || c = '>')

        let quotation =
            if fence.IsQuoted then
                lines[index].Substring(0, margin).LastIndexOf '>' + 1
            else
                0

        { line with
            Start = line.Start + quotation
        }

    let rec afterComment opening index =
        if index = lines.Length then
            complain (source.StartOf opening) "this comment is never closed: end it with -->"
            index
        elif lines[index].Contains "-->" then
            index + 1
        else
            afterComment opening (index + 1)

    let rec scan index found =
        if index >= lines.Length then
            List.rev found
        elif lines[index].TrimStart().StartsWith("<!--", StringComparison.Ordinal) then
            scan (afterComment index index) found
        else
            match fenceAt source index with
            | None ->
                if looksLikeClaim lines[index] then
                    complain
                        (source.StartOf index)
                        "this claim stands outside a block: put it between ```spinice and ```"

                scan (index + 1) found
            | Some fence ->
                let stop, isClosed = endOfBlock fence (index + 1)
                let body = [ index + 1 .. stop - 1 ]

                if not isClosed then
                    complain fence.Offset $"this block is never closed: end it with {String(fence.Mark, fence.Length)}"

                let found =
                    if isMeant fence body then
                        List.map (codeLine fence) body :: found
                    else
                        found

                scan (if isClosed then stop + 1 else stop) found

    scan 0 []
