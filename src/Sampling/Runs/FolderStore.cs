using System.Security.Cryptography;
using System.Text;
using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Keeps work units in a run folder, all inside one subfolder of its own. It takes no locks, which cluster file systems
/// may ignore: files appear by renaming, and any two processes write the same bytes for the same state of a unit.
/// </summary>
internal sealed class FolderStore : IUnitStore
{
    private const string Subfolder = "spinice-run";
    private const string ParametersName = "parameters.txt";
    private const string UnitExtension = ".unit";

    /// <summary>A draft that has not grown for this long was left by a process that was killed.</summary>
    private static readonly TimeSpan DraftLifetime = TimeSpan.FromMinutes(10);

    private readonly RunFolder folder;
    private readonly string home;
    private readonly string parameters;
    private readonly string run;

    public FolderStore(RunFolder folder, ulong seed, IEnumerable<SampleRequest> requests)
    {
        this.folder = string.IsNullOrWhiteSpace(folder.Path)
            ? throw new ArgumentException("The run folder has no name: give a path.")
            : folder;
        home = Path.Combine(folder.Path, Subfolder);
        parameters = string.Join('\n', [Invariant($"seed={seed}"), .. requests.Select(one => one.Key).Distinct()]);
        run = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(parameters)), 0, 8);
    }

    public TimeSpan CheckpointInterval => folder.CheckpointInterval;

    public bool IsShard => folder.Shard is not null;

    public bool Owns(int ordinal) => folder.Shard is not { } shard || ordinal % shard.Count == shard.Index - 1;

    /// <summary>Ties the folder to these parameters or refuses it, and tells whether to go on and simulate.</summary>
    public bool Claim()
    {
        Guard(Prepare);
        return folder.Use == FolderUse.Run;
    }

    public Stream? Open(string key)
    {
        string name = key + UnitExtension;
        string path = Path.Combine(home, name);
        if (!File.Exists(path))
        {
            return null;
        }

        FileStream file = RunFile.Open(path);
        if (RunFile.Verify(file) is { Format: RunFile.CurrentFormat } header
            && (header.Run, header.Name) == (run, name))
        {
            return file;
        }

        file.Dispose();
        folder.Notify?.Invoke($"{path} is damaged: doing its work again.");
        return null;
    }

    public void Save(string key, Action<Stream> write) =>
        Guard(() => new RunFile(run, key + UnitExtension).Write(home, write));

    private void Prepare()
    {
        if (!Directory.Exists(home) && (folder.Use == FolderUse.Inspect || Create()))
        {
            return;
        }

        bool isIntact = CheckParameters();
        if (folder.Use == FolderUse.Inspect)
        {
            return;
        }

        if (!isIntact)
        {
            folder.Notify?.Invoke($"{Path.Combine(home, ParametersName)} is damaged or missing: writing it again.");
            WriteParameters(home);
        }

        foreach (string draft in Directory.EnumerateFiles(home, $"*{UnitExtension}.*{RunFile.DraftExtension}")
            .Where(draft => DateTime.UtcNow - File.GetLastWriteTimeUtc(draft) > DraftLifetime))
        {
            File.Delete(draft);
        }

        if (Units().Count() is > 0 and int saved)
        {
            folder.Notify?.Invoke(Invariant($"carrying on from {folder.Path} (saved pieces of work: {saved})."));
        }
    }

    private IEnumerable<string> Units() => Directory.EnumerateFiles(home, "*" + UnitExtension);

    /// <summary>False if another process was first. A folder cannot be renamed onto one that holds files.</summary>
    private bool Create()
    {
        string draft = Directory.CreateDirectory($"{home}.{Guid.NewGuid():N}{RunFile.DraftExtension}").FullName;
        try
        {
            WriteParameters(draft);
            Directory.Move(draft, home);
            return true;
        }
        catch (IOException) when (Directory.Exists(home))
        {
            return false;
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }

    private void WriteParameters(string place) =>
        new RunFile(run, ParametersName).Write(place, file => file.Write(Encoding.UTF8.GetBytes(parameters)));

    /// <summary>Whether the list of parameters is intact. If not, any intact unit tells whose folder this is.</summary>
    private bool CheckParameters()
    {
        string list = Path.Combine(home, ParametersName);
        foreach (string path in Units().Prepend(list).Where(File.Exists))
        {
            using FileStream file = RunFile.Open(path);
            switch (RunFile.Verify(file))
            {
                case { Format: not RunFile.CurrentFormat } other:
                    throw new InvalidDataException(Invariant(
                        $"{folder.Path} is in format {other.Format}, from version {other.Tool}, and this version ")
                        + Invariant($"reads format {RunFile.CurrentFormat}: use that version, or another folder."));
                case { } header when header.Run != run:
                    throw new InvalidDataException(
                        $"{folder.Path} holds a run with other parameters"
                        + $"{(path == list ? Difference(RunFile.ReadText(file)) : "")}: "
                        + "repeat its command, or use another folder.");
                case not null:
                    return path == list;
            }
        }

        return false;
    }

    private string Difference(string stored)
    {
        const string End = "nothing more";
        (string there, string here) = stored.Split('\n').Append(End).Zip(parameters.Split('\n').Append(End))
            .FirstOrDefault(lines => lines.First != lines.Second);
        return $" (it has {Shown(there)} where this has {Shown(here)})";

        static string Shown(string? line) =>
            string.Join(' ', (line ?? End).Split(' ').Where(word => !word.EndsWith('=')));
    }

    // .NET reports a limit on the size of files as an argument out of range.
    private void Guard(Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (
            failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            throw new IOException(
                $"cannot save in the run folder {folder.Path}: {failure.Message.Split(" : ")[0].TrimEnd('.')}. "
                + "What was saved is safe: mend that, and run the same command again.",
                failure);
        }
    }
}
