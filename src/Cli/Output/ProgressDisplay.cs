using SpinIceTheory.Sampling;

namespace SpinIceTheory.Cli;

/// <summary>A bar with the time left on a terminal, and an occasional plain line in a log.</summary>
internal sealed class ProgressDisplay(Terminal terminal, TimeProvider? clock = null)
    : IProgress<SamplingProgress>, IDisposable
{
    private const int BarWidth = 20;
    private const string ClearLine = "\r\e[K";

    private readonly long start = (clock ?? TimeProvider.System).GetTimestamp();
    private double dueSeconds = terminal.ErrorIsInteractive ? 0.3 : 3;
    private bool isOnScreen;

    public void Report(SamplingProgress value)
    {
        double seconds = (clock ?? TimeProvider.System).GetElapsedTime(start).TotalSeconds;
        if (value.Fraction >= 1)
        {
            Dispose();
        }

        if (value.Fraction >= 1 || seconds < dueSeconds)
        {
            return;
        }

        string status = $"{(int)(100 * value.Fraction)}%"
            + (value.TimeLeft is { } left ? $", {Roughly(left)} left" : "");
        if (terminal.ErrorIsInteractive)
        {
            string bar = new string('█', (int)(BarWidth * value.Fraction)).PadRight(BarWidth, '░');
            terminal.Error.Write($"{ClearLine}{bar} {status}");
            isOnScreen = true;
        }
        else
        {
            // The lines thin out, so that a run of days leaves a short log.
            terminal.Note($"simulating: {status}");
            dueSeconds = seconds + Math.Clamp(seconds / 2, 10, 600);
        }
    }

    /// <summary>On a terminal, names a short step that cannot tell how far it has come.</summary>
    public void Show(string step)
    {
        isOnScreen = terminal.ErrorIsInteractive;
        terminal.Error.Write(isOnScreen ? $"{ClearLine}{new string('█', BarWidth)} {step}" : "");
    }

    /// <summary>Takes the bar off the screen.</summary>
    public void Dispose()
    {
        terminal.Error.Write(isOnScreen ? ClearLine : "");
        isOnScreen = false;
    }

    private static string Roughly(TimeSpan time) => time.TotalSeconds switch
    {
        < 100 => $"{Math.Ceiling(time.TotalSeconds)} s",
        < 6000 => $"{Math.Ceiling(time.TotalMinutes)} min",
        _ => $"{Math.Ceiling(time.TotalHours)} h",
    };
}
