using System.CommandLine;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary><c>--sweeps</c> and <c>--error</c>: how long to simulate each point.</summary>
internal sealed class LengthOptions
{
    private readonly Option<string> sweeps = new("--sweeps")
    {
        Description = "Sweeps to measure at each point, summed over all replicas.",
        HelpName = "N",
    };

    private readonly Option<string> error = new("--error")
    {
        Description = "Run until the standard error of the first observable is at most this.",
        HelpName = "E",
    };

    public LengthOptions(Command command)
    {
        command.Add(sweeps);
        command.Add(error);
    }

    public bool IsGiven(ParseResult parse) => (parse.GetValue(sweeps) ?? parse.GetValue(error)) is not null;

    public (long? Sweeps, double? Error) Resolve(ParseResult parse) =>
        (parse.GetValue(sweeps), parse.GetValue(error)) switch
        {
            (null, null) => (null, null),
            ({ } count, null) => ((long)Numbers.Whole(sweeps.Name, count, 1, SampleRequest.MostSweeps), null),
            (null, not null) => (null, parse.Number(error)),
            _ => throw new ArgumentException("--sweeps and --error both set the length of the run: give one of them."),
        };
}
