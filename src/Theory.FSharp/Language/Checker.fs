namespace SpinIceTheory.Symbolic

/// What the checker can say of a claim.
[<RequireQualifiedAccess>]
type Verdict =
    /// Exact algebra shows that both sides are defined and related wherever the assumptions hold, and they can hold.
    | Proved
    /// Rigorous evaluation at a point shows that the claim fails there.
    | Refuted
    /// At some point a side has no real value.
    | Undefined
    /// None of these could be shown.
    | Undecided

/// A verdict with its evidence as text. What does not apply is empty.
type internal Finding =
    {
        Verdict: Verdict
        /// All of the evidence, in one line.
        Detail: string
        Witness: (string * string) list
        LeftText: string
        RightText: string
        MissingText: string
    }

/// Puts the questions of a derivation to the algebra, and words the answers.
module internal Checker =
    let private bare (verdict: Verdict) (detail: string) : Finding =
        {
            Verdict = verdict
            Detail = detail
            Witness = []
            LeftText = ""
            RightText = ""
            MissingText = ""
        }

    let private readable (expr: Expr) : string = Notation.text (Notation.tidy expr)

    let conditionText (relation: Relation) : string =
        Notation.relationText (Expressions.mapRelation Notation.tidy relation)

    let private shorten (text: string) : string =
        let longest = 200

        if text.Length > longest then
            text.Substring(0, longest) + "…"
        else
            text

    let explain (obstacle: Obstacle) : string =
        match obstacle.Missing with
        | Some condition -> $"{obstacle.Reason}; if it holds, assume {shorten (conditionText condition)}"
        | None -> obstacle.Reason

    let private atPoint (point: Point) (finding: Finding) : Finding =
        let witness = point |> List.map (fun (name, value) -> name, readable value)

        let place =
            witness
            |> List.map (fun (name, value) -> name + " = " + value)
            |> String.concat ", "

        { finding with
            Witness = witness
            Detail = (if point.IsEmpty then "" else "at " + place + ": ") + finding.Detail
        }

    let private describe (decision: Decision) : Finding =
        match decision with
        | Decision.Proved _ -> bare Verdict.Proved ""
        | Decision.Refuted found ->
            let values =
                "the left side is "
                + found.LeftValue
                + ", the right side is "
                + found.RightValue

            atPoint
                found.At
                { bare Verdict.Refuted values with
                    LeftText = found.LeftValue
                    RightText = found.RightValue
                }
        | Decision.Undefined(point, fault) ->
            atPoint point (bare Verdict.Undefined (shorten (readable fault.Part) + " " + fault.Cause))
        | Decision.Undecided obstacle ->
            let missing = obstacle.Missing |> Option.map conditionText |> Option.defaultValue ""

            { bare Verdict.Undecided (explain obstacle) with
                MissingText = missing
            }

    let blocked (reason: string) : Finding =
        bare Verdict.Undecided ("not checked: " + reason)

    /// A chain of comparisons is proved when each link is. One link that fails settles it.
    let decide (scope: Scope) (goals: Goal list) : Finding =
        let sides (goal: Goal) =
            match goal with
            | Holds relation -> [ relation.Left; relation.Right ]
            | RoundsTo(value, _, _) -> [ value ]

        let decideOne (goal: Goal) =
            match Scope.contextFor (sides goal) scope with
            | Ok context -> Prover.decide context goal
            | Error obstacle -> Decision.Undecided obstacle

        goals
        |> List.map (decideOne >> describe)
        |> List.minBy (fun finding ->
            match finding.Verdict with
            | Verdict.Undefined -> 0
            | Verdict.Refuted -> 1
            | Verdict.Undecided -> 2
            | Verdict.Proved -> 3)

    /// The heading and the finding of a claim; None for any other statement.
    let check (entry: Entry) : (ClaimHeading * Finding) option =
        match entry.Statement.Form, entry.Question with
        | Form.Claim(heading, _, _), Question.Claim(scope, goals) -> Some(heading, decide scope goals)
        | Form.Claim(heading, _, _), Question.Blocked reason -> Some(heading, blocked reason)
        | _ -> None

    /// The form that `show` prints, or why there is none.
    let derive (scope: Scope) (expr: Expr) : Result<Derived, string> =
        match
            Scope.contextFor [ expr ] scope
            |> Result.bind (fun context -> Prover.derive context expr)
        with
        | Ok derived ->
            Ok
                { derived with
                    Form = Notation.tidy derived.Form
                }
        | Error obstacle -> Error(explain obstacle)

    let derivedText (derived: Derived) : string =
        let conditions = derived.Conditions |> List.map conditionText |> String.concat ", "

        Notation.text derived.Form
        + (if conditions = "" then "" else " for " + conditions)
