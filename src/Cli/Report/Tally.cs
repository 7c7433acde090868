namespace SpinIceTheory.Cli.Report;

/// <summary>How many of one sort of test held.</summary>
/// <param name="Anchor">The section that shows them.</param>
/// <param name="What">Reads on from "9 of 9".</param>
/// <param name="Held">Those that held.</param>
/// <param name="Total">All that were run.</param>
internal sealed record Tally(string Anchor, string What, int Held, int Total)
{
    public bool AllHeld => Held == Total;

    public static Tally Of<T>(string anchor, string what, IEnumerable<T> tests, Func<T, bool> held) =>
        new(anchor, what, tests.Count(held), tests.Count());

    public Html Card => Html.Of($"""
        <a class="{(AllHeld ? "good" : "bad")}" href="#{Anchor}"><strong>{Held} of {Total}</strong>{What}</a>
        """);
}
