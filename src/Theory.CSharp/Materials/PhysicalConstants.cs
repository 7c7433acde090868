namespace SpinIceTheory;

/// <summary>CODATA 2018 values, in SI units.</summary>
internal static class PhysicalConstants
{
    public const double BohrMagneton = 9.2740100783e-24;
    public const double Boltzmann = 1.380649e-23;
    public const double Avogadro = 6.02214076e23;
    public const double VacuumPermeability = 1.25663706212e-6;

    /// <summary>The Zeeman energy of one Bohr magneton.</summary>
    public const double KelvinPerTesla = BohrMagneton / Boltzmann;
}
