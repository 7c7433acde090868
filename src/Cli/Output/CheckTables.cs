using System.Text.Json;
using SpinIceTheory.Comparison;

namespace SpinIceTheory.Cli;

/// <summary>Checks and their results as tables and as JSON.</summary>
internal static class CheckTables
{
    public static Table List(IEnumerable<Check> checks, Format format) => format == Format.Table
        ? new(["name", "kind", "summary"], checks.Select(check => (object?[])
            [check.Name, check.Kind.Word(), check.Summary]))
        : new(["name", "kind", "equations", "summary", "criterion"], checks.Select(check => (object?[])
            [check.Name, check.Kind.Word(), string.Join(", ", check.Equations), check.Summary, check.Criterion]));

    public static Table Results(IEnumerable<CheckResult> results) => new(
        ["name", "kind", "passed", "finding"],
        results.Select(result => (object?[])[result.Name, result.Kind.Word(), result.Passed, Finding(result)]));

    public static Table Points(IEnumerable<CheckResult> results) => new(
        [
            new("check") { IsKey = true }, new("quantity"), new("parameters"), new("theory") { Digits = 7 },
            new("measured"), new("error") { ErrorOf = "measured" }, new Column("judged"),
        ],
        results.SelectMany(result => result.Points, (result, point) => (object?[])
        [
            result.Name,
            point.Quantity,
            string.Join(' ', point.Parameters.Select(given => $"{given.Name}={NumberText.Rounded(given.Value, 10)}")),
            point.Theory, point.Measured, point.Error, point.IsJudged,
        ]));

    public static void Write(
        IReadOnlyList<CheckResult> results, Table table, Destination destination, Terminal terminal)
    {
        destination.Write(table, json: json => WriteJson(json, results));
        terminal.Out.Flush();
        terminal.Note($"{results.Count(result => result.Passed)} of {results.Count} checks passed.");
    }

    private static string Finding(CheckResult result) =>
        result.Passed ? result.Finding : $"{result.Outcome}: {result.Reason} {result.Finding}";

    public static void WriteJson(Utf8JsonWriter json, IEnumerable<CheckResult> results)
    {
        json.WriteStartObject();
        json.WriteStartArray("checks");
        foreach (CheckResult result in results)
        {
            json.WriteStartObject();
            json.WriteString("name", result.Name);
            json.WriteString("kind", result.Kind.Word());
            json.WriteBoolean("passed", result.Passed);
            json.WriteString("outcome", result.Outcome.Word());
            json.WriteString("criterion", result.Criterion);
            json.WriteString("reason", result.Reason);
            json.WriteString("finding", result.Finding);
            json.WriteStartArray("points");
            foreach (CheckPoint point in result.Points)
            {
                WriteJson(json, point);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteJson(Utf8JsonWriter json, CheckPoint point)
    {
        json.WriteStartObject();
        json.WriteString("quantity", point.Quantity);
        json.WriteStartObject("parameters");
        foreach ((string name, double value) in point.Parameters)
        {
            json.WriteCell(name, value);
        }

        json.WriteEndObject();
        json.WriteCell("theory", point.Theory);
        json.WriteCell("measured", point.Measured);
        json.WriteCell("error", point.Error);
        json.WriteBoolean("judged", point.IsJudged);
        json.WriteEndObject();
    }
}
