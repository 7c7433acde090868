using SpinIceTheory.Sampling;

namespace SpinIceTheory.Comparison;

/// <summary>A comparison of theory with simulation, under a criterion that is fixed in advance.</summary>
public abstract class Check
{
    private protected Check()
    {
    }

    /// <summary>The built-in checks, in the order of the paper.</summary>
    public static IReadOnlyList<Check> All => CheckList.All;

    /// <summary>The name, as typed in <c>spinice compare NAME</c>.</summary>
    public abstract string Name { get; }

    /// <summary>What is compared, in one sentence.</summary>
    public abstract string Summary { get; }

    /// <summary>The parts of the paper that it bears on, such as <c>3.21</c>, <c>A4</c> or <c>Sec. V</c>.</summary>
    public abstract IReadOnlyList<string> Equations { get; }

    /// <summary>The sort of agreement that its main criterion asks for.</summary>
    public CheckKind Kind => Criteria[0].Kind;

    /// <summary>The most that the probability can be of failing by chance when the theory is right.</summary>
    public double FalseAlarmRate { get; } = 3e-4;

    /// <summary>What must hold for a pass, written from the numbers that the judgement uses.</summary>
    public string Criterion => string.Join(' ', Criteria.Select(criterion => criterion.Statement))
        + (Rival is null ? "" : $" The same data must reject {Rival}.")
        + Text.Of($" False-alarm rate: at most {FalseAlarmRate:0.###%}.");

    /// <summary>All must hold. The main one comes first.</summary>
    internal abstract IReadOnlyList<Criterion> Criteria { get; }

    /// <summary>
    /// The plausible wrong formula behind <see cref="CheckPoint.Rival"/>. A check that would pass it as well has
    /// shown nothing.
    /// </summary>
    internal abstract string? Rival { get; }

    /// <summary>The built-in check of this name, in any letter case.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static Check Find(string name) =>
        All.FirstOrDefault(check => check.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no check '{name}': choose from {string.Join(", ", All.Select(check => check.Name))}.");

    /// <summary>Stated up front, so that all checks share one batch, one progress bar and one set of shards.</summary>
    internal abstract IEnumerable<SampleRequest> Requests(Effort effort);

    /// <summary>Sets the results, in the order of <see cref="Requests"/>, beside the theory.</summary>
    internal abstract Evidence Examine(IReadOnlyList<SampleResult> runs);
}
