using System.CommandLine;
using System.Globalization;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary>The options of every command that simulates.</summary>
internal sealed class RunOptions
{
    private const int LongestCheckpointSeconds = 86_400;

    private readonly ThreadsOption threads;
    private readonly SlurmOptions slurm;
    private readonly Option<string> seed = new("--seed")
    {
        Description = $"The same seed gives the same numbers; {SamplingOptions.DefaultSeed} unless given.",
        HelpName = "N",
    };

    private readonly Option<string> folder = new("--run")
    {
        Description = "Keep the work in a folder, from which the same command carries on after an interruption.",
        HelpName = "DIR",
    };

    private readonly Option<string> checkpoint = new("--checkpoint")
    {
        Description = $"With --run: save this often; {RunFolder.DefaultCheckpointSeconds} unless given.",
        HelpName = "SECONDS",
    };

    private readonly Option<string> shard = new("--shard")
    {
        Description = "With --run: do share i of n, from 1. The command without --shard then merges the shares.",
        HelpName = "i/n",
    };

    public RunOptions(Command command)
    {
        command.Add(seed);
        threads = new ThreadsOption(command);
        command.Add(folder);
        command.Add(checkpoint);
        command.Add(shard);
        slurm = new SlurmOptions(command);
    }

    public ulong Seed(ParseResult parse) => parse.GetValue(seed) is { } text
        ? (ulong)Numbers.Whole(seed.Name, text, 0, ulong.MaxValue)
        : SamplingOptions.DefaultSeed;

    public int Threads(ParseResult parse) => threads.Resolve(parse);

    /// <summary>
    /// Runs the simulations, which must be one batch. Null means that the results come later, from another process.
    /// </summary>
    public T? Execute<T>(ParseResult parse, Terminal terminal, Func<SamplingOptions, CancellationToken, T> simulate)
        where T : class
    {
        RunFolder? place = Folder(parse, terminal);
        var options = new SamplingOptions { Seed = Seed(parse), Threads = Threads(parse), RunFolder = place };
        if (slurm.Resolve(parse, options) is SlurmScript script)
        {
            slurm.Queue(parse, terminal, script, use => simulate(
                options with { RunFolder = place! with { Use = use } }, CancellationToken.None));
            return null;
        }

        T result = Watch(terminal, options, simulate);
        if (place?.Shard is null)
        {
            return result;
        }

        terminal.Note($"shard {place.Shard} is done. For the results, run the same command without --shard.");
        return null;
    }

    private static T Watch<T>(
        Terminal terminal, SamplingOptions options, Func<SamplingOptions, CancellationToken, T> simulate)
    {
        try
        {
            using var interruption = new Interruption();
            using var progress = new ProgressDisplay(terminal);
            return simulate(options with { Progress = progress }, interruption.Token);
        }
        catch (OperationCanceledException) when (options.RunFolder is not null)
        {
            terminal.Note($"the work so far is kept in {options.RunFolder.Path}: the same command carries on.");
            throw;
        }
    }

    private static Shard ParseShard(string text) =>
        text.Split('/') is [string first, string second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
            ? new Shard(index, count)
            : throw new ArgumentException($"--shard: '{text}' will not do: give i/n, such as 2/8.");

    private RunFolder? Folder(ParseResult parse, Terminal terminal)
    {
        Shard? share = parse.GetValue(shard) is { } text ? ParseShard(text) : null;
        if (parse.GetValue(folder) is not { } path)
        {
            return new[] { shard, checkpoint }.FirstOrDefault(one => parse.GetValue(one) is not null) is { } dependent
                ? throw new ArgumentException($"{dependent.Name} needs a folder for the work: add --run DIR.")
                : null;
        }

        var interval = new Sampling.Parameter(checkpoint.Name, "") { Min = 0, Max = LongestCheckpointSeconds };
        return new RunFolder(path)
        {
            Shard = share,
            Notify = terminal.Note,
            CheckpointInterval = TimeSpan.FromSeconds(
                interval.Require(parse.Number(checkpoint) ?? RunFolder.DefaultCheckpointSeconds)),
        };
    }
}
