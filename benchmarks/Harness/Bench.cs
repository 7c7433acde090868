using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace SpinIceTheory.Benchmarks;

/// <summary>Runs and times the tool, the C baseline and other programs. Each is built when first needed.</summary>
internal sealed class Bench(string? toolPath, bool countsCpu)
{
    private string? tool = toolPath, baseline;

    /// <summary>The repository, in which every program runs.</summary>
    public static string Root { get; } = FindRoot();

    /// <summary>A folder for builds and scratch files, which git ignores.</summary>
    public static string Scratch { get; } =
        Directory.CreateDirectory(Path.Combine(Root, "artifacts", "benchmarks")).FullName;

    /// <summary>Runs <c>spinice</c>. Exit code 1, a claim or check that did not hold, is an answer.</summary>
    public Execution Tool(params IEnumerable<string> arguments)
    {
        tool ??= PublishTool();
        return tool.EndsWith(".dll", StringComparison.Ordinal)
            ? Run("dotnet", [tool, .. arguments], worstExitCode: 1)
            : Run(tool, arguments, worstExitCode: 1);
    }

    /// <summary>Runs <c>spinice sample</c> on words such as <c>ice L=4 h=1 --sweeps 1000</c>, for CSV.</summary>
    public Execution Sample(string words, int threads = 1) =>
        Tool(["sample", .. words.Split(' '), "--threads", $"{threads}", "--format", "csv"]);

    /// <summary>Runs baseline.c on words such as <c>loop 10 0.5 100000</c>.</summary>
    public Execution Baseline(string words) => Run(baseline ??= CompileBaseline(), words.Split(' '));

    /// <summary>Runs any program, and throws if it fails.</summary>
    public Execution Run(string program, IEnumerable<string> arguments, int worstExitCode = 0)
    {
        Execution run = Execution.Of(program, arguments, Root);
        return run.ExitCode >= 0 && run.ExitCode <= worstExitCode
            ? run with { Seconds = countsCpu ? run.Cpu : run.Wall }
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} exited with {run.ExitCode}:\n{run.Messages}{run.Output}");
    }

    /// <summary>The seconds that an action takes in this process: the least of several tries.</summary>
    public double Time(Action action, int tries = 3) => Enumerable.Range(0, tries).Min(_ =>
    {
        (long start, TimeSpan cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        action();
        return (countsCpu ? Environment.CpuUsage.TotalTime - cpu : Stopwatch.GetElapsedTime(start)).TotalSeconds;
    });

    private static string FindRoot([CallerFilePath] string thisFile = "") =>
        Path.GetFullPath(Path.Combine(thisFile, "..", "..", ".."));

    private string PublishTool()
    {
        Console.Error.WriteLine("Building the tool (Release, ReadyToRun)…");
        string folder = Path.Combine(Scratch, "tool");
        Run("dotnet", [
            "publish", "src/Cli", "-c", "Release", "-o", folder, "--use-current-runtime", "--no-self-contained",
            "-p:PublishReadyToRun=true", "--artifacts-path", Path.Combine(Scratch, "build"), "--disable-build-servers",
        ]);
        return Path.Combine(folder, "SpinIceTheory.Cli.dll");
    }

    private string CompileBaseline()
    {
        string program = Path.Combine(Scratch, "baseline");
        Run("cc", ["-O3", "-march=native", "-o", program, "benchmarks/baseline.c", "-lm"]);
        return program;
    }
}
