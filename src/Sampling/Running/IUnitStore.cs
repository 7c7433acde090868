namespace SpinIceTheory.Sampling;

/// <summary>Keeps the checkpoints and results of work units between runs. Many threads call it at once.</summary>
internal interface IUnitStore
{
    /// <summary>How long a unit works between checkpoints.</summary>
    TimeSpan CheckpointInterval { get; }

    /// <summary>Whether this process does only a share of the units.</summary>
    bool IsShard { get; }

    /// <summary>Whether the unit at this place in the list, costliest first, belongs to this process.</summary>
    bool Owns(int ordinal);

    /// <summary>What was last saved under the key; null if nothing was, or if it is damaged.</summary>
    Stream? Open(string key);

    /// <summary>Replaces what is kept under the key, wholly or not at all.</summary>
    void Save(string key, Action<Stream> write);
}
