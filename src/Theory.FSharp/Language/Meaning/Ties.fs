namespace SpinIceTheory.Symbolic

/// Variables that assumptions tie together, with those assumptions, each after its place in the file.
[<NoEquality; NoComparison>]
type internal TiedGroup =
    {
        /// Members and relations together.
        Size: int
        Members: string list
        Relations: (int * Relation) list
    }

/// The assumptions in groups that share no variable, so that a claim costs no more in a long file than in a short one.
[<NoEquality; NoComparison>]
type internal Ties =
    {
        Count: int
        Largest: int
        Leaders: Map<string, string>
        Groups: Map<string, TiedGroup>
        /// A member of each group that has changed since the last review.
        Changed: string list
        /// Why the last review could not show that a group can hold, with a member of it and of each one left untested.
        Doubt: Lazy<(Obstacle * string list) option>
    }

[<CompilationRepresentation(CompilationRepresentationFlags.ModuleSuffix)>]
module internal Ties =
    let empty: Ties =
        {
            Count = 0
            Largest = 0
            Leaders = Map.empty
            Groups = Map.empty
            Changed = []
            Doubt = lazy None
        }

    let private leadersOf (names: string seq) (ties: Ties) : string list =
        names |> Seq.choose ties.Leaders.TryFind |> Seq.distinct |> List.ofSeq

    /// Smaller groups join the largest, so that no variable moves often. Assumptions on constants gather under "".
    let add (relation: Relation) (ties: Ties) : Ties =
        let mentioned = List.ofSeq (Expressions.namesIn [ relation.Left; relation.Right ])
        let names = if mentioned.IsEmpty then [ "" ] else mentioned
        let newcomers = names |> List.filter (ties.Leaders.ContainsKey >> not)

        let own =
            {
                Size = newcomers.Length + 1
                Members = newcomers
                Relations = [ ties.Count, relation ]
            }

        let join (small: TiedGroup) (large: TiedGroup) =
            {
                Size = small.Size + large.Size
                Members = small.Members @ large.Members
                Relations = small.Relations @ large.Relations
            }

        let leader, moved, merged =
            match
                leadersOf names ties
                |> List.sortByDescending (fun leader -> ties.Groups[leader].Size)
            with
            | [] -> names.Head, own, own
            | largest :: others ->
                let moved = others |> List.fold (fun all other -> join ties.Groups[other] all) own
                largest, moved, join moved ties.Groups[largest]

        { ties with
            Count = ties.Count + 1
            Largest = max ties.Largest merged.Size
            Leaders =
                moved.Members
                |> List.fold (fun all name -> Map.add name leader all) ties.Leaders
            Groups = ties.Groups.Add(leader, merged)
            Changed = leader :: ties.Changed
        }

    /// The assumptions that bear on these names, directly or through others, in the order of the file.
    let around (names: string seq) (ties: Ties) : Relation list =
        leadersOf names ties
        |> List.collect (fun leader -> ties.Groups[leader].Relations)
        |> List.sortBy fst
        |> List.map snd

    /// Tests each changed group until one is not shown to hold. The tests run when a claim first needs the answer.
    let review (obstacleTo: Relation list -> Obstacle option) (ties: Ties) : Ties =
        let rec firstDoubt (leaders: string list) =
            match leaders with
            | [] -> None
            | leader :: rest ->
                match obstacleTo (around [ leader ] ties) with
                | Some obstacle -> Some(obstacle, leaders)
                | None -> firstDoubt rest

        let untested () =
            ties.Doubt.Value |> Option.map snd |> Option.defaultValue []

        if ties.Changed.IsEmpty then
            ties
        else
            { ties with
                Changed = []
                Doubt = lazy (firstDoubt (leadersOf (untested () @ ties.Changed) ties))
            }

    /// What the algebra must see for a claim on these names. A group that is left out has been proved satisfiable and
    /// shares no variable with the rest, so it can change no verdict.
    let needed (names: string seq) (ties: Ties) : Result<Relation list, Obstacle> =
        match ties.Doubt.Value with
        | Some(obstacle, _) -> Error obstacle
        | None -> Ok(around (Seq.append names ties.Changed) ties)
