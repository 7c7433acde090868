using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SpinIceTheory.Sampling;

/// <summary>A zeroed array of 512-lane words, aligned so that none straddles two cache lines.</summary>
internal sealed class LaneArray
{
    public const int Lanes = 512;

    public const int BytesPerElement = Lanes / 8;

    private readonly Vector512<ulong>[] storage;
    private readonly nint padding;

    public LaneArray(int length)
    {
        storage = GC.AllocateArray<Vector512<ulong>>(length + 1, pinned: true);
        padding = -Marshal.UnsafeAddrOfPinnedArrayElement(storage, 0) & (BytesPerElement - 1);
    }

    public Span<Vector512<ulong>> Span => MemoryMarshal.CreateSpan(
        ref Unsafe.AddByteOffset(ref MemoryMarshal.GetArrayDataReference(storage), padding), storage.Length - 1);
}
