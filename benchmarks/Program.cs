using System.ComponentModel;
using SpinIceTheory.Benchmarks;

const string Usage = """
    Usage: dotnet run -c Release --project benchmarks -- [NAME...] [--list] [--cpu] [--tool PATH]
      NAME         the benchmarks to run; all of them by default
      --list       name and describe them
      --cpu        count processor time, not wall time, on a machine that is busy with other work
      --tool PATH  time this spinice program or SpinIceTheory.Cli.dll; by default a fresh Release ReadyToRun build
    """;

List<Benchmark> chosen = [];
(string? tool, bool countsCpu) = (null, false);
for (int i = 0; i < args.Length; i++)
{
    switch (args[i])
    {
        case "--list":
            BenchmarkList.All.ToList().ForEach(each => Console.WriteLine($"{each.Name,-20}{each.Summary}"));
            return 0;
        case "--help" or "-h":
            Console.WriteLine(Usage);
            return 0;
        case "--cpu":
            countsCpu = true;
            break;
        case "--tool" when i + 1 < args.Length:
            tool = Path.GetFullPath(args[++i]);
            break;
        case var name when BenchmarkList.All.FirstOrDefault(each => each.Name == name) is { } benchmark:
            chosen.Add(benchmark);
            break;
        default:
            Console.Error.WriteLine($"'{args[i]}' is no benchmark or complete option: see --list and --help.");
            return 2;
    }
}

var bench = new Bench(tool, countsCpu);
int missed = 0;
try
{
    foreach (Benchmark benchmark in chosen.Count > 0 ? chosen : BenchmarkList.All)
    {
        Console.WriteLine($"{benchmark.Name}: {benchmark.Summary}");
        foreach (Reading reading in benchmark.Measure(bench))
        {
            Console.WriteLine($"  {reading}");
            missed += reading.MeetsTarget ? 0 : 1;
        }
    }
}
catch (Exception failure) when (failure is InvalidOperationException or Win32Exception)
{
    Console.Error.WriteLine(failure.Message);
    return 2;
}

Console.WriteLine($"Targets missed: {missed}");
return missed == 0 ? 0 : 1;
