namespace SpinIceTheory.Symbolic

open System
open System.Collections.Generic

/// Gives each name a different one that another system accepts. `respell` gets a name in ASCII letters, digits and
/// underscores, and a count of the attempts so far.
type internal ForeignNames(reserved: string, respell: string -> int -> string) =
    let taken = HashSet<string>(reserved.Split ' ')
    let chosen = Dictionary<bool * string, string>()

    let ascii (c: char) =
        if Char.IsAsciiLetterOrDigit c || c = '_' then string c
        elif c = '\'' then "_p"
        else "u" + (int c).ToString "x4"

    let find (isDefinition: bool) (name: string) =
        if not (chosen.ContainsKey(isDefinition, name)) then
            let plain = String.collect ascii (Spelling.romanize name)
            chosen[(isDefinition, name)] <- Seq.initInfinite (respell plain) |> Seq.find taken.Add

        chosen[(isDefinition, name)]

    member _.Variable(name: string) : string = find false name
    member _.Definition(name: string) : string = find true name

[<RequireQualifiedAccess>]
type internal Approach =
    | FromAbove
    | FromBelow
    | BothSides

/// A claim as another system needs it: with only the assumptions that bear on it.
[<NoEquality; NoComparison>]
type internal ForeignClaim =
    {
        Heading: ClaimHeading
        Line: int
        Within: Scope
        Asserted: Relation list
        Given: Relation list
        WholeNumbers: string list
        Unknowns: string list
    }

    member this.Expected: string = if this.Heading.IsErratum then "refuted" else "proved"

/// What the exports to other algebra systems share.
module internal Foreign =
    let private asRelation (goal: Goal) : Relation =
        match goal with
        | Holds relation -> relation
        | RoundsTo(value, digits, places) ->
            {
                Left = Apply(Abs, Subtract(value, Number(digits, places)))
                Comparison = LessOrEqual
                Right = Number(5I, places + 1)
            }

    let claims (document: Document) : ForeignClaim list =
        [
            for entry in document.Entries do
                match entry.Statement.Form, entry.Question with
                | Form.Claim(heading, _, _), Question.Claim(scope, goals) ->
                    let asserted = List.map asRelation goals

                    let given =
                        Ties.around (Expressions.variablesOf (Expressions.sidesOf asserted)) scope.Ties

                    let used = Expressions.variablesOf (Expressions.sidesOf (asserted @ given))

                    {
                        Heading = heading
                        Line = document.Source.LineAt entry.Statement.Start
                        Within = scope
                        Asserted = asserted
                        Given = given
                        WholeNumbers =
                            List.ofSeq used
                            |> List.filter (fun x -> scope.Domains.TryFind x = Some Integers)
                        Unknowns = List.ofSeq used
                    }
                | _ -> ()
        ]

    /// The side from which the assumptions let a variable reach a finite point.
    let approach (scope: Scope) (variable: string) (point: Expr) : Approach =
        let isAlways sign =
            let goal =
                Holds
                    {
                        Left = Variable variable
                        Comparison = sign
                        Right = point
                    }

            (Checker.decide scope [ goal ]).Verdict = Verdict.Proved

        let isDeclared =
            (Expressions.freeVariables point).Add variable
            |> Set.forall scope.Domains.ContainsKey

        if not isDeclared || Expressions.exists _.IsInfinity point then
            Approach.BothSides
        elif isAlways GreaterOrEqual then
            Approach.FromAbove
        elif isAlways LessOrEqual then
            Approach.FromBelow
        else
            Approach.BothSides

    /// Other systems would round a decimal, so it becomes a ratio of whole numbers.
    let exact (digits: bigint) (places: int) : Expr =
        let ten =
            if abs places <= 6 then
                Number(pown 10I (abs places), 0)
            else
                Power(Number(10I, 0), Number(bigint (abs places), 0))

        if places > 0 then
            Divide(Number(digits, 0), ten)
        else
            Multiply(Number(digits, 0), ten)

    /// Finds the definition that an expression was written as. One with a limit is left out, since the side of that
    /// limit can change from claim to claim.
    let abbreviations (document: Document) : Expr -> Definition option =
        let known = Dictionary<Expr, Definition>(HashIdentity.Reference)

        for definition in List.rev document.Final.Defined do
            let isLeaf = (Expressions.children definition.Body).IsEmpty

            if
                definition.Parameters.IsEmpty
                && not isLeaf
                && not (Expressions.exists _.IsLimit definition.Body)
            then
                known.TryAdd(definition.Body, definition) |> ignore

        fun expr ->
            match known.TryGetValue expr with
            | true, definition -> Some definition
            | _ -> None

    /// A string literal in printable ASCII. `escape` starts the four hexadecimal digits of any other character.
    let quote (escape: string) (text: string) : string =
        let spell (c: char) =
            if c >= ' ' && c <= '~' && c <> '"' && c <> '\\' then
                string c
            else
                escape + (int c).ToString "x4"

        "\"" + String.collect spell text + "\""

    let commas (items: string seq) : string = String.concat ", " items
