using System.CommandLine;
using System.CommandLine.Parsing;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary><c>--slurm</c>, <c>--sbatch</c> and <c>--dry-run</c>.</summary>
internal sealed class SlurmOptions
{
    private const int MostShards = 100_000;

    private readonly Option<string> shards = new("--slurm")
    {
        Description = "With --run: queue N shards as a Slurm job array, and a job that merges them.",
        HelpName = "N",
    };

    private readonly Option<string[]> extra = new("--sbatch")
    {
        Description = "With --slurm: options for sbatch, such as --sbatch=\"--time=2:00:00 -p long\". May be repeated.",
        HelpName = "OPTIONS",
    };

    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "With --slurm: print the script, and queue nothing.",
        Arity = ArgumentArity.Zero,
    };

    public SlurmOptions(Command command)
    {
        foreach (Option option in All)
        {
            command.Add(option);
        }
    }

    private Option[] All => [shards, extra, dryRun];

    /// <summary>Null unless the run is to be queued.</summary>
    public SlurmScript? Resolve(ParseResult parse, SamplingOptions options)
    {
        if (parse.GetValue(shards) is not { } count)
        {
            return All.FirstOrDefault(option => parse.GetResult(option) is { Implicit: false }) is { } dependent
                ? throw new ArgumentException($"{dependent.Name} applies to a run on a cluster: add --slurm N.")
                : null;
        }

        return options.RunFolder switch
        {
            null => throw new ArgumentException("--slurm needs a folder that all nodes can reach: add --run DIR."),
            { Shard: not null } => throw new ArgumentException("--slurm makes the shards itself: drop --shard."),
            { Path: var folder } => new SlurmScript(
                PlainCommand(parse),
                (int)Numbers.Whole(shards.Name, count, 1, MostShards),
                folder,
                SbatchOptions.Words(parse.GetValue(extra) ?? []),
                parse.GetResult("--threads") is null ? null : options.Threads),
        };
    }

    /// <summary>Prints or submits the script, once <paramref name="tryOut"/> has accepted the run.</summary>
    public void Queue(ParseResult parse, Terminal terminal, SlurmScript script, Action<FolderUse> tryOut)
    {
        string text = script.Text;
        if (parse.GetValue(dryRun))
        {
            tryOut(FolderUse.Inspect);
            terminal.Out.Write(text);
            return;
        }

        SlurmScript.RequireSbatch();
        tryOut(FolderUse.Claim);
        (string array, string merge, string remarks) = SlurmScript.Submit(text);
        if (remarks != "")
        {
            terminal.Note(remarks);
        }

        terminal.Note($"queued job array {array} and merge job {merge}, with logs in {script.LogFolder}.");
        terminal.Note($"The results will be in merge-{merge}.out there, or where --out says.");
        terminal.Out.WriteLine(merge);
    }

    /// <summary>The command as it was typed, without these three options.</summary>
    private string[] PlainCommand(ParseResult parse)
    {
        var values = new HashSet<Token>(
            All.SelectMany(option => parse.GetResult(option)?.Tokens ?? []), ReferenceEqualityComparer.Instance);
        return
        [
            .. parse.Tokens
                .Where(token => !values.Contains(token))
                .Where(token => token.Type != TokenType.Option || All.All(option => option.Name != token.Value))
                .Select(token => token.Value),
        ];
    }
}
