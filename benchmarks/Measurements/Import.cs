using System.IO.Compression;

namespace SpinIceTheory.Benchmarks;

internal static class Import
{
    private const int Rows = 1_000_000, UnusedColumns = 60;
    private const string Names = "Temperature (K),Magnetic Field (Oe),Moment (emu/g)";

    public static Benchmark Benchmark { get; } = new("import", "a million readings, imported and fitted", Measure);

    private static IEnumerable<Reading> Measure(Bench bench)
    {
        string input = Path.Combine(Bench.Scratch, "readings"), output = Path.Combine(Bench.Scratch, "imported.csv");
        Execution Run(string command) => bench.Tool(command, input, "--material", "Dy2Ti2O7", "--out", output);

        WriteText(input, "", "", "");
        (Execution narrow, Execution fit) = (Run("import"), Run("fit"));
        WriteText(input, "[Header]\n[Data]\n", Repeat(",Other"), Repeat(",3.14159265"));
        Execution wide = Run("import");
        WriteWorkbook(input);
        Execution workbook = Run("import");
        Array.ForEach([input, output], File.Delete);
        return
        [
            new("import, CSV of 3 columns", narrow.Seconds, "s"),
            new("its peak memory", narrow.PeakBytes / 1e6, "MB"),
            new($"import, .dat of {3 + UnusedColumns} columns", wide.Seconds, "s"),
            new("its peak memory over the CSV's", (double)wide.PeakBytes / narrow.PeakBytes, "times") { AtMost = 1.5 },
            new("import, xlsx of 3 columns", workbook.Seconds, "s"),
            new("fit of the CSV", fit.Seconds, "s"),
        ];

        static string Repeat(string cell) => string.Concat(Enumerable.Repeat(cell, UnusedColumns));
    }

    /// <summary>Four noisy isotherms, in K, Oe and emu/g.</summary>
    private static IEnumerable<double[]> Readings()
    {
        var random = new Random(1);
        for (int row = 0; row < Rows; row++)
        {
            (double kelvin, double tesla) = (1 + (4 * row / Rows), 12.0 * (row % (Rows / 4)) / Rows);
            double m = Husimi.Solve(kelvin, Material.Dy2Ti2O7.ToKelvin(tesla), 1.05).Magnetization;
            yield return [kelvin, Math.Round(1e4 * tesla, 2), Math.Round((207 * m) + random.NextDouble() - 0.5, 5)];
        }
    }

    private static void WriteText(string path, string top, string moreNames, string moreCells) => File.WriteAllLines(
        path, Readings().Select(row => string.Join(',', row) + moreCells).Prepend(top + Names + moreNames));

    private static void WriteWorkbook(string path)
    {
        const string Office = "http://schemas.openxmlformats.org";
        const string Main = $"xmlns='{Office}/spreadsheetml/2006/main'";
        const string Relations = $"{Office}/officeDocument/2006/relationships";
        using var archive = new ZipArchive(File.Create(path), ZipArchiveMode.Create);
        Add("xl/workbook.xml", [
            $"<workbook {Main} xmlns:r='{Relations}'>",
            "<sheets><sheet name='data' sheetId='1' r:id='s'/></sheets></workbook>",
        ]);
        Add("xl/_rels/workbook.xml.rels", [
            $"<Relationships xmlns='{Office}/package/2006/relationships'>",
            $"<Relationship Id='s' Type='{Relations}/worksheet' Target='worksheets/s.xml'/></Relationships>",
        ]);
        Add("xl/worksheets/s.xml", Readings().Select(row => Row(row.Select(value => $"<c><v>{value}</v></c>")))
            .Prepend(Row(Names.Split(',').Select(name => $"<c t='inlineStr'><is><t>{name}</t></is></c>")))
            .Prepend($"<worksheet {Main}><sheetData>").Append("</sheetData></worksheet>"));

        static string Row(IEnumerable<string> cells) => $"<row>{string.Concat(cells)}</row>";

        void Add(string name, IEnumerable<string> pieces)
        {
            using var writer = new StreamWriter(archive.CreateEntry(name, CompressionLevel.Fastest).Open());
            foreach (string piece in pieces)
            {
                writer.Write(piece);
            }
        }
    }
}
