using System.CommandLine;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary>The options of every command that simulates.</summary>
internal sealed class RunOptions
{
    private readonly ThreadsOption threads;
    private readonly Option<string> seed = new("--seed")
    {
        Description = $"The same seed gives the same numbers; {SamplingOptions.DefaultSeed} unless given.",
        HelpName = "N",
    };

    public RunOptions(Command command)
    {
        command.Add(seed);
        threads = new ThreadsOption(command);
    }

    public ulong Seed(ParseResult parse) => parse.GetValue(seed) is { } text
        ? (ulong)Numbers.Whole(seed.Name, text, 0, ulong.MaxValue)
        : SamplingOptions.DefaultSeed;

    /// <summary>Runs the simulations. Null means that the results come later, from another process.</summary>
    public T? Execute<T>(ParseResult parse, Terminal terminal, Func<SamplingOptions, CancellationToken, T> simulate)
        where T : class
    {
        var options = new SamplingOptions { Seed = Seed(parse), Threads = threads.Resolve(parse) };
        using var interruption = new Interruption();
        using var progress = new ProgressDisplay(terminal);
        return simulate(options with { Progress = progress }, interruption.Token);
    }
}
