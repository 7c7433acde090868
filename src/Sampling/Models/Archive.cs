using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SpinIceTheory.Sampling;

/// <summary>Moves state to or from a stream. One list of fields serves both ways, so the two cannot drift.</summary>
internal sealed class Archive(Stream stream, bool isLoading)
{
    private const int BytesAtOnce = 1 << 20;

    public void Value<T>(ref T value)
        where T : unmanaged => Values(new Span<T>(ref value));

    public void Values<T>(Span<T> values)
        where T : unmanaged
    {
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length, BytesAtOnce / Unsafe.SizeOf<T>());
            Span<byte> bytes = MemoryMarshal.AsBytes(values[..count]);
            if (isLoading)
            {
                stream.ReadExactly(bytes);
            }
            else
            {
                stream.Write(bytes);
            }

            values = values[count..];
        }
    }
}
