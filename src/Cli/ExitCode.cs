namespace SpinIceTheory.Cli;

internal static class ExitCode
{
    public const int Held = 0;
    public const int NotHeld = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    public static int For(bool allHeld) => allHeld ? Held : NotHeld;
}
