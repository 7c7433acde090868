namespace SpinIceTheory.Sampling;

/// <summary>How far a run has come.</summary>
/// <param name="Fraction">The share of the work that is done, from 0 to 1. It never falls.</param>
/// <param name="TimeLeft">The time that the work known so far should take; null until it can be judged.</param>
public readonly record struct SamplingProgress(double Fraction, TimeSpan? TimeLeft);
