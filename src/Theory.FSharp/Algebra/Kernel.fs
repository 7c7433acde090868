module internal SpinIceTheory.Symbolic.Kernel

[<Sealed>]
type Theorem(context: Context, goal: Goal) =
    member _.Context: Context = context
    member _.Goal: Goal = goal

let prove (context: Context) (goal: Goal) : Result<Theorem, Obstacle> =
    ignore (context, goal)
    Error { Reason = "the kernel has no rules yet"; Missing = None }
