namespace SpinIceTheory.Cli.Report;

/// <summary>What a page opens with: one sentence, the counts, and whatever did not hold.</summary>
internal static class VerdictBlock
{
    /// <param name="success">The sentence for when there is no failure.</param>
    /// <param name="tallies">The counts.</param>
    /// <param name="failures">Each with its place on the page.</param>
    public static Html Of(
        string success, IEnumerable<Tally> tallies, IEnumerable<(string Anchor, string Text)> failures)
    {
        Html[] items = [.. failures.Select(failure => Html.Of($"<li>{Html.Link(failure.Anchor, failure.Text)}</li>"))];
        Html headline = items.Length > 0
            ? Html.Of($"""<p class="headline bad">Not everything holds:</p><ul>{items}</ul>""")
            : Html.Of($"""<p class="headline good">{success}</p>""");
        return Html.Of($"""{headline}<div class="tally">{tallies.Select(tally => tally.Card)}</div>""");
    }
}
