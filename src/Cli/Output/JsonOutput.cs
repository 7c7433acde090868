using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace SpinIceTheory.Cli;

internal static class JsonOutput
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(TextWriter writer, Action<Utf8JsonWriter> content)
    {
        using var json = new Utf8JsonWriter(new TextSink(writer), Options);
        content(json);
        json.Flush();
        writer.Write('\n');
    }

    /// <summary>An array of row objects.</summary>
    public static void WriteTable(this Utf8JsonWriter json, Table table)
    {
        json.WriteStartArray();
        foreach (object?[] row in table.Rows)
        {
            json.WriteStartObject();
            for (int i = 0; i < row.Length; i++)
            {
                json.WriteCell(table.Columns[i].Name, row[i]);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>JSON has no NaN or infinity, so they become null.</summary>
    public static void WriteCell(this Utf8JsonWriter json, string name, object? cell)
    {
        json.WritePropertyName(name);
        switch (cell)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case null or double:
                json.WriteNullValue();
                break;
            default:
                json.WriteNumberValue(Convert.ToDecimal(cell, CultureInfo.InvariantCulture));
                break;
        }
    }

    /// <summary>Passes each filled buffer on at once, so that a long table is never held in memory.</summary>
    private sealed class TextSink(TextWriter writer) : System.Buffers.IBufferWriter<byte>
    {
        private byte[] buffer = new byte[1 << 14];

        public void Advance(int count) => writer.Write(Encoding.UTF8.GetString(buffer, 0, count));

        public Memory<byte> GetMemory(int sizeHint = 0) =>
            sizeHint > buffer.Length ? buffer = new byte[sizeHint] : buffer;

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
