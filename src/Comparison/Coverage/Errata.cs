namespace SpinIceTheory.Comparison;

/// <summary>The paper's misprints, in its order.</summary>
internal static class Errata
{
    public static IReadOnlyList<Erratum> All { get; } =
    [
        new(
            "Eq. 2.1",
            "the sign of the Zeeman term",
            @"+\,\mu\sum_i \mathbf B\cdot\mathbf S_i",
            @"-\,\mu\sum_i \mathbf B\cdot\mathbf S_i",
            "None: Eq. 2.2 has the right sign.",
            "model.md", "printed-zeeman", "zeeman"),
        new(
            "Sec. III A",
            "the sign of the plateau's magnetization",
            @"m = -\mu/3",
            @"m = +\mu/3",
            "None: Eqs. 3.1, 3.21 and 4.2 take $m$ as positive along the field.",
            "zero-field.md", "printed-plateau-sign", "plateau-sign"),
        new(
            "Sec. III A, IV",
            "the last digit of the plateau's entropy",
            @"S/k_B = 0.080765",
            @"S/k_B = \mathrm{Cl}_2(\pi/3)/4\pi = 0.0807664868",
            "None: the change is far below the error of the zero-field entropy that rests on it.",
            "zero-field.md", "printed-plateau-entropy", "plateau-entropy-above")
        {
            Numerics = "residual-entropy.S_plateau",
        },
        new(
            "Eq. 3.2",
            "the sign of the heights' entropy",
            @"S = \int d^2r\,\tfrac K2|\nabla h|^2",
            @"S = -\int d^2r\,\tfrac K2|\nabla h|^2",
            "None: Eqs. 3.2, 3.4 and 3.5 give the entropy lost, and Eqs. 3.8 and 3.13 use it so.",
            "defects.md", "printed-height-entropy", "height-entropy"),
        new(
            "Eq. 3.9",
            "the first bracket of the kernel",
            @"1 + s^2 + 2\sqrt{s^2(s^2 + 2)}",
            @"2\bigl(1 + s^2 + \sqrt{s^2(s^2 + 2)}\bigr)",
            "The amplitude is 40% too large at $s = 0.7$. The decay with $k$ stands.",
            "mean-field.md", "printed-kernel", "kernel"),
        new(
            "Eq. 3.9",
            "the sign of the response",
            @"\delta\rho = +\frac{1}{4\pi^2\xi^2}\int d^2s\,G_k(s)\,e^{is\cdot x/\xi}",
            @"\delta\rho = -\frac{1}{4\pi^2\xi^2}\int d^2s\,G_k(s)\,e^{is\cdot x/\xi}",
            "None: a like charge lowers the density, and the paper uses only the size of the response.",
            "mean-field.md", "printed-response-sign", "response-sign"),
        new(
            "Eq. 3.19",
            "a missing 2π in the RG length",
            @"\ln\bigl(e^{-E_s/T} + 2 - \kappa\bigr)",
            @"\ln\Bigl(e^{-E_s/T} + \frac{2 - \kappa}{2\pi}\Bigr)",
            @"$\xi^2$ is up to 11.6 times too large. The exponent 32/9 stands.",
            "rg.md", "printed-length", "length"),
        new(
            "Eq. 4.1",
            "the sign of the mixed bond",
            @"K_{+-} = K",
            @"K_{+-} = -K",
            "None: Eqs. 4.2 and 4.3 weigh a reversed spin $z^2$, where the print would give $z^{-2}$.",
            "bethe.md", "printed-bond-sign", "bond-sign"),
        new(
            "Eq. 5.1",
            "the sign of the monomer's energy",
            @"\frac{32\mu B}{9T} = \frac{8\mu(B - B_c)}{21T}",
            @"\frac{32\mu B}{9T} = \frac{8\mu(B_c - B)}{21T}",
            "None: the print solves to $-3B_c/25$, but the stated $3B_c/31$ is right.",
            "crossings.md", "printed-balance", "low-field"),
    ];

    /// <summary>Each erratum with the outcome of its witnesses in this run.</summary>
    public static IReadOnlyList<ErratumResult> Confirm(IReadOnlyList<Witness> witnesses) =>
        [.. All.Select(erratum => erratum.Confirm(witnesses))];
}
