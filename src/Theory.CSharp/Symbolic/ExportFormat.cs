namespace SpinIceTheory;

/// <summary>The notations that a derivation can be written in.</summary>
public enum ExportFormat
{
    /// <summary>A document with one equation for each statement.</summary>
    Latex,

    /// <summary>A Python module with the definitions and a list of the claims.</summary>
    SymPy,

    /// <summary>Wolfram Language with the definitions and a list of the claims.</summary>
    Mathematica,

    /// <summary>One line for each claim, with its definitions written out.</summary>
    AngouriMath,
}
