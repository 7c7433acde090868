namespace SpinIceTheory.Symbolic

open System
open System.IO
open System.Text

/// A mistake in a derivation, at an offset into its text. It abandons one statement and no more.
exception internal Mistake of offset: int * message: string

/// A mistake as it is reported. Lines and columns count from 1.
type internal Complaint =
    {
        File: string
        Line: int
        Column: int
        Message: string
        SourceLine: string
    }

/// The text of a derivation, with every line ending in \n.
type internal Source(name: string, original: string) =
    let text =
        original.TrimStart('\uFEFF').Replace("\r\n", "\n").Replace('\r', '\n').Replace('\u2028', '\n')

    let lines = text.Split '\n'
    let starts = lines |> Array.scan (fun start line -> start + line.Length + 1) 0

    member _.Name: string = name
    member _.Text: string = text
    member _.Lines: string array = lines

    member _.IsMarkdown: bool =
        name.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(".markdown", StringComparison.OrdinalIgnoreCase)

    member _.StartOf(lineIndex: int) : int = starts[lineIndex]

    member _.LineAt(offset: int) : int =
        let found = Array.BinarySearch(starts, offset)
        if found >= 0 then found + 1 else ~~~found

    member this.Complain(offset: int, message: string) : Complaint =
        let line = this.LineAt offset

        {
            File = name
            Line = line
            Column = offset - starts[line - 1] + 1
            Message = message
            SourceLine = lines[line - 1]
        }

/// From the bytes that editors save to text.
module internal Decoding =
    let private tooLarge (name: string) : exn =
        InvalidDataException $"{name} is larger than the limit of {InputLimit.fileBytes / 1_000_000} MB: split it."

    /// Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
    let private unmarkedEncoding (bytes: byte array) : Encoding =
        let zeros = [| 0; 0 |]

        for i in 0 .. bytes.Length - 1 do
            if bytes[i] = 0uy then
                zeros[i % 2] <- zeros[i % 2] + 1

        if 8 * zeros[1] > bytes.Length then
            UnicodeEncoding(false, false)
        elif 8 * zeros[0] > bytes.Length then
            UnicodeEncoding(true, false)
        elif Unicode.Utf8.IsValid(ReadOnlySpan bytes) then
            Encoding.UTF8
        else
            CodePagesEncodingProvider.Instance.GetEncoding 1252

    let ofText (name: string) (text: string) : Source =
        if text.Length > InputLimit.fileBytes then
            raise (tooLarge name)

        Source(name, text)

    let ofStream (name: string) (stream: Stream) : Source =
        use content = new MemoryStream()
        let buffer = Array.zeroCreate 65536
        let mutable count = stream.Read(buffer, 0, buffer.Length)

        while count > 0 do
            content.Write(buffer, 0, count)

            if content.Length > int64 InputLimit.fileBytes then
                raise (tooLarge name)

            count <- stream.Read(buffer, 0, buffer.Length)

        content.Position <- 0L
        use reader = new StreamReader(content, unmarkedEncoding (content.ToArray()), true)
        let text = reader.ReadToEnd()

        if text.Contains '\000' then
            raise (InvalidDataException $"{name} is not a text file: save the derivation as plain text or Markdown.")

        Source(name, text)

    let ofFile (path: string) : Source =
        if Directory.Exists path then
            raise (IOException $"{path} is a folder: name the derivation files in it.")

        if not (File.Exists path) then
            raise (FileNotFoundException $"{path} does not exist: check the name and the folder.")

        try
            use stream = File.OpenRead path
            ofStream path stream
        with :? UnauthorizedAccessException ->
            raise (IOException $"{path} cannot be read: check its permissions.")
