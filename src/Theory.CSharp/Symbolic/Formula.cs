using SpinIceTheory.Symbolic;

namespace SpinIceTheory;

/// <summary>An expression of the derivation language, as a real function of its variables.</summary>
public sealed class Formula
{
    internal Formula(Computable computable)
    {
        Computable = computable;
        Variables = computable.Variables;
    }

    /// <summary>The names that need a value. A derivative keeps those of its formula.</summary>
    public IReadOnlyList<string> Variables { get; }

    internal Computable Computable { get; }

    /// <summary>Reads a formula such as <c>ln(2*cosh(h/T))</c>. Each name in it is a real variable.</summary>
    /// <param name="text">One expression.</param>
    /// <param name="assumptions">Conditions as after <c>assume</c>, such as <c>T > 0, n integer</c>.</param>
    /// <exception cref="FormatException">The message gives the column and the cause.</exception>
    public static Formula Parse(string text, string assumptions = "")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(assumptions);
        return new Formula(Computable.Parse(text, assumptions));
    }

    /// <summary>The exact derivative of this order.</summary>
    /// <exception cref="ArgumentException">The formula has no such variable, or the order is out of range.</exception>
    public Formula Differentiate(string variable, int order = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, InputLimit.order);
        int position = Array.IndexOf(Computable.Variables, variable);
        return position >= 0 ? new Formula(Computable.Differentiate(position, order)) : throw Unknown(variable);
    }

    /// <summary>Machine code in plain double arithmetic. It gives NaN outside the assumptions.</summary>
    /// <exception cref="ArgumentException">One of <see cref="Variables"/> is left out.</exception>
    /// <exception cref="InvalidOperationException">A sum, an integral or the like has no closed form.</exception>
    public Func<double, double> Compile(string variable) =>
        Computable.Compile<Func<double, double>>(1, Positions([variable]));

    /// <inheritdoc cref="Compile(string)"/>
    public Func<double, double, double> Compile(string first, string second) =>
        Computable.Compile<Func<double, double, double>>(2, Positions([first, second]));

    /// <inheritdoc cref="Compile(string)"/>
    public Func<double[], double> Compile(IReadOnlyList<string> variables) =>
        Computable.CompileForArray(Positions([.. variables]));

    /// <summary>The double nearest to the exact value, whatever cancels; NaN where there is no real value.</summary>
    /// <exception cref="ArgumentException">A value is missing, or outside the assumptions.</exception>
    /// <exception cref="InvalidOperationException">A sum, an integral or the like cannot be carried out.</exception>
    public double Evaluate(params (string Name, double Value)[] values) => Computable.Nearest(InOrder(values));

    /// <summary>The value as a decimal that is rounded correctly to this many significant digits.</summary>
    /// <param name="digits">From 1 to 2000.</param>
    /// <param name="values">An exact constant for each variable, such as <c>0.1</c> or <c>sqrt(2)/3</c>.</param>
    /// <exception cref="ArgumentException">A value is missing, or outside the assumptions.</exception>
    /// <exception cref="InvalidOperationException">There is no real value, or its digits stay uncertain.</exception>
    public string EvaluateDigits(int digits, params (string Name, string Value)[] values)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, Precise.mostDigits);
        return Computable.Digits(digits, Array.ConvertAll(InOrder(values), Constant));

        static Computable Constant(string text) => Parse(text) is { Variables.Count: 0 } constant
            ? constant.Computable
            : throw new ArgumentException($"'{text}' is no constant: give a value such as 0.1 or sqrt(2)/3.");
    }

    /// <summary>The formula as LaTeX mathematics, without delimiters.</summary>
    public string ToLatex() => Computable.Latex;

    /// <summary>The formula as text that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Computable.Text;

    private T[] InOrder<T>((string Name, T Value)[] values) =>
        Array.ConvertAll(Positions([.. values.Select(value => value.Name)]), position => values[position].Value);

    /// <summary>Where each of <see cref="Variables"/> stands among the names. Further names are ignored.</summary>
    private int[] Positions(string[] names)
    {
        if (names.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key is { } repeated)
        {
            throw new ArgumentException($"{repeated} is given twice: give it once.");
        }

        return Variables.Except(names).FirstOrDefault() is { } missing
            ? throw new ArgumentException($"The formula also depends on '{missing}': give {Listed()}.")
            : [.. Variables.Select(variable => Array.IndexOf(names, variable))];
    }

    private ArgumentException Unknown(string name) =>
        new($"The formula has no variable '{name}': it depends on {Listed()}.");

    private string Listed() => string.Join(", ", Variables.DefaultIfEmpty("nothing"));
}
