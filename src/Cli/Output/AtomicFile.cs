using System.Runtime.InteropServices;

namespace SpinIceTheory.Cli;

/// <summary>Writes a file whole or not at all: the bytes go to a draft beside it, which is then renamed.</summary>
internal static class AtomicFile
{
    /// <summary>Refuses a path that cannot be written, before the work that would fill it.</summary>
    public static void RequireWritable(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException($"cannot write '{path}': it is a folder. Give a file name.");
        }

        WithDraft(path, draft => File.Create(draft).Dispose());
    }

    public static void Write(string path, Action<Stream> content) => WithDraft(path, draft =>
    {
        using (FileStream stream = File.Create(draft))
        {
            content(stream);
        }

        File.Move(draft, path, overwrite: true);
    });

    public static void WriteText(string path, Action<TextWriter> content) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        content(writer);
    });

    private static void WithDraft(string path, Action<string> action)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        string draft = Path.Combine(folder, $".spinice-{Path.GetRandomFileName()}");
        using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Discard(draft));
        using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Discard(draft));
        try
        {
            action(draft);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure switch
            {
                _ when !Directory.Exists(folder) => $"the folder '{folder}' does not exist. Create it, or",
                UnauthorizedAccessException or FileNotFoundException => "its folder is not writable. Allow writing, or",
                _ => $"{failure.Message.Split(" : ")[0].TrimEnd('.')}. Mend that, or",
            };
            throw new IOException($"cannot write '{path}': {cause} choose another place with --out.", failure);
        }
        finally
        {
            Discard(draft);
        }
    }

    private static void Discard(string draft)
    {
        if (File.Exists(draft))
        {
            File.Delete(draft);
        }
    }
}
