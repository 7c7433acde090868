using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace SpinIceTheory.Cli.Report;

/// <summary>A part of a page, with a line in the table of contents.</summary>
internal sealed record Section(string Id, Html Title, Html Body, IReadOnlyList<Section> Parts)
{
    public Section(string id, string title, Html body, params IEnumerable<Section> parts)
        : this(id, Prose.Plain(title), body, [.. parts])
    {
    }
}

/// <summary>One HTML file that carries its own style, script and fonts, and is barred from the network.</summary>
/// <param name="Title">Plain text.</param>
/// <param name="Lead">What the page is about.</param>
/// <param name="Verdict">Stands before the table of contents.</param>
/// <param name="Sections">The rest.</param>
internal sealed partial record Page(string Title, Html Lead, Html Verdict, IReadOnlyList<Section> Sections)
{
    public void Write(string path)
    {
        string script = $"{Resources.Text("katex.min.js")}\n{Resources.Text("page.js")}";
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        string policy = $"default-src 'none'; script-src 'sha256-{hash}'; style-src 'unsafe-inline'; "
            + "font-src data:; img-src 'self' file: data:";
        Html page = Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="spinice {App.Version}">
            <title>{Title}</title>
            <link rel="icon" href="data:,">
            <style>{new Html(Resources.Text("page.css"))}</style>
            </head>
            <body>
            <header><h1>{Title}</h1>{Lead}</header>
            <section id="verdict"><h2>Verdict</h2>{Verdict}</section>
            <nav aria-label="Contents"><h2>Contents</h2>{Contents(Sections)}</nav>
            <main>{Sections.Select(section => Render(section, level: 2))}</main>
            <footer><details><summary>Formulas are typeset by KaTeX, under the MIT licence.</summary>
            <pre>{Resources.Text("KaTeX.LICENSE")}</pre></details></footer>
            <style>{new Html(FontFiles().Replace(Resources.Text("katex.min.css"), Inline))}</style>
            <script>{new Html(script)}</script>
            </body>
            </html>

            """);
        AtomicFile.WriteText(path, writer => writer.Write(page.Markup));
    }

    private static Html Contents(IReadOnlyList<Section> sections) => sections.Count == 0
        ? Html.Empty
        : Html.Of($"""
            <ol>{sections.Select(section => Html.Of(
                $"""<li><a href="#{section.Id}">{section.Title}</a>{Contents(section.Parts)}</li>"""))}</ol>
            """);

    private static Html Render(Section section, int level) => Html.Of($"""
        <section id="{section.Id}"><h{level}>{section.Title}</h{level}>
        {section.Body}
        {section.Parts.Select(part => Render(part, level + 1))}
        </section>
        """);

    private static string Inline(Match font) =>
        $"src:url(data:font/woff2;base64,{Convert.ToBase64String(Resources.Bytes(font.Groups[1].Value))})";

    /// <summary>A font's list of files, of which the first is built into the tool.</summary>
    [GeneratedRegex(@"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontFiles();
}
