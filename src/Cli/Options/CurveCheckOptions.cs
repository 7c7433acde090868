using System.CommandLine;
using SpinIceTheory.Comparison;
using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary>The form <c>compare CURVE MODEL name=values</c>, which makes a check of the user's own.</summary>
internal sealed class CurveCheckOptions
{
    private readonly LengthOptions length;
    private readonly MaterialOptions material;
    private readonly Option<string> observable = new("--observable")
    {
        Description = "What a CURVE is compared with; unless given, the observable of its name, or else the first.",
        HelpName = "NAME",
    };

    private readonly Option<string> tolerance = new("--tolerance")
    {
        Description = "The deviation allowed to a CURVE. Without it, the curve must agree within errors.",
        HelpName = "D",
    };

    public CurveCheckOptions(Command command)
    {
        command.Add(observable);
        command.Add(tolerance);
        length = new LengthOptions(command);
        material = new MaterialOptions(command);
    }

    /// <summary>Null if the arguments name built-in checks.</summary>
    public Check? Resolve(ParseResult parse, string[] arguments, Terminal terminal)
    {
        if (!arguments.Any(argument => argument.AsSpan().ContainsAny('=', ':')))
        {
            return length.IsGiven(parse) || (parse.GetValue(observable) ?? parse.GetValue(tolerance)) is not null
                || material.Resolve(parse) is not null
                ? throw new ArgumentException(
                    "a built-in check fixes its own points and criterion: set its length with --effort, "
                    + "or write 'compare CURVE MODEL name=values'.")
                : null;
        }

        if (arguments is not [string curveName, string model, .. string[] values] || model.Contains('='))
        {
            throw new ArgumentException(
                "name a curve, a sampler and the values, as in 'compare model.md:m kagome L=16 z=0.5,1'.");
        }

        Curve curve = CurveSource.Find(curveName, terminal);
        Sampler sampler = SampleCommand.Find(model);
        Subject both = Subject.Of(sampler);
        both = both with
        {
            Name = $"{curve.Name} against {sampler.Name}",
            Inputs = [.. both.Inputs.UnionBy(Subject.Of(curve).Inputs, input => input.Name)],
        };
        var scan = new Scan(both, values, j => material.Resolve(parse, j), SampleCommand.MostPoints);
        (long? sweeps, double? error) = length.Resolve(parse);
        return new CurveCheck(
            curve,
            sampler,
            Enumerable.Range(0, scan.Count).Select(scan.NamedPoint),
            parse.GetValue(observable),
            parse.Number(tolerance))
        {
            Sweeps = sweeps,
            TargetError = error,
        };
    }
}
