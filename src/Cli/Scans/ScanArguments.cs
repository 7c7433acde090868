using System.CommandLine;

namespace SpinIceTheory.Cli;

/// <summary>What <c>curve</c> and <c>sample</c> say alike.</summary>
internal static class ScanArguments
{
    public static Argument<string[]> Values() => new("name=values")
    {
        Description = "0.5, or 0.5,1,2, or from:to:count, or from:to:count:log. Several names give every combination.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static int List(IEnumerable<Subject> subjects, Destination destination)
    {
        destination.Write(Subject.List(subjects, destination.Format));
        return ExitCode.Held;
    }

    public static void NoteMaterial(Scan scan, Terminal terminal)
    {
        if (scan.Material is { } material)
        {
            terminal.Note(LabUnits.Note(material));
        }
    }
}
