namespace SpinIceTheory.Symbolic

/// A statement rests on an earlier one that has a mistake, so it can have no verdict. That mistake is the one reported.
exception internal Blocked of reason: string

[<ReferenceEquality>]
type internal Definition =
    {
        Name: string
        /// Each parameter as it was written, and as it is called in the body.
        Parameters: (string * string) list
        Body: Expr
        Size: int
        /// What is assumed where the definition stands, with its own `for`.
        Setting: Scope
    }

/// What the names mean at one place in a derivation.
and [<ReferenceEquality>] internal Scope =
    {
        Domains: Map<string, Domain>
        /// Like the other lists here, it has the newest first.
        Declared: string list
        Assumptions: Relation list
        Assumed: Set<Relation>
        Ties: Ties
        Definitions: Map<string, Definition>
        Defined: Definition list
        /// Variables that a definition declared for itself and still depends on.
        Borrowed: Set<string>
        /// Names whose statement has a mistake, with its line.
        Broken: Map<string, int>
        /// The line of a `use` that failed, after which an unknown name may not be the writer's fault.
        FailedUse: int option
    }

[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Scope =
    let empty: Scope =
        {
            Domains = Map.empty
            Declared = []
            Assumptions = []
            Assumed = Set.empty
            Ties = Ties.empty
            Definitions = Map.empty
            Defined = []
            Borrowed = Set.empty
            Broken = Map.empty
            FailedUse = None
        }

    /// A second declaration can only narrow the first.
    let declare (name: string) (domain: Domain) (scope: Scope) : Scope =
        match scope.Domains.TryFind name with
        | Some Integers -> scope
        | Some Reals ->
            { scope with
                Domains = scope.Domains.Add(name, domain)
                Ties =
                    { scope.Ties with
                        Changed = name :: scope.Ties.Changed
                    }
            }
        | None ->
            { scope with
                Domains = scope.Domains.Add(name, domain)
                Declared = name :: scope.Declared
            }

    let assume (scope: Scope) (relation: Relation) : Scope =
        if scope.Assumed.Contains relation then
            scope
        else
            { scope with
                Assumptions = relation :: scope.Assumptions
                Assumed = scope.Assumed.Add relation
                Ties = Ties.add relation scope.Ties
            }

    let private isSame (first: Definition) (second: Definition) : bool =
        let arguments =
            first.Parameters |> List.mapi (fun index _ -> Variable(string index))

        let applied (f: Definition) =
            Expressions.substitute (List.zip (List.map snd f.Parameters) arguments) f.Body

        first = second
        || (first.Parameters.Length = second.Parameters.Length
            && applied first = applied second)

    /// Adds a definition. Saying the same again is harmless; a second meaning for a name is a mistake at the offset.
    let define (offset: int) (scope: Scope) (definition: Definition) : Scope =
        let name = definition.Name

        match scope.Definitions.TryFind name with
        | Some earlier when isSame earlier definition -> scope
        | Some _ -> raise (Mistake(offset, $"'{name}' is already defined as something else: choose another name"))
        | None when scope.Domains.ContainsKey name ->
            raise (Mistake(offset, $"'{name}' is already a variable: give the definition another name"))
        | None ->
            { scope with
                Definitions = scope.Definitions.Add(name, definition)
                Defined = definition :: scope.Defined
            }

    /// Takes in what a used file declares, assumes and defines.
    let import (offset: int) (line: int) (used: Scope) (scope: Scope) : Scope =
        let declareUsed name (scope: Scope) =
            if scope.Definitions.ContainsKey name then
                raise (Mistake(offset, $"'{name}' is a variable in that file and a definition here: rename one"))

            declare name used.Domains[name] scope

        let declared = List.foldBack declareUsed used.Declared scope
        let assumed = List.fold assume declared (List.rev used.Assumptions)

        { List.fold (define offset) assumed (List.rev used.Defined) with
            Borrowed = scope.Borrowed + used.Borrowed
            Broken =
                used.Broken
                |> Map.fold (fun broken name _ -> Map.add name line broken) scope.Broken
            FailedUse = if used.FailedUse.IsSome then Some line else scope.FailedUse
        }

    let context (scope: Scope) : Context =
        {
            Variables = scope.Declared |> List.rev |> List.map (fun name -> name, scope.Domains[name])
            Assumptions = List.rev scope.Assumptions
        }

    let private contextWith (relations: Relation list) (exprs: Expr list) (scope: Scope) : Context =
        let declared name =
            scope.Domains.TryFind name |> Option.map (fun domain -> name, domain)

        let names = Expressions.namesIn (Expressions.sidesOf relations @ exprs)

        {
            Variables = names |> Seq.choose declared |> List.ofSeq
            Assumptions = relations
        }

    /// As much of the context as can matter to the expressions.
    let contextFor (exprs: Expr list) (scope: Scope) : Result<Context, Obstacle> =
        Ties.needed (Expressions.namesIn exprs) scope.Ties
        |> Result.map (fun relations -> contextWith relations exprs scope)

    /// The kernel proves 0 = 0 only under assumptions that can hold.
    let review (scope: Scope) : Scope =
        let truism =
            Holds
                {
                    Left = Number(0I, 0)
                    Comparison = Equal
                    Right = Number(0I, 0)
                }

        let obstacleTo relations =
            match Kernel.prove (contextWith relations [] scope) truism with
            | Ok _ -> None
            | Error failure -> Some failure.Obstacle

        { scope with
            Ties = Ties.review obstacleTo scope.Ties
        }

    let requireLooselyTied (offset: int) (scope: Scope) : unit =
        if scope.Ties.Largest > InputLimit.tied then
            let limit = $"the limit of {InputLimit.tied} variables and assumptions"
            raise (Mistake(offset, $"this ties together more than {limit}: use 'for' to keep some to one claim"))

    let requireUnbroken (scope: Scope) (name: string) : unit =
        match scope.Broken.TryFind name with
        | Some line -> raise (Blocked $"it needs '{name}', and line {line} has an error")
        | None -> ()
