using System.Text.RegularExpressions;
using Markdig.Extensions.Mathematics;
using Markdig.Helpers;
using Markdig.Parsers;

namespace SpinIceTheory.Cli.Report;

/// <summary>
/// Finds formulas in a paragraph. Markdig's own parser misses one that spans lines or touches a letter, as in $k$th.
/// </summary>
internal sealed partial class FormulaParser : InlineParser
{
    public FormulaParser() => OpeningCharacters = ['$'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        Match found = Formula().Match(slice.Text, slice.Start, slice.Length);
        if (found.Success)
        {
            processor.Inline = new MathInline
            {
                DelimiterCount = found.Groups["display"].Success ? 2 : 1,
                Content = new StringSlice(found.Groups["latex"].Value),
            };
            slice.Start += found.Length;
        }

        return found.Success;
    }

    /// <summary>Single dollars must hug their formula, so that "$5 and $6" stays text.</summary>
    [GeneratedRegex("""
        \A(?<display>\$\$) (?<latex>(?>\\.|[^\\$])+) \$\$
        | \A\$ (?!\s) (?<latex>(?>\\.|[^\\$])+) (?<!\s) \$ (?!\d)
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Formula();
}
