using System.Diagnostics;
using static System.FormattableString;

namespace SpinIceTheory.Cli;

/// <summary>
/// The shell script that queues the shards of a run as a job array, and a job that merges them. What
/// <c>--dry-run</c> prints is what <c>--slurm</c> runs.
/// </summary>
/// <param name="Arguments">The plain command, from its subcommand on.</param>
/// <param name="Shards">The tasks of the array.</param>
/// <param name="RunFolder">Its subfolder <c>slurm</c> gets the logs.</param>
/// <param name="Extra">The user's words for sbatch.</param>
/// <param name="Threads">Null to use the cores that Slurm grants.</param>
internal sealed record SlurmScript(
    IReadOnlyList<string> Arguments, int Shards, string RunFolder, IReadOnlyList<string> Extra, int? Threads)
{
    private const string GrantedCores = "--threads \"${SLURM_CPUS_ON_NODE:-1}\"";

    public string LogFolder => Path.GetFullPath(Path.Combine(RunFolder, "slurm"));

    // The merge follows the array however it ends, because it does whatever a failed or cancelled task left.
    public string Text => Invariant($$"""
        #!/bin/sh
        # Queues a run as a job array and a merge job, and prints their numbers.
        set -eu

        shards() {
            {{Sbatch("spinice", Log("output", "shard-%A_%a.log"))}} --array=1-{{Shards}} {{Job(ShardOption)}}
        }

        merge() {
            {{Sbatch("spinice-merge", MergeLogs)}} --dependency="afterany:$1" {{Job()}}
        }

        mkdir -p {{Shell.Quote(LogFolder)}}
        array=$(shards)
        array=${array%%;*}
        job=$(merge "$array") || { scancel "$array"; exit 1; }
        echo "$array ${job%%;*}"

        """);

    private string[] MergeLogs => [Log("output", "merge-%j.out"), Log("error", "merge-%j.log")];

    private string ShardOption => Invariant($"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\"");

    /// <summary>This program, whether it was started by its own launcher or by <c>dotnet</c>.</summary>
    private static string[] Program =>
        Environment.ProcessPath is string host && Path.GetFileNameWithoutExtension(host) != "dotnet"
            ? [host]
            : [Environment.ProcessPath ?? "dotnet", typeof(SlurmScript).Assembly.Location];

    public static void RequireSbatch()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (!folders.Any(folder => File.Exists(Path.Combine(folder, "sbatch"))))
        {
            throw new IOException(
                "sbatch is not on the PATH: run this on a cluster's login node, or see the script with --dry-run.");
        }
    }

    /// <summary>Gives the numbers of the array and of the merge job, and whatever else sbatch had to say.</summary>
    public static (string Array, string Merge, string Remarks) Submit(string text)
    {
        using Process shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", text])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> errors = shell.StandardError.ReadToEndAsync();
        string[] jobs = shell.StandardOutput.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        shell.WaitForExit();
        string remarks = errors.GetAwaiter().GetResult().Trim().ReplaceLineEndings("; ");
        return shell.ExitCode == 0 && jobs is [string array, string merge]
            ? (array, merge, remarks)
            : throw new IOException($"Slurm did not take the run: {remarks.TrimEnd('.')}. See --sbatch and --dry-run.");
    }

    // Slurm reads the whole path as a pattern, in which % must be doubled and a backslash cannot be written.
    private string Log(string stream, string pattern) => LogFolder.Contains('\\', StringComparison.Ordinal)
        ? throw new ArgumentException($"Slurm cannot write logs in {LogFolder}: give --run a path with no backslash.")
        : $"--{stream}={LogFolder.Replace("%", "%%", StringComparison.Ordinal)}/{pattern}";

    // Of two equal options sbatch takes the later, so the user's override the names of jobs and logs.
    private string Sbatch(string name, params string[] logs) => Shell.Join(
    [
        "sbatch", "--parsable", $"--job-name={name}", .. logs,
        .. Threads is null ? [] : new[] { Invariant($"--cpus-per-task={Threads}") },
        .. Extra,
    ]);

    // Added options go straight after the subcommand, since the user's arguments may end in "-- name".
    private string Job(params string[] added)
    {
        string[] threads = Threads is null ? [GrantedCores] : [];
        string[] command =
            ["exec", Shell.Join([.. Program, Arguments[0]]), .. added, .. threads, Shell.Join(Arguments.Skip(1))];
        return Shell.HereDocument(
            $"#!/bin/sh\ncd {Shell.Quote(Environment.CurrentDirectory)} || exit\n{string.Join(' ', command)}");
    }
}
