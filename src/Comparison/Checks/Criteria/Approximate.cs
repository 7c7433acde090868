namespace SpinIceTheory.Comparison;

/// <summary>Agreement within a tolerance, for a theory that is known not to be exact.</summary>
internal sealed class Approximate(string subject, double tolerance) : Criterion(subject, tolerance)
{
    public override CheckKind Kind => CheckKind.Approximate;

    protected override string Demand(string width) => $"agrees within {width} at every point";

    protected override Judgement JudgeSound(IReadOnlyList<CheckPoint> points, double falseAlarmRate) =>
        JudgeWithinWidth(points, falseAlarmRate / points.Count);
}
