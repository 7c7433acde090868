/// Runs the tool as a process of its own, from a POSIX shell.
module Shell

open System
open System.Diagnostics
open System.IO
open Expecto

let private host =
    Environment.GetEnvironmentVariable "DOTNET_HOST_PATH"
    |> Option.ofObj
    |> Option.defaultValue "dotnet"

/// Runs a script in which `spinice` is the tool under test.
let run (folder: string) (script: string) =
    if OperatingSystem.IsWindows() then
        skiptest "needs a POSIX shell"

    let start =
        ProcessStartInfo(
            "sh",
            [ "-c"; "spinice() { \"$HOST\" \"$TOOL\" \"$@\"; }\n" + script ],
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        )

    start.Environment["HOST"] <- host
    start.Environment["TOOL"] <- Path.Combine(AppContext.BaseDirectory, "SpinIceTheory.Cli.dll")
    use shell = Process.Start start
    shell.StandardInput.Close()
    let error = shell.StandardError.ReadToEndAsync()
    let out = shell.StandardOutput.ReadToEnd()
    shell.WaitForExit()

    {|
        Code = shell.ExitCode
        Out = out
        Error = error.Result
    |}
