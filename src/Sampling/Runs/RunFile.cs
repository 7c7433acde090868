using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace SpinIceTheory.Sampling;

/// <summary>
/// An intact file of a run folder: a line of header, a payload, and a last line with the SHA-256 of both. Every future
/// format keeps the first three words and the last line, so that "newer" can be told from "damaged".
/// </summary>
/// <param name="Format">The version of the layout and of the samplers' numbers.</param>
/// <param name="Tool">The version that wrote it.</param>
/// <param name="Run">The digest of the run's parameters.</param>
/// <param name="Name">The name it was written under, so that a renamed file is not taken for another.</param>
internal sealed record RunFile(int Format, string Tool, string Run, string Name)
{
    /// <summary>Raise it with any change to a payload, or to the numbers that a work unit gives.</summary>
    public const int CurrentFormat = 1;

    public const string DraftExtension = ".draft";

    private const string Magic = "spinice-run";
    private const int MaxHeaderBytes = 256;

    private static readonly int TrailerBytes = Trailer(new byte[SHA256.HashSizeInBytes]).Length;

    public RunFile(string run, string name)
        : this(CurrentFormat, typeof(RunFile).Assembly.GetName().Version!.ToString(3), run, name)
    {
    }

    /// <summary>Opens a file for <see cref="Verify"/>, such that another process can still replace it.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>The header, leaving the stream at the payload; null if the file is damaged.</summary>
    public static RunFile? Verify(FileStream file)
    {
        if (file.Length <= TrailerBytes)
        {
            return null;
        }

        byte[] expected = Trailer(Digest(file, file.Length - TrailerBytes));
        byte[] trailer = new byte[TrailerBytes];
        file.ReadExactly(trailer);
        byte[] head = new byte[Math.Min(MaxHeaderBytes, file.Length)];
        file.Position = 0;
        file.ReadExactly(head);
        string header = Encoding.ASCII.GetString(head).Split('\n')[0];
        file.Position = header.Length + 1;
        return trailer.AsSpan().SequenceEqual(expected) && header.Split(' ') is [Magic, string number, ..]
            && int.TryParse(number, CultureInfo.InvariantCulture, out int format)
            ? new RunFile(format, Word(0), Word(1), Word(2))
            : null;

        string Word(int index) => header.Split(' ').ElementAtOrDefault(index + 2) ?? "";
    }

    /// <summary>The payload of a file that <see cref="Verify"/> has just accepted.</summary>
    public static string ReadText(FileStream file)
    {
        byte[] payload = new byte[file.Length - TrailerBytes - file.Position];
        file.ReadExactly(payload);
        return Encoding.UTF8.GetString(payload);
    }

    /// <summary>Writes a draft, forces it to the disk and renames it: readers see all or nothing.</summary>
    public void Write(string folder, Action<Stream> payload)
    {
        string path = Path.Combine(folder, Name);
        string draft = $"{path}.{Guid.NewGuid():N}{DraftExtension}";
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                string header = FormattableString.Invariant($"{Magic} {Format} {Tool} {Run} {Name}\n");
                file.Write(Encoding.ASCII.GetBytes(header));
                payload(file);
                file.Write(Trailer(Digest(file, file.Length)));
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static byte[] Trailer(byte[] digest) =>
        Encoding.ASCII.GetBytes($"\nsha256 {Convert.ToHexStringLower(digest)}\n");

    /// <summary>Hashes the start of a file, and leaves the stream just after it.</summary>
    private static byte[] Digest(FileStream file, long length)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        byte[] buffer = new byte[Math.Min(length, 1 << 16)];
        file.Position = 0;
        for (long left = length; left > 0; left -= buffer.Length)
        {
            Span<byte> part = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
            file.ReadExactly(part);
            hash.AppendData(part);
        }

        return hash.GetHashAndReset();
    }
}
