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

    public SampleRequest[] Requests(ParseResult parse, Sampler sampler, Scan scan)
    {
        long? count = parse.GetValue(sweeps) is { } whole
            ? (long)Numbers.Whole(sweeps.Name, whole, 1, SampleRequest.MostSweeps)
            : null;
        double? target = parse.GetValue(error) is { } real ? Numbers.Real(error.Name, real) : null;
        if (count is not null && target is not null)
        {
            throw new ArgumentException("--sweeps and --error both set the length of the run: give one of them.");
        }

        return [.. Enumerable.Range(0, scan.Count).Select(point =>
            new SampleRequest(sampler, scan.NamedPoint(point)) { Sweeps = count, TargetError = target })];
    }
}
