using System.Globalization;

namespace SpinIceTheory.Sampling;

/// <summary>One of several nearly equal shares of a run.</summary>
public sealed record Shard
{
    /// <summary>Share <paramref name="index"/> of <paramref name="count"/>, counted from 1.</summary>
    /// <exception cref="ArgumentException">There is no such share.</exception>
    public Shard(int index, int count)
    {
        (Index, Count) = (index, count);
        if (index < 1 || index > count)
        {
            throw new ArgumentException($"There is no shard {this}: give i/n with i from 1 to n.");
        }
    }

    /// <summary>From 1 to <see cref="Count"/>.</summary>
    public int Index { get; }

    /// <summary>How many shares there are.</summary>
    public int Count { get; }

    /// <summary>As it is typed, such as <c>2/8</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Index}/{Count}");
}
