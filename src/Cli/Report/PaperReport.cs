using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli.Report;

/// <summary>The folder that <c>spinice reproduce</c> writes: a page, its figures, and their data.</summary>
internal static class PaperReport
{
    public const string PageFile = "index.html";

    /// <summary>Refuses a folder that cannot be written, before the work that would fill it. Makes nothing.</summary>
    public static void RequireWritable(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new ArgumentException("--out needs the name of a folder, such as --out report.");
        }

        foreach (string file in new[] { PageFile, Path.Combine(FigureFolder.Name, "figure") })
        {
            string path = Path.GetFullPath(Path.Combine(folder, file));
            while (Path.GetDirectoryName(path) is { } parent && !Directory.Exists(parent))
            {
                path = !File.Exists(parent)
                    ? parent
                    : throw new IOException($"cannot write in '{parent}': it is a file. Give --out a folder.");
            }

            AtomicFile.RequireWritable(path);
        }
    }

    /// <summary>Writes the page last, so that it never points to a file that is not there yet.</summary>
    public static void Write(string folder, Findings findings, Effort effort, ulong seed, int threads)
    {
        string runOptions = $"--effort {effort.Word()} --seed {seed}";
        var figures = new FigureFolder(folder);
        var page = new Page(
            "Spin ice in a [111] field: the paper, reproduced",
            Html.Of($"""
                <p>S. V. Isakov, K. S. Raman, R. Moessner and S. L. Sondhi, “Magnetization process of spin ice in a
                [111] magnetic field” (2004), derived, computed and simulated again.</p>
                <p>SpinIceTheory {App.Version}, effort {effort.Word()}, seed {$"{seed}"}:
                <code>spinice reproduce {runOptions}</code></p>
                """),
            Verdict(findings),
            [
                ErrataSection.Of(findings),
                Curves(figures),
                CheckSections.All(findings.Checks, figures, runOptions),
                DerivationSections.All(findings.Proofs),
                NumericsSection.Of(findings.Numerics),
                CoverageSection.Of(findings),
            ]);
        figures.Save(threads);
        AtomicFile.WriteText(
            Path.Combine(folder, CheckSections.DataFile),
            writer => JsonOutput.Write(writer, json => CheckTables.WriteJson(json, findings.Checks)));
        page.Write(Path.Combine(folder, PageFile));
    }

    private static Html Verdict(Findings findings)
    {
        const string Success = "With its misprints corrected, the paper's algebra is proved, and every check by "
            + "simulation meets its criterion. Where an approximation fails, the findings say by how much.";
        IEnumerable<Html> proved = findings.Proofs.Select((file, index) =>
        {
            Tally claims = DerivationSections.Proved([file]);
            Html link = Html.Link(DerivationSections.FileAnchor(index), file.Derivation.Title);
            return Html.Of($"<li>{link}: {claims.Held} of {claims.Total} claims</li>");
        });
        IEnumerable<Html> misprinted = findings.Misprints.Index().Where(each => each.Item.Confirmed).Select(each =>
            Html.Of($"""
                <li>{Html.Link(ErrataSection.Anchor(each.Index), each.Item.Erratum.Where)}:
                {each.Item.Erratum.Subject}</li>
                """));
        IEnumerable<Html[]> simulated = findings.Checks.Select(check => (Html[])
        [
            Html.Link(CheckSections.Anchor(check.Name), check.Name),
            CheckSections.Badge(check),
            Prose.Plain(check.Finding),
        ]);
        return Html.Of($"""
            {VerdictBlock.Of(Success, findings.Tallies, findings.Failures)}
            <h3>What is proved</h3><ul class="columns">{proved}</ul>
            <h3>What is misprinted</h3><ul class="columns">{misprinted}</ul>
            <h3>What simulation finds</h3>
            <div class="dense">{Html.Table(["Check", "Outcome", "Finding"], simulated)}</div>
            """);
    }

    private static Section Curves(FigureFolder figures) => new(
        "curves",
        "The theory in figures",
        Prose.Block("""
            The exchange $J$, the temperature $T$ and the field $b = \mu B/k_B$ are in kelvin, with $h = b/T$ and
            $z = e^{-(b - 6J)/3T}$. The magnetization $m$ is in units of the moment $\mu$ and the entropy $S$ in
            $k_B$, both per pyrochlore spin, and $\chi = T\,\partial m/\partial b$. A box of side $L$ holds $16L^3$
            spins, and a kagome plane $3L^2$.
            """),
        Illustration.All.Select(each => new Section(
            $"curve-{each.Name}", each.Title, figures.Add(each.Draw(), $"spinice figure {each.Name}"))));
}
