/// The only place where a theorem can be made. docs/proofs.md lists the rules that it rests on.
module internal SpinIceTheory.Symbolic.Kernel

open SpinIceTheory.Symbolic.Algebra

/// Evidence that both sides of a goal are defined and related wherever the assumptions hold, and that they can hold.
[<Sealed>]
type Theorem =
    member Context: Context
    member Goal: Goal

/// A case in which the proof stopped, and the sign that it lacked there.
[<NoEquality; NoComparison>]
type Lead =
    {
        Scope: Scope
        Need: Need option
        /// Whether both sides had a normal form, so that the need is the claim itself.
        IsDefined: bool
    }

/// Why there is no theorem. The leads run from the whole region to the narrowest case.
[<NoEquality; NoComparison>]
type Failure =
    { Obstacle: Obstacle; Leads: Lead list }

val prove: context: Context -> goal: Goal -> Result<Theorem, Failure>
