namespace SpinIceTheory.Sampling;

/// <summary>
/// A visit to an excited state. However quiet a run was, it cannot rule out a few, so no error is stated below their
/// effect.
/// </summary>
/// <param name="Sums">From the means, what one visit adds to the sum of each series.</param>
/// <param name="MostPerRecord">A bound on how often it can happen, if its Boltzmann factor gives one.</param>
internal sealed record RareEvent(Func<double[], double[]> Sums, double MostPerRecord = double.PositiveInfinity);
