using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace SpinIceTheory.Cli.Report;

/// <summary>Text for a page. It may be a user's, so it can bring no markup, no script and no remote picture.</summary>
internal static partial class Prose
{
    private const int DeepestHeading = 6;

    private static readonly MarkdownPipeline Pipeline = BuildPipeline();

    /// <summary>Plain text, with names such as B_c set with a subscript as they are in figures.</summary>
    public static Html Plain(string text) =>
        new(Lettering.Subscript().Replace(Html.Of($"{text}").Markup, "<sub>$1</sub>"));

    /// <summary>One paragraph of Markdown, without its <c>p</c> element.</summary>
    public static Html Line(string markdown) => new(LoneParagraph().Replace(Block(markdown).Markup, "$1"));

    /// <param name="markdown">With formulas in <c>$…$</c>.</param>
    /// <param name="headingShift">How many levels its headings stand below the page's.</param>
    /// <param name="anchorOf">The place on this page that shows a linked file, if there is one.</param>
    public static Html Block(string markdown, int headingShift = 0, Func<string, string?>? anchorOf = null)
    {
        try
        {
            MarkdownDocument document = Markdown.Parse(Terminal.Printable(markdown.ReplaceLineEndings("\n")), Pipeline);
            foreach (HeadingBlock heading in document.Descendants<HeadingBlock>())
            {
                heading.Level = Math.Min(heading.Level + headingShift, DeepestHeading);
            }

            using var writer = new StringWriter { NewLine = "\n" };
            var renderer = new HtmlRenderer(writer);
            Pipeline.Setup(renderer);
            renderer.ObjectRenderers.InsertRange(0,
            [
                new Rule<MathInline>((to, math) =>
                    to.Write(Html.Math(math.Content.ToString(), math.DelimiterCount > 1).Markup)),
                new Rule<MathBlock>((to, math) => to.WriteLine(Html.Math(math.Lines.ToString(), true).Markup)),
                new Rule<AutolinkInline>((to, link) => WriteLink(to, Web(link.Url), () => to.WriteEscape(link.Url))),
                new Rule<LinkInline>((to, link) =>
                    WriteLink(to, Web(link.Url) ?? anchorOf?.Invoke(link.Url ?? ""), () => to.WriteChildren(link))),
            ]);
            renderer.Render(document);
            return new Html(writer.ToString());
        }
        catch (ArgumentException)
        {
            // Markdig refuses very deep nesting; the text is still worth showing.
            return Html.Of($"<pre>{markdown}</pre>");
        }
    }

    private static MarkdownPipeline BuildPipeline()
    {
        MarkdownPipelineBuilder builder = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables();
        builder.InlineParsers.Insert(0, new FormulaParser());
        builder.BlockParsers.Insert(0, new MathBlockParser());
        return builder.Build();
    }

    private static string? Web(string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out Uri? uri) && uri.Scheme is "http" or "https" ? uri.AbsoluteUri : null;

    private static void WriteLink(HtmlRenderer to, string? target, Action writeText)
    {
        to.Write(target is null ? "" : Html.Of($"""<a href="{target}" rel="noreferrer">""").Markup);
        writeText();
        to.Write(target is null ? "" : "</a>");
    }

    [GeneratedRegex(@"\A<p>((?:(?!<p>).)*)</p>\s*\z", RegexOptions.Singleline)]
    private static partial Regex LoneParagraph();

    private sealed class Rule<T>(Action<HtmlRenderer, T> write) : Markdig.Renderers.Html.HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => write(renderer, obj);
    }
}
