namespace SpinIceTheory.Comparison;

/// <summary>How much simulation the checks get. The criteria are the same at every effort.</summary>
public enum Effort
{
    /// <summary>Seconds for all checks, on small lattices.</summary>
    Quick,

    /// <summary>Under a minute for all checks on two cores.</summary>
    Standard,

    /// <summary>All of the paper's sizes and larger ones, with errors at most the paper's.</summary>
    Paper,
}

internal static class EffortExtensions
{
    public static T Pick<T>(this Effort effort, T quick, T standard, T paper) => effort switch
    {
        Effort.Quick => quick,
        Effort.Standard => standard,
        Effort.Paper => paper,
        _ => throw new ArgumentException($"There is no effort {effort}: give quick, standard or paper."),
    };
}
