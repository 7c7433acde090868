using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>Writes a report's figures beside its page, each as SVG, PNG and CSV, and numbers them in order.</summary>
internal sealed class FigureFolder(string reportFolder)
{
    public const string Name = "figures";

    private readonly List<Figure> figures = [];

    /// <param name="figure">Written by <see cref="Save"/>.</param>
    /// <param name="command">Draws it again, given <c>--out</c>.</param>
    public Html Add(Figure figure, string command)
    {
        figures.Add(figure);
        string stem = $"{Name}/{figure.Name}";
        return Html.Of($"""
            <figure id="figure-{figure.Name}">
            <a href="{stem}.svg"><img src="{stem}.svg" alt="{figure.Title}" width="{FigureLayout.Width}"
            height="{new FigureLayout(figure).Height}"></a>
            <figcaption><p><strong>Figure {figures.Count}.</strong> {Prose.Line(figure.Caption)}</p>
            <p class="aside"><a href="{stem}.csv">Data (CSV)</a> · <a href="{stem}.svg">SVG</a> ·
            <a href="{stem}.png">PNG</a><br><code>{command} --out {figure.Name}.svg</code></p></figcaption>
            </figure>
            """);
    }

    public void Save(int threads)
    {
        string folder = Directory.CreateDirectory(Path.Combine(reportFolder, Name)).FullName;
        Parallel.ForEach(figures, new ParallelOptions { MaxDegreeOfParallelism = threads }, figure =>
        {
            string stem = Path.Combine(folder, figure.Name);
            FigureFile.Save(figure, stem + ".svg");
            FigureFile.Save(figure, stem + ".png");
            AtomicFile.WriteText(stem + ".csv", writer => CsvTable.Write(FigureFile.Data(figure), writer));
        });
    }
}
