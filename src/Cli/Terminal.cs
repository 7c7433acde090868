using System.Text;

namespace SpinIceTheory.Cli;

/// <summary>An ANSI colour.</summary>
internal enum Tone
{
    Bad = 31,
    Good = 32,
    Doubtful = 33,
}

/// <summary>The standard streams and what is known of them. Commands see nothing else of the console.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<Stream> openInput)
{
    private const int DefaultWidth = 80;

    /// <summary>Results.</summary>
    public TextWriter Out => output;

    /// <summary>Progress and messages.</summary>
    public TextWriter Error => error;

    public bool OutIsInteractive { get; init; }

    public bool ErrorIsInteractive { get; init; }

    public bool UsesColor { get; init; }

    public int Width { get; init; } = DefaultWidth;

    /// <summary>True once nobody reads <see cref="Out"/> any more, as after <c>| head</c>.</summary>
    public Func<bool> OutIsClosed { get; init; } = () => false;

    public static Terminal Attach()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        bool interactive = !Console.IsOutputRedirected;
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        var pipe = new PipeWatchingWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = interactive };
        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        return new Terminal(pipe, TextWriter.Synchronized(error), Console.OpenStandardInput)
        {
            OutIsInteractive = interactive,
            ErrorIsInteractive = !Console.IsErrorRedirected && !isDumb,
            UsesColor = interactive && !isDumb && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            Width = interactive && Console.WindowWidth >= 40 ? Console.WindowWidth : DefaultWidth,
            OutIsClosed = pipe.FlushFindsPipeClosed,
        };
    }

    /// <summary>Users' text without the control characters that would steer a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(c => char.IsControl(c) && c is not ('\n' or '\t') ? '\uFFFD' : c));

    public Stream OpenInput() => openInput();

    public void Note(string message) => Error.WriteLine(Printable(message));

    public void Warn(string message) => Note($"warning: {message}");

    /// <summary>The text in colour, where <see cref="Out"/> takes colour.</summary>
    public string Paint(string text, Tone tone) => UsesColor ? $"\e[{(int)tone}m{text}\e[0m" : text;
}
