using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>A derivation that has been read but not yet checked. Its mistakes are in <see cref="Errors"/>.</summary>
public sealed class Derivation
{
    private readonly Lazy<Document> document;

    internal Derivation(Source source, Func<string, Source> load)
    {
        Name = source.Name;
        Title = Outline.title(source);
        document = new(() => new DocumentReader(load).Read(source));
    }

    /// <summary>The derivations of the paper, in reading order.</summary>
    public static IReadOnlyList<Derivation> BuiltIn => BuiltInDerivations.All;

    /// <summary>The file's path as it was given.</summary>
    public string Name { get; }

    /// <summary>The first heading of a Markdown file, or else the file's name.</summary>
    public string Title { get; }

    /// <summary>The mistakes in this file and in the files that it uses.</summary>
    public IReadOnlyList<DerivationError> Errors =>
        field ??= [.. Document.Complaints.Select(complaint => new DerivationError(complaint))];

    /// <summary>The names that <c>let</c> defines here and in the files that it uses, in order.</summary>
    public IReadOnlyList<string> DefinitionNames =>
        field ??= [.. Document.Final.Defined.Reverse().Select(definition => definition.Name)];

    /// <summary>The full path of each file that it uses, directly or not.</summary>
    internal IEnumerable<string> UsedFiles => Document.Used;

    private Document Document => document.Value;

    /// <summary>Reads the blocks tagged <c>spinice</c> of a <c>.md</c> file, or the whole of any other file.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="InvalidDataException">It is no text, or is past the limit on size.</exception>
    public static Derivation Load(string path) => FromDisk(Decoding.ofFile(path));

    /// <summary>Reads statements from a text.</summary>
    /// <param name="text">The statements, or Markdown if <paramref name="name"/> ends in <c>.md</c>.</param>
    /// <param name="name">The path that errors name, and from whose folder <c>use</c> finds files.</param>
    /// <exception cref="InvalidDataException">The text is past the limit on size.</exception>
    public static Derivation Parse(string text, string name = "text")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentException.ThrowIfNullOrEmpty(name);
        return FromDisk(Decoding.ofText(name, text));
    }

    /// <summary>Gives every claim its verdict.</summary>
    /// <param name="progress">Gets the share of the statements that are done, from 0 to 1.</param>
    /// <param name="cancellation">Stops the work before the next statement.</param>
    public Verification Verify(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        LargeStack.Run(() =>
        {
            Passage[] passages = [.. Outline.passages(Document)];
            var blocks = new DerivationBlock[passages.Length];
            for (int i = 0; i < passages.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                blocks[i] = DerivationBlock.Check(Document.Source, passages[i]);
                progress?.Report((i + 1.0) / passages.Length);
            }

            return new Verification(this, blocks);
        });

    /// <summary>What a <c>let</c> defines, as a function of its parameters and then of its other variables.</summary>
    /// <exception cref="ArgumentException">There is no such definition.</exception>
    /// <exception cref="InvalidDataException">The derivation has <see cref="Errors"/>.</exception>
    public Formula Definition(string name)
    {
        RequireNoErrors();
        if (Document.Final.Definitions.TryFind(Lexer.canonical(name))?.Value is { } found)
        {
            return new Formula(Computable.Of(found.Setting, found.Body, found.Parameters));
        }

        string advice = DefinitionNames.Count == 0 ? "add one with let." : Suggestion.Advice(name, DefinitionNames);
        throw new ArgumentException($"{Name} has no definition '{name}': {advice}");
    }

    /// <summary>A definition as a curve with one column, good to about eleven digits whatever cancels in it.</summary>
    /// <inheritdoc cref="Definition" path="/exception"/>
    public Curve ToCurve(string name) => DefinitionCurve.Of(Definition(name), name, Name);

    /// <summary>The definitions and claims in the notation of another system.</summary>
    /// <exception cref="InvalidDataException">The derivation has <see cref="Errors"/>.</exception>
    public string Export(ExportFormat format)
    {
        RequireNoErrors();
        return LargeStack.Run(() => format switch
        {
            ExportFormat.Latex => LatexDocument.export(Document),
            ExportFormat.SymPy => SymPy.export(Document),
            ExportFormat.Mathematica => Mathematica.export(Document),
            ExportFormat.AngouriMath => AngouriMath.export(Document),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        });
    }

    internal static Derivation Load(Stream stream, string name) => FromDisk(Decoding.ofStream(name, stream));

    private static Derivation FromDisk(Source source)
    {
        // The files that it uses are read now, while they and the current folder are as the caller left them.
        var derivation = new Derivation(source, Decoding.ofFile);
        _ = derivation.Document;
        return derivation;
    }

    private void RequireNoErrors()
    {
        if (Errors is [var first, ..])
        {
            throw new InvalidDataException($"{first.File}:{first.Line}:{first.Column}: {first.Message}");
        }
    }
}
