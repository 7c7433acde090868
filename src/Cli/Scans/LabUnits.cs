namespace SpinIceTheory.Cli;

/// <summary>In laboratory units, <paramref name="Factor"/> times the output at <paramref name="Of"/>.</summary>
internal sealed record LabColumn(Field Field, int Of, double Factor);

/// <summary>What a material adds to a table: fields in tesla, moments per ion, heat per mole of ions.</summary>
internal static class LabUnits
{
    /// <summary>"B" for the field b in kelvin, "B_final" for b_final, and null for anything else.</summary>
    public static string? TeslaName(Field field) =>
        field is { Unit: "K", Name: "b" or ['b', '_', ..] } ? "B" + field.Name[1..] : null;

    public static LabColumn[] Columns(IEnumerable<Field> outputs, Material material) =>
        [.. outputs.Select((output, index) => Convert(output, index, material)).OfType<LabColumn>()];

    public static string Note(Material material) =>
        $"{material.Name}: J = {NumberText.Rounded(material.Exchange, 10)} K, "
        + $"μ = {NumberText.Rounded(material.Moment, 10)} μ_B; molar quantities are per mole of ions.";

    private static LabColumn? Convert(Field output, int index, Material material)
    {
        LabColumn With(string suffix, string unit, double factor)
        {
            string name = new Column(output.Name).ErrorOf is { } of ? $"{of}{suffix}_err" : output.Name + suffix;
            return new(new Field(name, output.Meaning, unit), index, factor);
        }

        return output.Unit switch
        {
            "μ per spin" => With("_muB_per_ion", "μ_B per ion", material.ToBohrMagnetons(1)),
            "k_B per spin" => With("_J_per_mol_K", "J/(mol K), per mole of ions", Material.ToJoulesPerMoleKelvin(1)),
            "K per spin" => With("_J_per_mol", "J per mole of ions", Material.ToJoulesPerMoleKelvin(1)),
            _ => TeslaName(output) is { } name
                ? new(new Field(name, output.Meaning, "T"), index, material.ToTesla(1))
                : null,
        };
    }
}
