using System.Runtime.InteropServices;
using System.Text;

namespace SpinIceTheory.Cli;

/// <summary>A buffered writer of standard output that can tell when the reader has gone.</summary>
internal sealed class PipeWatchingWriter(Stream stream, Encoding encoding) : StreamWriter(stream, encoding, 1 << 16)
{
    private const int BrokenPipe = 32;

    /// <summary>The console stream swallows EPIPE, so the error number is the only trace of it.</summary>
    public bool FlushFindsPipeClosed()
    {
        Marshal.SetLastPInvokeError(0);
        Flush();
        return !OperatingSystem.IsWindows() && Marshal.GetLastPInvokeError() == BrokenPipe;
    }
}
