namespace SpinIceTheory.Symbolic

open System
open System.Collections.Generic
open System.IO

/// What a statement asks of the algebra.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type internal Question =
    | Nothing
    | Show of Scope * Expr
    /// One goal for each comparison in the claim.
    | Claim of Scope * Goal list
    | Blocked of reason: string
    | Faulty of Complaint

[<NoEquality; NoComparison>]
type internal Entry =
    {
        Statement: Statement
        Question: Question
    }

/// A derivation that has been read, with every name looked up. Nothing has been checked yet.
[<NoEquality; NoComparison>]
type internal Document =
    {
        Source: Source
        Entries: Entry list
        /// The mistakes in this file and in the files that it uses.
        Complaints: Complaint list
        /// The full path of every file that it uses, directly or not.
        Used: string list
        Final: Scope
    }

/// Reads one derivation and the files that it uses, each of them once. `load` opens a file by its path.
type internal DocumentReader(load: Func<string, Source>) =
    let meter = SizeMeter()
    let complaints = ResizeArray<Complaint>()

    /// None while the file is still being read.
    let scopes = Dictionary<string, Scope option>()

    let ask (statement: Statement) (before: Place) : Scope * Question =
        let isQuestion = statement.Form.IsClaim || statement.Form.IsShow

        let place =
            if isQuestion then
                { before with
                    Scope = Scope.review before.Scope
                }
            else
                before

        let checkedIn (inside: Place) exprs =
            Scope.requireLooselyTied statement.Start inside.Scope
            Declarations.requireDeclared statement.Start inside.Scope exprs

        match statement.Form with
        | Form.Assume conditions ->
            let scope = (Declarations.assume conditions place).Scope
            scope, Question.Nothing
        | Form.Let(name, parameters, body, conditions) ->
            Declarations.define name parameters body conditions place, Question.Nothing
        | Form.Show(term, conditions) ->
            let inside = Declarations.assume conditions place
            let expr = Resolver.expression inside term
            checkedIn inside [ expr ]
            place.Scope, Question.Show(inside.Scope, expr)
        | Form.Claim(_, Assertion.Rounds(term, digits, places), conditions) ->
            let inside = Declarations.assume conditions place
            let expr = Resolver.expression inside term
            checkedIn inside [ expr ]
            place.Scope, Question.Claim(inside.Scope, [ RoundsTo(expr, digits, places) ])
        | Form.Claim(_, Assertion.Chain(first, links), conditions) ->
            let inside = Declarations.assume conditions place
            let relations = Resolver.relations inside [ Condition.Chain(first, links) ]
            checkedIn inside (Expressions.sidesOf relations)
            place.Scope, Question.Claim(inside.Scope, List.map Holds relations)
        | Form.Unreadable(_, offset, message) -> raise (Mistake(offset, message))
        | Form.Use _ -> place.Scope, Question.Nothing

    /// A claim checked without an assumption that failed could be refuted wrongly, so its names are set aside.
    let afterFailure (form: Form) (line: int) (scope: Scope) : Scope =
        let breaking names =
            { scope with
                Broken = List.fold (fun all x -> Map.add x line all) scope.Broken names
            }

        let withVariables names =
            let bodies = names |> List.choose scope.Definitions.TryFind |> List.map _.Body
            breaking (names @ List.ofSeq (Expressions.variablesOf bodies))

        match form with
        | Form.Use _
        | Form.Unreadable(Intent.Importing, _, _) -> { scope with FailedUse = Some line }
        | Form.Let({ Text = name }, _, _, _)
        | Form.Unreadable(Intent.Defining name, _, _) -> breaking [ name ]
        | Form.Unreadable(Intent.Assuming names, _, _) -> withVariables names
        | Form.Assume conditions ->
            conditions
            |> List.collect Terms.namesInCondition
            |> List.map _.Text
            |> withVariables
        | _ -> scope

    member private this.Import(source: Source, written: Name) : Scope =
        let refuse message = raise (Mistake(written.At, message))

        try
            let path =
                Path.Combine(Path.GetDirectoryName source.Name, written.Text.Replace('\\', '/'))

            match scopes.TryGetValue(Path.GetFullPath path) with
            | true, Some scope -> scope
            | true, None -> refuse $"this use makes a cycle, since {written.Text} leads back here: remove one use"
            | _ when scopes.Count > InputLimit.usedFiles ->
                refuse $"this use is past the limit of {InputLimit.usedFiles} files: join some of them"
            | _ -> snd (this.ReadFile(load.Invoke path))
        with
        | :? IOException
        | :? InvalidDataException as failure -> refuse (failure.Message.TrimEnd '.')
        | :? ArgumentException -> refuse "this is no file name: write use \"model.md\""

    member private this.ReadFile(source: Source) : Entry list * Scope =
        let complain offset message =
            let complaint = source.Complain(offset, message)

            if complaints.Count < InputLimit.errors then
                complaints.Add complaint
            elif complaints.Count = InputLimit.errors then
                complaints.Add
                    { complaint with
                        Message = $"reading stops here, after {InputLimit.errors} errors"
                    }

            complaint

        let step (scope: Scope) (statement: Statement) =
            let line = source.LineAt statement.Start

            try
                let next, question =
                    match statement.Form with
                    | Form.Use path -> Scope.import path.At line (this.Import(source, path)) scope, Question.Nothing
                    | _ ->
                        ask
                            statement
                            {
                                Scope = scope
                                Locals = Map.empty
                                Meter = meter
                            }

                Scope.requireLooselyTied statement.Start next
                next, question
            with
            | Mistake(offset, message) ->
                afterFailure statement.Form line scope, Question.Faulty(complain offset message)
            | Blocked reason -> afterFailure statement.Form line scope, Question.Blocked reason

        let key = Path.GetFullPath source.Name
        scopes[key] <- None

        let entries, scope =
            Parser.statements source (fun offset message -> complain offset message |> ignore)
            |> Seq.takeWhile (fun _ -> complaints.Count <= InputLimit.errors && not meter.IsSpent)
            |> Seq.fold
                (fun (entries, scope) statement ->
                    let next, question = step scope statement

                    {
                        Statement = statement
                        Question = question
                    }
                    :: entries,
                    next)
                ([], Scope.empty)

        scopes[key] <- Some scope
        List.rev entries, scope

    member this.Read(source: Source) : Document =
        let entries, scope = InputLimit.onLargeStack (fun () -> this.ReadFile source)

        {
            Source = source
            Entries = entries
            Complaints = complaints |> Seq.sortBy (fun found -> found.File, found.Line) |> List.ofSeq
            Used = scopes.Keys |> Seq.filter ((<>) (Path.GetFullPath source.Name)) |> List.ofSeq
            Final = scope
        }
