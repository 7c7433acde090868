using System.Numerics;
using static System.FormattableString;

namespace SpinIceTheory.Sampling;

/// <summary>
/// Plans one request as rounds of work units. The plan depends on the request and on the numbers so far, never on the
/// machine. A target error is met in two stages, after Stein: pilot rounds fix the length of the main round and are
/// then dropped, so that a run cannot stop early because it happened to look quiet.
/// </summary>
internal sealed class Job
{
    private const double DefaultSeconds = 0.5, PilotSeconds = 0.005, ShortestUnitSeconds = 0.02;
    private const double HopelessSeconds = 1e7, PilotShare = 0.01;
    private const int MostUnits = 1024, MostPilots = 4, PilotGrowth = 6;

    // Aiming a little past the target usually saves a further round.
    private const double Margin = 1.1;

    private readonly ulong seed;
    private readonly bool isShard;
    private readonly List<WorkUnit> kept = [];
    private int rounds;

    public Job(SampleRequest request, SamplingOptions options)
    {
        Request = request;
        seed = options.Seed;
        isShard = options.Store is { IsShard: true };
        if (Model.Bytes > options.MemoryBytes)
        {
            throw new ArgumentException(
                Invariant($"{request} needs {Model.Bytes / 1e9:0.##} GB of memory, and ")
                + Invariant($"{options.MemoryBytes / 1e9:0.##} GB can be spared: choose a smaller size."));
        }

        Round = request switch
        {
            { Sweeps: long sweeps } => Divide(Math.Ceiling((double)sweeps / Model.Replicas), isPilot: false),
            { TargetError: not null } => Divide(Lasting(PilotSeconds), isPilot: true),
            _ => Divide(Lasting(DefaultSeconds), isPilot: false),
        };
    }

    public SampleRequest Request { get; }

    /// <summary>The units to run next; none when the job is over.</summary>
    public IReadOnlyList<WorkUnit> Round { get; private set; }

    /// <summary>Null until the job is over, and in a shard.</summary>
    public SampleResult? Result { get; private set; }

    private Model Model => Request.Model;

    public void PlanNextRound()
    {
        if (isShard && !Round[0].IsPilot)
        {
            Round = [];
        }
        else if (Round[0].IsPilot)
        {
            var pilot = new SampleResult(Request, Round);
            double length = Round.Sum(unit => unit.Sweeps), needed = Needed(pilot);

            Round = IsEnough(pilot, length, needed)
                ? Divide(Math.Max(needed, length), isPilot: false)
                : Divide(PilotGrowth * length, isPilot: true);
        }
        else
        {
            kept.AddRange(Round);
            var result = new SampleResult(Request, kept);
            bool fallsShort = result.Estimates[0].Error > Request.TargetError;
            double length = kept.Sum(unit => unit.Sweeps);
            Round = fallsShort ? Divide(Needed(result) - length, isPilot: false) : [];
            Result = fallsShort ? null : result;
        }
    }

    /// <summary>Whether a pilot can plan the main round. If not, it is repeated at greater length.</summary>
    private bool IsEnough(SampleResult pilot, double length, double needed)
    {
        Estimate first = pilot.Estimates[0];
        bool isSharp = first.IsReliable && (length > PilotShare * needed || Seconds(length) > DefaultSeconds / 4);
        bool isFarPastTarget = pilot.IsLongEnough && first.Error < Request.TargetError / 10;
        bool isCostly = rounds > 1 && Seconds(length) > DefaultSeconds;
        return isSharp || (first.Error > 0 && (isFarPastTarget || isCostly)) || rounds == MostPilots;
    }

    private double Seconds(double length) => length * Model.SweepNanoseconds / 1e9;

    // Lengths count the sweeps of a chain, each of which sweeps all its replicas.
    private double Lasting(double seconds) => Math.Max(seconds / Seconds(1), 2 * Model.Equilibration);

    private double Needed(SampleResult soFar)
    {
        double ratio = soFar.Estimates[0].Error / Request.TargetError!.Value;
        double growth = soFar.Estimates[0].IsBound && ratio > 1 ? 2 * ratio : Margin * ratio * ratio;
        double length = growth * soFar.Sweeps / Model.Replicas;
        if (Seconds(length) <= HopelessSeconds)
        {
            return length;
        }

        double inAnHour = soFar.Estimates[0].Error * Math.Sqrt(Seconds(soFar.Sweeps / Model.Replicas) / 3600);
        throw new ArgumentException(
            Invariant($"{Request}: an error of {Request.TargetError} is out of reach, as it would take over ")
            + Invariant($"{HopelessSeconds / 86400:0} days of one core: ask for more (an hour gives {inAnHour:0e0})."));
    }

    // The number of units grows as the square root of the length. A long run can then feed many cores, while the
    // share that is spent on equilibrating each unit still falls.
    private WorkUnit[] Divide(double length, bool isPilot)
    {
        double most = Math.Min(Math.Sqrt(length / (Model.Equilibration + 1)), Seconds(length) / ShortestUnitSeconds);
        int count = 1 << BitOperations.Log2((uint)Math.Clamp(most, 1, MostUnits));

        // Short runs of a costly lattice still get two units, and no chain goes without a second stream to compare.
        bool isCostly = length >= Model.Equilibration && Seconds(length) > DefaultSeconds / 4;
        count = Math.Max(count, isCostly || Model.Streams == 1 ? 2 : 1);
        long sweeps = Math.Max((long)Math.Ceiling(length / count), Model.ShortestRun);
        string round = Invariant($"seed={seed} {Request.Key} round={rounds++} units={count} length={sweeps}");
        return [.. Enumerable.Range(0, count).Select(index =>
            new WorkUnit(Request, Invariant($"{round} unit={index}"), sweeps, count) { IsPilot = isPilot })];
    }
}
