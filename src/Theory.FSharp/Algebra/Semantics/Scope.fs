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
        /// The variable that was bound last, and the scope outside its binder.
        Outer: (string * Scope) option
        /// A definition that is used twice is the same object twice. None marks one that has no normal form here.
        Known: Dictionary<Expr, Extended option>
        FreeNames: Dictionary<Expr, string list>
    }

module internal Scope =
    let create (tower: Tower) (context: Context) : Scope =
        {
            Context = context
            Region = Region.everywhere tower Analysis.prove
            Bindings = []
            Outer = None
            Known = Dictionary(HashIdentity.Reference)
            FreeNames = Dictionary(HashIdentity.Reference)
        }

    let private on (region: Region) (scope: Scope) : Scope =
        { scope with
            Region = region
            Known = Dictionary(HashIdentity.Reference)
        }

    let bind (name: string) (value: Value) (scope: Scope) : Scope =
        { on scope.Region scope with
            Bindings = (name, value) :: List.filter (fun (own, _) -> own <> name) scope.Bindings
        }

    /// The scope under a binder, on a region that lies over that of the given scope.
    let enter (region: Region) (name: string) (value: Value) (scope: Scope) : Scope =
        { bind name value scope with
            Region = region
            Outer = Some(name, scope)
        }

    let isFreeIn (scope: Scope) (expr: Expr) (name: string) : bool =
        List.contains name (Syntax.freeNames scope.FreeNames expr)

    let assume (signs: Signs) (v: Value) (scope: Scope) : Scope =
        on (Sign.assume signs v scope.Region) scope

    let domainOf (context: Context) (name: string) : Domain =
        match context.Variables |> List.tryFindBack (fun (own, _) -> own = name) with
        | Some(_, domain) -> domain
        | None -> Reals

    let valueOf (scope: Scope) (name: string) : Value =
        Budget.Scan(scope.Bindings.Length + scope.Context.Variables.Length)

        match scope.Bindings |> List.tryFind (fun (own, _) -> own = name) with
        | Some(_, value) -> value
        | None -> Region.intern scope.Region (Kind.Unknown(name, domainOf scope.Context name))

    /// Whether the variable can move while every other name keeps its value.
    let movesAlone (scope: Scope) (name: string) (variable: Atom) : bool =
        let isOwn =
            match variable.Kind with
            | Kind.Unknown(own, _) -> own = name || Region.isBound variable
            | _ -> false

        isOwn
        && scope.Bindings
           |> List.forall (fun (other, value) -> other = name || not (Value.dependsOn variable value))
