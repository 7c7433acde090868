using Microsoft.FSharp.Core;
using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

internal static class LargeStack
{
    /// <summary>Runs work on a stack that suffices for the deepest expression that a derivation may hold.</summary>
    public static T Run<T>(Func<T> work) => InputLimit.onLargeStack(FuncConvert.FromFunc(work));
}
