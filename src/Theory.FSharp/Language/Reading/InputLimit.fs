/// The stated limits on a derivation. Each counts things and not seconds, so that it is the same on every machine.
module internal SpinIceTheory.Symbolic.InputLimit

open System.Runtime.ExceptionServices
open System.Threading

let fileBytes: int = 4_000_000

/// Files that one derivation reaches through `use` statements.
let usedFiles: int = 100

/// Brackets, signs and exponents inside one another.
let nesting: int = 200

let statementTokens: int = 20_000

/// Digits in a number, and the size of its power of ten.
let digits: int = 10_000

/// The order of a derivative or a series.
let order: int = 1000

/// Numbers, names and operations in one expression, once its definitions are written out.
let expressionSize: int = 100_000

/// The same, added up over every use of a definition in a file and in the files that it uses.
let totalSize: int = 10_000_000

/// Variables and assumptions in one group that assumptions tie together.
let tied: int = 500

/// Errors in a file, after which reading stops.
let errors: int = 1000

/// Runs work on a stack deep enough for the deepest expression that these limits let through.
let onLargeStack (work: unit -> 'Result) : 'Result =
    let result = ref Unchecked.defaultof<'Result>
    let failure = ref None

    let run () =
        try
            result.Value <- work ()
        with error ->
            failure.Value <- Some(ExceptionDispatchInfo.Capture error)

    let thread = Thread(run, 256 * 1024 * 1024, IsBackground = true)
    thread.Start()
    thread.Join()
    failure.Value |> Option.iter _.Throw()
    result.Value
