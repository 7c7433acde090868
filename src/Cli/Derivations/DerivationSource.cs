namespace SpinIceTheory.Cli;

/// <summary>Finds the derivation that an argument names.</summary>
internal static class DerivationSource
{
    public const string Help = "a file, - for standard input, or a built-in derivation such as bethe";

    /// <summary>A built-in one goes by its bare name, so that a missing model.md is never mistaken for it.</summary>
    public static Derivation Find(string name, Terminal terminal)
    {
        if (name == "-")
        {
            using Stream input = terminal.OpenInput();
            return Derivation.Load(input, "<stdin>");
        }

        if (name.Length == 0)
        {
            throw new ArgumentException($"the file name is empty: give {Help}.");
        }

        if (File.Exists(name))
        {
            return Derivation.Load(name);
        }

        string[] builtIn = [.. Derivation.BuiltIn.Select(each => Path.GetFileNameWithoutExtension(each.Name))];
        if (Array.IndexOf(builtIn, name) is >= 0 and int index && !Directory.Exists(name))
        {
            return Derivation.BuiltIn[index];
        }

        return !Directory.Exists(name) && Suggestion.Nearest(name.Replace(".md", ""), builtIn) is { } nearest
            ? throw new FileNotFoundException(
                $"{name} does not exist: check the name, or write '{nearest}' for the built-in one.")
            : Derivation.Load(name);
    }
}
