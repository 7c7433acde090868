using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SpinIceTheory.Benchmarks;

/// <summary>A whole process, from its start to its exit. Times are in seconds.</summary>
internal sealed record Execution(int ExitCode, string Output, string Messages, double Wall, double Cpu, long PeakBytes)
{
    private const int Children = -1;

    private static readonly TimeSpan MemoryInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>The time that counts: wall time, unless processor time was asked for.</summary>
    public double Seconds { get; init; }

    public static Execution Of(string program, IEnumerable<string> arguments, string folder)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        double cpuBefore = OperatingSystem.IsWindows() ? 0 : CpuOfChildren();
        var clock = Stopwatch.StartNew();
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(MemoryInterval))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        double wall = clock.Elapsed.TotalSeconds;
        double cpu = OperatingSystem.IsWindows() ? process.TotalProcessorTime.TotalSeconds : CpuOfChildren();
        return new Execution(process.ExitCode, output.Result, errors.Result, wall, cpu - cpuBefore, peak);
    }

    /// <summary>A column of the first row of CSV output.</summary>
    public double Column(string name)
    {
        string[][] rows = [.. Output.Split('\n').Take(2).Select(line => line.TrimEnd().Split(','))];
        return double.Parse(rows[1][Array.IndexOf(rows[0], name)], provider: null);
    }

    /// <summary>A value from output of the form key=value.</summary>
    public double Value(string key) =>
        double.Parse(Output.Split().Select(pair => pair.Split('=')).First(pair => pair[0] == key)[1], provider: null);

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }

    // Unix keeps no times for a process that has exited, only a total for all children: user, then system.
    private static double CpuOfChildren()
    {
        long[] usage = new long[18];
        return GetResourceUsage(Children, usage) == 0
            ? usage[0] + usage[2] + (1e-6 * ((int)usage[1] + (int)usage[3]))
            : double.NaN;
    }

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetResourceUsage(int who, [Out] long[] usage);
}
