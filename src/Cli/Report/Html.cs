using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace SpinIceTheory.Cli.Report;

/// <summary>Markup. Whatever is interpolated into it is escaped, unless it is markup already.</summary>
internal readonly record struct Html(string Markup)
{
    public static Html Empty { get; } = new("");

    public static Html Of(Builder html) => new(html.ToString());

    public static Html Join(IEnumerable<Html> parts) => new(string.Join('\n', parts.Select(part => part.Markup)));

    /// <summary>A formula, which the page's script typesets.</summary>
    public static Html Math(string latex, bool isDisplayed = false) =>
        Of($"""<span class="math{(isDisplayed ? " display" : "")}">{latex}</span>""");

    /// <summary>A verdict in a word. The colour only repeats it.</summary>
    public static Html Badge(string word, Tone tone) => Of($"""<span class="badge {tone.Word()}">{word}</span>""");

    public static Html Badge(string word, bool held) => Badge(word, held ? Tone.Good : Tone.Bad);

    public static Html Link(string anchor, string text) => Of($"""<a href="#{anchor}">{text}</a>""");

    public static Html Commas(IEnumerable<Html> parts) => new(string.Join(", ", parts.Select(part => part.Markup)));

    /// <summary>On a narrow screen each row becomes a card, with every cell under its column's name.</summary>
    public static Html Table(string[] columns, IEnumerable<Html[]> rows)
    {
        Html Row(Html[] cells) =>
            Of($"<tr>{cells.Zip(columns, (cell, name) => Of($"""<td data-label="{name}">{cell}</td>"""))}</tr>");

        return Of($"""
            <table><thead><tr>{columns.Select(name => Of($"""<th scope="col">{name}</th>"""))}</tr></thead>
            <tbody>{rows.Select(Row)}</tbody></table>
            """);
    }

    [InterpolatedStringHandler]
    public readonly struct Builder(int literalLength, int formattedCount)
    {
        private readonly StringBuilder markup = new(literalLength + 16 * formattedCount);

        public void AppendLiteral(string literal) => markup.Append(literal);

        public void AppendFormatted(Html html) => markup.Append(html.Markup);

        public void AppendFormatted(IEnumerable<Html> parts) => AppendFormatted(Join(parts));

        public void AppendFormatted(int number) => markup.Append(number.ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string? text) =>
            markup.Append(System.Net.WebUtility.HtmlEncode(Terminal.Printable(text ?? "")));

        public override string ToString() => markup.ToString();
    }
}
