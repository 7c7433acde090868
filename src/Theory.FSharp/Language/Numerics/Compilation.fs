/// From a tape to machine code.
module internal SpinIceTheory.Symbolic.Compilation

open System
open System.Linq.Expressions

/// The runtime allows a method 65,535 local variables.
let mostSteps: int = 60_000

let private math (name: string) (arguments: Expression list) : Expression =
    Expression.Call(typeof<Math>.GetMethod(name, Array.create arguments.Length typeof<float>), arguments)

let private methodFor (f: Function) : string =
    match f with
    | Sqrt -> "Sqrt"
    | Exp -> "Exp"
    | Ln -> "Log"
    | Abs -> "Abs"
    | Sinh -> "Sinh"
    | Cosh -> "Cosh"
    | Tanh -> "Tanh"
    | Atanh -> "Atanh"

let private nodeFor (comparison: Comparison) : ExpressionType =
    match comparison with
    | Equal -> ExpressionType.Equal
    | NotEqual -> ExpressionType.NotEqual
    | Less -> ExpressionType.LessThan
    | LessOrEqual -> ExpressionType.LessThanOrEqual
    | Greater -> ExpressionType.GreaterThan
    | GreaterOrEqual -> ExpressionType.GreaterThanOrEqual

/// The body of a function of the inputs: the form where its conditions hold, and NaN elsewhere.
let body (variables: string list) (derived: Derived) (inputs: Expression array) : Expression =
    let tape = Tape variables
    let result = tape.Add derived.Form

    let guards =
        derived.Conditions
        |> List.map (fun r -> nodeFor r.Comparison, tape.Add r.Left, tape.Add r.Right)

    if tape.Steps.Count > mostSteps then
        invalidOp $"This formula is past the limit of {mostSteps} operations for compiling: simplify it."

    let locals =
        Array.init tape.Steps.Count (fun _ -> Expression.Variable typeof<float>)

    let value (step: Step) : Expression =
        match step with
        | Step.Input position -> inputs[position]
        | Step.Constant number -> Expression.Constant number
        | Step.Unary(f, a) -> math (methodFor f) [ locals[a] ]
        | Step.Binary(Operator.Plus, a, b) -> Expression.Add(locals[a], locals[b])
        | Step.Binary(Operator.Minus, a, b) -> Expression.Subtract(locals[a], locals[b])
        | Step.Binary(Operator.Times, a, b) -> Expression.Multiply(locals[a], locals[b])
        | Step.Binary(Operator.Over, a, b) -> Expression.Divide(locals[a], locals[b])
        | Step.Binary(Operator.Raise, a, b) -> math "Pow" [ locals[a]; locals[b] ]

    let guarded (inner: Expression) (node, left, right) : Expression =
        Expression.Condition(Expression.MakeBinary(node, locals[left], locals[right]), inner, Expression.Constant nan)

    let assignments =
        tape.Steps
        |> Seq.mapi (fun i step -> Expression.Assign(locals[i], value step) :> Expression)

    Expression.Block(locals, Seq.append assignments [ List.fold guarded locals[result] guards ])
