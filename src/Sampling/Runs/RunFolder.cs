namespace SpinIceTheory.Sampling;

/// <summary>
/// A folder that keeps the finished work and the checkpoints of one batch of requests with one seed. The same call
/// carries on from it after any interruption and ends with the same numbers. Any other batch is refused.
/// </summary>
/// <param name="Path">It is created if need be, and may hold other files.</param>
public sealed record RunFolder(string Path)
{
    internal const int DefaultCheckpointSeconds = 30;

    /// <summary>
    /// Do only this share. The simulation then returns no results: a later call without a shard merges the shares
    /// and does whatever is missing.
    /// </summary>
    public Shard? Shard { get; init; }

    /// <summary>The most work of one thread that a crash can lose. Cancellation saves at once.</summary>
    public TimeSpan CheckpointInterval { get; init; } = TimeSpan.FromSeconds(DefaultCheckpointSeconds);

    /// <summary>Hears, a line at a time and on any thread, of work that is resumed or damaged.</summary>
    public Action<string>? Notify { get; init; }

    internal FolderUse Use { get; init; }
}

/// <summary>How far a simulation goes with its folder. Work for a cluster is tried out before it is queued.</summary>
internal enum FolderUse
{
    Run,

    /// <summary>Check the requests and tie the folder to them, but simulate nothing.</summary>
    Claim,

    /// <summary>Check the requests and the folder, and change nothing.</summary>
    Inspect,
}
