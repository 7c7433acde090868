using SpinIceTheory.Comparison.Measurements;

namespace SpinIceTheory.Comparison;

/// <summary>One reading of a magnetometer.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Field">The applied field μ₀H, in tesla.</param>
/// <param name="Moment">As measured, in <see cref="MeasuredData.MomentUnit"/>.</param>
/// <param name="Magnetization">m, in units of the material's moment μ per ion; null if it cannot be converted.</param>
public readonly record struct Reading(double Temperature, double Field, double Moment, double? Magnetization);

/// <summary>The readings in a Quantum Design .dat file, a text table or a workbook, in the file's order.</summary>
public sealed class MeasuredData
{
    internal MeasuredData(string name, IReadOnlyList<Reading> readings, string momentUnit, IReadOnlyList<string> notes)
    {
        Name = name;
        Readings = readings;
        MomentUnit = momentUnit;
        Notes = notes;
    }

    /// <summary>The file's name, as given.</summary>
    public string Name { get; }

    /// <summary>At least one.</summary>
    public IReadOnlyList<Reading> Readings { get; }

    /// <summary>The unit of <see cref="Reading.Moment"/>, as the file or the options spell it.</summary>
    public string MomentUnit { get; }

    /// <summary>Which columns, units and mass were taken and which rows were skipped, a line each.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>How many rows below the header were neither blank nor a reading.</summary>
    public int SkippedRows { get; internal init; }

    /// <summary>What the conversion to m lacks, with the option that gives it; null if m is there.</summary>
    public string? WhyNoMagnetization { get; internal init; }

    internal Figure Figure => SweepPlot.Of(this);

    /// <summary>Reads a file of up to 1 GB and 5 million rows. Its content decides the format, not its name.</summary>
    /// <exception cref="InvalidDataException">The file is ambiguous, too large or holds no readings.</exception>
    public static MeasuredData Load(
        string path, ImportOptions? options = null, CancellationToken cancellation = default)
    {
        if (!File.Exists(path))
        {
            throw new FileNotFoundException(
                $"{path} {(Directory.Exists(path) ? "is a folder" : "does not exist")}: give a data file.", path);
        }

        // An instrument may still have the file open.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return Read(stream, path, options, cancellation);
    }

    /// <summary>Reads a whole stream as <see cref="Load"/> reads a file, and leaves it open.</summary>
    /// <exception cref="InvalidDataException">The data are ambiguous, too large or hold no readings.</exception>
    public static MeasuredData Read(
        Stream stream, string name, ImportOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        try
        {
            return new Importer(name, options ?? new ImportOptions(), cancellation).Import(stream);
        }
        catch (InvalidDataException failure)
        {
            throw new InvalidDataException($"{name}: {failure.Message}", failure);
        }
    }
}
