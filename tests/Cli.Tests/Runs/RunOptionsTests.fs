module RunOptionsTests

open System
open System.Diagnostics
open System.IO
open System.Threading
open Expecto
open SpinIceTheory.Cli

let private runs =
    [
        "sample ice L=2 h=0.3,1 --sweeps 20000"
        "sample kagome L=4 z=1,6 --error 1e-4"
        "sample pyrochlore L=2 T=0.3,2 b=3 --sweeps 5000"
    ]

let private words (text: string) = text.Split ' ' |> List.ofArray

let private start (program: string) (arguments: string list) =
    Process.Start(ProcessStartInfo(program, arguments, RedirectStandardOutput = true, RedirectStandardError = true))

let private saved folder =
    let home = DirectoryInfo(Path.Combine(folder, "spinice-run"))

    [
        if home.Exists then
            for file in home.GetFiles "*.unit" -> file.Name, file.LastWriteTimeUtc
    ]
    |> set

/// Runs the tool as a process, and signals it as soon as it has saved something new.
let private interrupt signal folder arguments =
    let before = saved folder
    let extra = [ "--run"; folder; "--checkpoint"; "0.01"; "--threads"; "1" ]
    use tool = start "dotnet" (typeof<Terminal>.Assembly.Location :: arguments @ extra)

    while not tool.HasExited && saved folder = before do
        Thread.Sleep 5

    if not tool.HasExited then
        using (start "sh" [ "-c"; $"kill -{signal} {tool.Id}" ]) _.WaitForExit()

    let error = tool.StandardError.ReadToEnd()
    tool.WaitForExit()
    tool.ExitCode, error

let private onUnix name action =
    testCase name (fun () ->
        if OperatingSystem.IsWindows() then
            skiptest "needs POSIX signals"

        withFolder action)

[<Tests>]
let tests =
    testList
        "run options"
        [
            for run in runs do
                test $"shards and other thread counts give the plain numbers: {run}" {
                    withFolder (fun folder ->
                        let kept extra =
                            Tool.run (words $"{run} {extra}" @ [ "--run"; folder ])

                        for shard in [ "3/3"; "1/3" ] do
                            let share = kept $"--shard {shard} --threads 1"
                            Expect.equal (share.Code, share.Out) (0, "") share.Error

                        let plain = Tool.run (words $"{run} --threads 1")
                        Expect.equal (plain.Code, (kept "--threads 3").Out) (0, plain.Out) "merged")
                }

            onUnix "SIGTERM and kill -9 change no number" (fun folder ->
                let run = words "sample pyrochlore L=3 T=0.3,2 b=3 --sweeps 40000"

                for signal in [ "TERM"; "KILL"; "KILL" ] do
                    interrupt signal folder run |> ignore

                let resumed = Tool.run (run @ [ "--run"; folder ])
                Expect.stringContains resumed.Error "carrying on" "from the folder"
                Expect.equal resumed.Out (Tool.run run).Out "the same numbers")

            onUnix "SIGTERM stops a long run, which says how to carry on" (fun folder ->
                let code, error = interrupt "TERM" folder (words "sample ice L=2 h=0 --sweeps 1e9")
                Expect.equal code ExitCode.Interrupted error
                Expect.stringContains error "the same command carries on" "the message")

            test "a folder belongs to one run, whatever form its output takes" {
                withFolder (fun folder ->
                    let run extra =
                        words $"sample ice L=1 --sweeps 100 {extra}" @ [ "--run"; folder ]

                    for extra in [ "h=1"; "h=1.0 --format json" ] do
                        Expect.equal (Tool.run (run extra)).Code 0 extra

                    Tool.expectRefusal [ "other parameters"; "h=1"; "h=2" ] (run "h=2")
                    Tool.expectRefusal [ "other parameters"; "seed=5" ] (run "h=1 --seed 5"))
            }

            test "bad options get one line" {
                let refuses fragments extra =
                    Tool.expectRefusal fragments (words $"sample ice L=1 h=0 {extra}")

                refuses [ "--shard"; "--run" ] "--shard 1/2"
                refuses [ "0/2"; "from 1" ] "--shard 0/2 --run unused"
                refuses [ "3/2" ] "--shard 3/2 --run unused"
                refuses [ "i/n" ] "--shard 2 --run unused"
                refuses [ "--checkpoint" ] "--checkpoint -1 --run unused"
                refuses [ "--slurm"; "--run" ] "--slurm 2"
                refuses [ "--slurm"; "from 1" ] "--slurm 0 --run unused"
                refuses [ "--dry-run"; "--slurm" ] "--dry-run --run unused"
                refuses [ "drop --shard" ] "--slurm 2 --shard 1/2 --run unused"
                refuses [ "--array" ] "--slurm 2 --dry-run --sbatch=--array=1-9 --run unused"
                Expect.isFalse (Directory.Exists "unused") "no folder was made"

                let file = Path.Combine(repositoryRoot, "global.json")
                Tool.expectRefusal [ "cannot save"; file ] (words "sample ice L=1 h=0 --run" @ [ file ])
            }

            // Shell functions stand in for sbatch, which runs the job at once, and for the job's exec.
            onUnix "the Slurm script hands every word on as it was typed" (fun folder ->
                let odd = Path.Combine(folder, "it's \"a\" $(run) `x`; 5%j\nEND\n*")
                let run = words "ice L=1 h=0,1 --run" @ [ odd; "--out"; odd + ".csv" ]
                let extra = [ "--sbatch"; "--time=5 -p long"; "--sbatch=--comment=a b's" ]
                let script = Tool.run ("sample" :: run @ words "--slurm 4 --dry-run" @ extra)
                Expect.isEmpty (Directory.GetFileSystemEntries folder) $"a dry run writes nothing: {script.Error}"

                let standIns =
                    """
                    show() { printf '<%s>' "$@" >&2; }
                    sbatch() {
                        show "$@"
                        SLURM_ARRAY_TASK_ID=3 SLURM_CPUS_ON_NODE=8
                        eval "$(sed 's/^exec /show /')"
                        echo '77;cluster'
                    }
                    """

                use shell = start "sh" [ "-c"; standIns + script.Out ]
                let seen = shell.StandardError.ReadToEnd()
                let shown = Seq.map (sprintf "<%s>") >> String.concat ""
                Expect.equal (shell.StandardOutput.ReadToEnd()) "77 77\n" seen

                for expected in
                    [
                        [ "--time=5"; "-p"; "long"; "--comment=a b's"; "--array=1-4" ]
                        words "sample --shard 3/4 --threads 8" @ run
                        [ "--error=" + odd.Replace("%", "%%") + "/slurm/merge-%j.log" ]
                        [ "--comment=a b's"; "--dependency=afterany:77" ]
                        words "sample --threads 8" @ run
                    ] do
                    Expect.stringContains seen (shown expected) "the words")
        ]
