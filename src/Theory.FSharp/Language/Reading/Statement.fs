namespace SpinIceTheory.Symbolic

open System.Numerics

/// A name, and the offset at which it was written.
type internal Name = { Text: string; At: int }

[<RequireQualifiedAccess>]
type internal Operator =
    | Plus
    | Minus
    | Times
    | Over
    | Raise

/// An expression before its names are looked up, so that definitions still stand by name.
[<RequireQualifiedAccess>]
type internal Term =
    | Literal of digits: BigInteger * places: int
    | Named of Name
    | Call of Name * arguments: Term list
    | Negative of Term
    | Binary of Operator * Term * Term
    | Root of left: Term * right: Term * unknown: Name * conditions: Condition list

and [<RequireQualifiedAccess>] internal Condition =
    | Declared of Name * Domain
    /// One comparison, or several in a row: 0 < x < 1.
    | Chain of first: Term * links: (Comparison * Term) list

[<RequireQualifiedAccess>]
type internal Assertion =
    | Chain of first: Term * links: (Comparison * Term) list
    | Rounds of value: Term * digits: BigInteger * places: int

type internal ClaimHeading =
    {
        Name: Name
        Label: string
        IsErratum: bool
    }

/// What a statement that could not be read was meant to do, which decides what can still be trusted after it.
[<RequireQualifiedAccess>]
type internal Intent =
    | Importing
    | Assuming of names: string list
    | Defining of name: string
    | Asking

[<RequireQualifiedAccess>]
type internal Form =
    | Use of path: Name
    | Assume of Condition list
    | Let of Name * parameters: Name list * body: Term * Condition list
    | Show of Term * Condition list
    | Claim of ClaimHeading * Assertion * Condition list
    | Unreadable of Intent * offset: int * message: string

/// A statement, with the offsets at which it starts and stops.
type internal Statement = { Form: Form; Start: int; Stop: int }

/// The words of the language.
module internal Vocabulary =
    let keywords: string list = [ "use"; "assume"; "let"; "show"; "claim"; "erratum" ]

    let reserved: string list = [ "pi"; "inf"; "for"; "and" ]

    let comparisons: (string * Comparison) list =
        [
            "=", Equal
            "!=", NotEqual
            "<", Less
            "<=", LessOrEqual
            ">", Greater
            ">=", GreaterOrEqual
        ]

    let functions: (string * Function) list =
        [
            "sqrt", Sqrt
            "exp", Exp
            "ln", Ln
            "abs", Abs
            "sinh", Sinh
            "cosh", Cosh
            "tanh", Tanh
            "atanh", Atanh
        ]

    /// The operations whose second argument is a variable, with how each is called.
    let binders: (string * string) list =
        [
            "diff", "diff(f, x) or diff(f, x, n)"
            "subs", "subs(f, x, a)"
            "limit", "limit(f, x, a)"
            "series", "series(f, x, a, n)"
            "sum", "sum(f, i, a, b)"
            "integrate", "integrate(f, x, a, b)"
            "solve", "solve(left = right, x)"
        ]

    let callable: string list = List.map fst functions @ List.map fst binders

    let meaningOf (word: string) (table: (string * 'Meaning) list) : 'Meaning option =
        table
        |> List.tryPick (fun (known, meaning) -> if known = word then Some meaning else None)

    let wordFor (meaning: 'Meaning) (table: (string * 'Meaning) list) : string =
        table |> List.find (fun (_, known) -> known = meaning) |> fst

module internal Terms =
    let named (text: string) : Term = Term.Named { Text = text; At = 0 }

    let sides (first: Term) (links: (Comparison * Term) list) : Term list = first :: List.map snd links

    /// The names that stand for values, apart from those that a sum, an integral or the like binds.
    let rec freeNames (term: Term) : Name list =
        let without (bound: Name) =
            List.filter (fun (name: Name) -> name.Text <> bound.Text)

        let rec collect term found =
            match term with
            | Term.Literal _ -> found
            | Term.Named name -> name :: found
            | Term.Negative operand -> collect operand found
            | Term.Binary(_, left, right) -> collect left (collect right found)
            | Term.Call({
                            Text = "subs" | "limit" | "sum" | "integrate"
                        },
                        body :: Term.Named bound :: rest) ->
                without bound (freeNames body) @ List.foldBack collect rest found
            | Term.Call(_, arguments) -> List.foldBack collect arguments found
            | Term.Root(left, right, unknown, _) -> without unknown (freeNames left @ freeNames right) @ found

        collect term []

    let namesInCondition (condition: Condition) : Name list =
        match condition with
        | Condition.Declared(name, _) -> [ name ]
        | Condition.Chain(first, links) -> List.collect freeNames (sides first links)
