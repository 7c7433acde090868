/// Small tools for expressions as written.
module internal SpinIceTheory.Symbolic.Algebra.Syntax

open System.Collections.Generic
open System.Numerics
open SpinIceTheory.Symbolic

let integer (n: BigInteger) : Expr =
    if n.Sign < 0 then Negate(Number(-n, 0)) else Number(n, 0)

let zero: Expr = integer 0I
let one: Expr = integer 1I

let rational (q: Rational) : Expr =
    let rec compact (n: BigInteger) =
        let zeros, rest =
            if Integer.bits n > 40L then
                Factor.remove (Poly.ofInt 10) (Const n)
            else
                0, Const n

        if n.Sign < 0 then
            Negate(compact -n)
        elif zeros > 0 && Poly.isOne rest then
            Power(integer 10I, integer (BigInteger zeros))
        else
            integer n

    if q.IsInteger then
        compact q.Top
    else
        Divide(compact q.Top, compact q.Bottom)

let relate (left: Expr) (signs: Signs) (right: Expr) : Relation =
    {
        Left = left
        Comparison = SignSet.toComparison signs
        Right = right
    }

let sides (relation: Relation) : Expr list = [ relation.Left; relation.Right ]

/// The variable that an expression binds with the parts in which it does, and its other parts.
let private anatomy (expr: Expr) : (string * Expr list) option * Expr list =
    match expr with
    | Number _
    | Pi
    | Euler
    | Infinity
    | Variable _ -> None, []
    | Negate a
    | Apply(_, a) -> None, [ a ]
    | Add(a, b)
    | Subtract(a, b)
    | Multiply(a, b)
    | Divide(a, b)
    | Power(a, b) -> None, [ a; b ]
    | Diff(body, x, _) -> None, [ body; Variable x ]
    | Series(body, x, point, _) -> None, [ body; Variable x; point ]
    | Subs(body, x, a)
    | Limit(body, x, a) -> Some(x, [ body ]), [ a ]
    | Sum(body, x, a, b)
    | Integrate(body, x, a, b) -> Some(x, [ body ]), [ a; b ]
    | Solve(left, right, x, _, conditions) -> Some(x, left :: right :: List.collect sides conditions), []

/// The expressions and everything inside them.
let parts (exprs: Expr list) : Expr list =
    let rec walk found pending =
        match pending with
        | [] -> List.rev found
        | expr :: rest ->
            Budget.Spend 1L
            let bound, others = anatomy expr
            walk (expr :: found) ((bound |> Option.map snd |> Option.defaultValue []) @ others @ rest)

    walk [] exprs

let size (expr: Expr) : int = (parts [ expr ]).Length

/// Every variable that is named, bound or not.
let names (exprs: Expr list) : string list =
    let seen = HashSet<string>()

    [
        for part in parts exprs do
            match part with
            | Variable name
            | Limit(_, name, _) when seen.Add name -> name
            | _ -> ()
    ]

/// The free variables, remembered for each part.
let rec freeNames (known: Dictionary<Expr, string list>) (expr: Expr) : string list =
    if not (known.ContainsKey expr) then
        Budget.Descend()

        let names =
            match expr, anatomy expr with
            | Variable name, _ -> [ name ]
            | _, (Some(x, inside), others) ->
                List.except [ x ] (List.collect (freeNames known) inside)
                @ List.collect (freeNames known) others
            | _, (None, others) -> List.collect (freeNames known) others

        Budget.Scan names.Length
        known[expr] <- List.distinct names

    known[expr]

let freeIn (exprs: Expr list) : string list =
    List.distinct (List.collect (freeNames (Dictionary HashIdentity.Reference)) exprs)

/// Whether the expression has no derivative, limit, series, sum, integral, equation or substitution in it.
let isPlain (expr: Expr) : bool =
    parts [ expr ]
    |> List.forall (fun part -> (fst (anatomy part)).IsNone && not (part.IsDiff || part.IsSeries))

let ofGoal (goal: Goal) : Expr list =
    match goal with
    | Holds relation -> sides relation
    | RoundsTo(value, _, _) -> [ value ]

/// The relations that together say what the goal says.
let relations (goal: Goal) : Relation list =
    match goal with
    | Holds relation -> [ relation ]
    | RoundsTo(value, digits, places) ->
        let edge (offset: BigInteger) =
            Number(digits * 10I + offset, places + 1)

        [
            relate value Signs.NonNegative (edge -5I)
            relate value Signs.NonPositive (edge 5I)
        ]
