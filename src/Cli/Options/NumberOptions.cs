using System.CommandLine;

namespace SpinIceTheory.Cli;

internal static class NumberOptions
{
    /// <summary>The value of an option as a finite number; null if it was not given.</summary>
    public static double? Number(this ParseResult parse, Option<string> option) =>
        parse.GetValue(option) is { } text ? Numbers.Real(option.Name, text) : null;
}
