using System.Text;
using System.Text.Unicode;

namespace SpinIceTheory.Comparison.Measurements;

/// <summary>
/// Reads lines of bounded length with any line end. Unless an encoding is marked or given, each line is UTF-8 if
/// it can be and Windows-1252 otherwise, because instruments append Latin-1 to files that editors saved as UTF-8.
/// </summary>
internal sealed class LineReader
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly Stream bytes;
    private readonly List<(string Text, bool IsTerminated)> ahead = [];
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool followsReturn;

    /// <summary>Starts at the top of a seekable stream.</summary>
    public LineReader(Stream stream, Encoding? encoding)
    {
        stream.Position = 0;
        encoding = Detect(buffer.AsSpan(0, stream.ReadAtLeast(buffer, 512, throwOnEndOfStream: false))) ?? encoding;
        stream.Position = 0;
        bytes = encoding is null ? stream : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, true);
    }

    /// <summary>The number of the line last read, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Whether the line last read had a line end.</summary>
    public bool IsTerminated { get; private set; }

    public string? Read()
    {
        if (Peek(0) is not string text)
        {
            return null;
        }

        IsTerminated = ahead[0].IsTerminated;
        ahead.RemoveAt(0);
        Line++;
        return text;
    }

    /// <summary>A line still to be read; 0 is the next.</summary>
    public string? Peek(int distance)
    {
        while (ahead.Count <= distance && Fetch())
        {
        }

        return distance < ahead.Count ? ahead[distance].Text : null;
    }

    private static Encoding? Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static string Decode(ReadOnlySpan<byte> line)
    {
        line = line.StartsWith(Encoding.UTF8.Preamble) ? line[Encoding.UTF8.Preamble.Length..] : line;
        return (Utf8.IsValid(line) ? Encoding.UTF8 : Western).GetString(line);
    }

    private bool Fetch()
    {
        while (true)
        {
            if (followsReturn && start < end)
            {
                start += buffer[start] == '\n' ? 1 : 0;
                followsReturn = false;
            }

            int length = buffer.AsSpan(start..end).IndexOfAny((byte)'\r', (byte)'\n');
            if (length >= 0)
            {
                ahead.Add((Decode(buffer.AsSpan(start, length)), true));
                followsReturn = buffer[start + length] == '\r';
                start += length + 1;
                return true;
            }

            if (!Refill())
            {
                bool hasRest = start < end;
                if (hasRest)
                {
                    ahead.Add((Decode(buffer.AsSpan(start..end)), false));
                }

                start = end;
                return hasRest;
            }
        }
    }

    private bool Refill()
    {
        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        if (end >= Limits.LineBytes)
        {
            throw new InvalidDataException(
                $"line {Line + ahead.Count + 1} is longer than the limit of {Limits.LineBytes >> 20} MB: " +
                "give a table with one reading a line.");
        }

        if (end == buffer.Length)
        {
            Array.Resize(ref buffer, 2 * buffer.Length);
        }

        int count = bytes.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
