using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Asks the cache for the surroundings of a walker, in a lattice that has outgrown it. A walk cannot know its next
/// site, but it spreads slowly, so a small block around it holds nearly all of its next few dozen steps.
/// </summary>
internal sealed class Lookahead(DiamondLattice lattice)
{
    /// <summary>The steps of a walker for which one fetch lasts.</summary>
    public const int Steps = 32;

    // Eight replicas of this size fill about 2 MB.
    private const int SmallestSize = 32;

    // The block is this many planes, one strip and one cache line each way.
    private const int Planes = 2, CacheLine = 64;

    private readonly int[] offsets =
    [
        .. from plane in Enumerable.Range(-Planes, (2 * Planes) + 1)
           from strip in Enumerable.Range(-1, 3)
           from line in Enumerable.Range(-1, 3)
           select (plane * (lattice.Sites / lattice.Size)) + (strip * lattice.SitesInStrip) + (line * CacheLine),
    ];

    /// <summary>Null where it would not help.</summary>
    public static Lookahead? For(DiamondLattice lattice) =>
        Sse.IsSupported && lattice.Size >= SmallestSize ? new(lattice) : null;

    /// <summary>A hint only: it changes no number, and an address beyond the lattice does no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Fetch(byte* site)
    {
        foreach (int offset in offsets)
        {
            FetchOne(site + offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void FetchOne(byte* site)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(site);
        }
    }
}
