namespace SpinIceTheory.Benchmarks;

/// <summary>One measured figure, with its target if it has one.</summary>
internal sealed record Reading(string What, double Value, string Unit)
{
    public double? AtLeast { get; init; }

    public double? AtMost { get; init; }

    public bool MeetsTarget => !double.IsNaN(Value) && !(Value < AtLeast) && !(Value > AtMost);

    public override string ToString()
    {
        string value = Math.Abs(Value) is >= 999.5 and < 1e9 ? $"{Value:0}" : $"{Value:g3}";
        string target = AtLeast is not null ? $"at least {AtLeast}" : AtMost is not null ? $"at most {AtMost}" : "";
        string verdict = target == "" ? "" : $"{target}: {(MeetsTarget ? "met" : "MISSED")}";
        return $"{What,-60}{value,10} {Unit,-8}{verdict}".TrimEnd();
    }
}
