/// Carries out the calculus in an expression, so that what is left can be computed.
module internal SpinIceTheory.Symbolic.ClosedForm

/// The form, with the conditions that it needs. A condition can hold calculus too, which is carried out in turn.
let find (scope: Scope) (expr: Expr) : Result<Derived, string> =
    let mostConditions = 32
    let conditions = ResizeArray<Relation>()
    let met = System.Collections.Generic.HashSet<Relation>()

    let rec close (expr: Expr) : Expr =
        if not (Expressions.hasCalculus expr) then
            expr
        else
            match Checker.derive scope expr with
            | Error why -> raise (Blocked why)
            | Ok derived ->
                for condition in derived.Conditions |> List.filter met.Add do
                    if met.Count > mostConditions then
                        raise (Blocked $"it needs more than {mostConditions} conditions")

                    conditions.Add(Expressions.mapRelation close condition)

                derived.Form

    try
        let form = close expr

        Ok
            {
                Form = form
                Conditions = List.ofSeq conditions
            }
    with Blocked why ->
        Error why
