module Main

open System
open System.IO
open System.Reflection

open Expecto

/// Runs the assembly's tests and ends with a plain count. Expecto calls an empty run a success; here it fails.
[<EntryPoint>]
let main arguments =
    let assembly = Assembly.GetExecutingAssembly()
    let counts = ref (0, 0)

    // Expecto takes over Console.Out, and wraps its lines in escape codes and padding.
    use plain = new StreamWriter(Console.OpenStandardOutput(), AutoFlush = true)

    let summary _ (run: Impl.TestRunSummary) =
        async {
            let broken = run.failed @ run.errored
            counts.Value <- (run.passed.Length, broken.Length)

            for test, _ in broken do
                fprintfn plain "\nFAILED %s" (String.concat "." test.name)
        }

    let printer =
        Impl.TestPrinters.defaultPrinter |> Impl.TestPrinters.withSummary summary

    let exitCode = runTestsInAssemblyWithCLIArgs [ Printer printer ] arguments

    let passed, failed = counts.Value
    fprintfn plain "\n%s: %d passed, %d failed" (assembly.GetName().Name) passed failed
    if exitCode = 0 && passed = 0 then 1 else exitCode
