using System.Text.RegularExpressions;

namespace SpinIceTheory.Cli;

/// <summary>Turns the values of <c>--sbatch</c> into the words that sbatch gets.</summary>
internal static partial class SbatchOptions
{
    /// <summary>A value may hold several options, and part a name from its value by a space, as in "-p long".</summary>
    public static string[] Words(IEnumerable<string> values) =>
        [.. values.SelectMany(value => BetweenOptions().Split(value.Trim())).SelectMany(Words)];

    private static string[] Words(string option)
    {
        if (!option.StartsWith('-'))
        {
            throw new ArgumentException($"--sbatch takes options such as --time=2:00:00, and '{option}' is none.");
        }

        if (Reserved().IsMatch(option))
        {
            throw new ArgumentException($"--sbatch cannot take '{option}': --slurm sets the array and the script.");
        }

        return NameThenValue().Match(option) is { Success: true } match
            ? [match.Groups[1].Value, match.Groups[2].Value]
            : [option];
    }

    [GeneratedRegex(@"\s+(?=--?[A-Za-z])")]
    private static partial Regex BetweenOptions();

    [GeneratedRegex(@"\A([-\w]+)\s+(.+)\z", RegexOptions.Singleline)]
    private static partial Regex NameThenValue();

    [GeneratedRegex(@"\A(-a|--array\b|--wrap\b)")]
    private static partial Regex Reserved();
}
