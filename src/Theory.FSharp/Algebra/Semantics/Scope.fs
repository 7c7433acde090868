namespace SpinIceTheory.Symbolic.Algebra

open System.Collections.Generic
open SpinIceTheory.Symbolic

/// A region, with the values of the names that stand for something other than themselves.
[<ReferenceEquality>]
type internal Scope =
    {
        Context: Context
        Region: Region
        Bindings: (string * Value) list
        /// A definition that is used twice is the same object twice.
        Known: Dictionary<Expr, Extended>
    }

module internal Scope =
    let create (tower: Tower) (context: Context) : Scope =
        {
            Context = context
            Region = Region.everywhere tower Analysis.prove
            Bindings = []
            Known = Dictionary(HashIdentity.Reference)
        }

    let on (region: Region) (scope: Scope) : Scope =
        { scope with
            Region = region
            Known = Dictionary(HashIdentity.Reference)
        }

    let bind (name: string) (value: Value) (scope: Scope) : Scope =
        { on scope.Region scope with
            Bindings = (name, value) :: List.filter (fun (own, _) -> own <> name) scope.Bindings
        }

    let assume (signs: Signs) (v: Value) (scope: Scope) : Scope =
        on (Sign.assume signs v scope.Region) scope

    let domainOf (context: Context) (name: string) : Domain =
        match context.Variables |> List.tryFindBack (fun (own, _) -> own = name) with
        | Some(_, domain) -> domain
        | None -> Reals

    let valueOf (scope: Scope) (name: string) : Value =
        match scope.Bindings |> List.tryFind (fun (own, _) -> own = name) with
        | Some(_, value) -> value
        | None -> Region.intern scope.Region (Kind.Unknown(name, domainOf scope.Context name))

    /// Whether the variable can move while every other name keeps its value.
    let isFree (scope: Scope) (name: string) (variable: Atom) : bool =
        let isOwn =
            match variable.Kind with
            | Kind.Unknown(own, _) -> own = name || Region.isBound variable
            | _ -> false

        isOwn
        && scope.Bindings
           |> List.forall (fun (other, value) -> other = name || not (Value.dependsOn variable value))
