namespace SpinIceTheory;

/// <summary>Where the isotherms m(b) cross (Sec. V), derived in <c>derivations/crossings.md</c>.</summary>
internal static class Crossings
{
    public static Curve Curve { get; } = new(
        "crossings",
        "The two points at which isotherms cross as T → 0",
        "Eq. 5.1",
        [Inputs.Exchange],
        [
            new("b_high", "the critical field 6J", "K"),
            new("m_high", "magnetization there", "μ per spin"),
            new("b_low", "where strings and monomers cancel", "K"),
        ],
        values => [HighField(values[0]), HighMagnetization, LowField(values[0])]);

    public static double HighMagnetization => Bethe.Magnetization(1);

    public static double HighField(double exchange) => 6 * exchange;

    /// <summary>The field at which the activation energies of strings and of monomers are equal: 3B_c/31.</summary>
    public static double LowField(double exchange)
    {
        const double monomers = MonomerDimer.MonomerExponent / 3;
        return exchange * (6 * monomers / (StringFlow.Exponent + monomers));
    }
}
