using System.Text.RegularExpressions;

namespace SpinIceTheory.Benchmarks;

internal static partial class Identities
{
    private const string Example = "examples/identities.txt";

    public static Benchmark AgainstSymPy { get; } =
        new("identities", "the whole tool on 14 identities, against SymPy's simplify", Race);

    public static Benchmark Scaling { get; } = new("claims", "ten times the claims", Scale);

    private static IEnumerable<Reading> Race(Bench bench)
    {
        string exported = Path.Combine(Bench.Scratch, "identities.py");
        bench.Tool("export", Example, "--to", "sympy", "--out", exported);
        Execution ours = Enumerable.Range(0, 5).Select(_ => bench.Tool("verify", Example)).MinBy(run => run.Seconds)!;
        Execution theirs = Enumerable.Range(0, 3)
            .Select(_ => bench.Run("/usr/bin/python3", ["benchmarks/Symbolic/simplify.py", exported]))
            .MinBy(run => run.Value("seconds"))!;
        return
        [
            new("spinice verify, whole process", ours.Seconds, "s"),
            new("identities proved", Regex.Count(ours.Output, ",proved,true,"), "") { AtLeast = 14 },
            new("SymPy's simplify, without start-up", theirs.Value("seconds"), "s"),
            new("identities closed by SymPy", theirs.Value("closed"), ""),
            new("speed against SymPy", theirs.Value("seconds") / ours.Seconds, "×") { AtLeast = 4 },
        ];
    }

    private static IEnumerable<Reading> Scale(Bench bench)
    {
        double few = Seconds(bench, copies: 10), many = Seconds(bench, copies: 100);
        return
        [
            new("140 claims, in process", few, "s"),
            new("1400 claims, in process", many, "s"),
            new("ratio", many / few, "×") { AtMost = 13 },
        ];
    }

    /// <summary>Each copy has variables and definitions of its own, so that no work can be shared.</summary>
    private static double Seconds(Bench bench, int copies)
    {
        string original = File.ReadAllText(Path.Combine(Bench.Root, Example));
        string text = string.Concat(
            Enumerable.Range(0, copies).Select(copy => Names().Replace(original, $"$0_{copy}")));
        return bench.Time(() =>
        {
            if (!Derivation.Parse(text).Verify().Passed)
            {
                throw new InvalidOperationException("The copied identities were not all proved.");
            }
        });
    }

    [GeneratedRegex(@"\b(x|m|F|S|growth|Y|y|R|G|z|a|y0|t|l|s|k)\b")]
    private static partial Regex Names();
}
