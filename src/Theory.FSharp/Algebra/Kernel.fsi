/// The only place where a theorem can be made.
module internal SpinIceTheory.Symbolic.Kernel

/// Evidence that both sides of a goal are defined and related wherever the assumptions hold, and that they can hold.
[<Sealed>]
type Theorem =
    member Context: Context
    member Goal: Goal

val prove: context: Context -> goal: Goal -> Result<Theorem, Obstacle>
