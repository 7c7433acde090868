namespace SpinIceTheory.Benchmarks;

/// <summary>A named measurement. Each is one file, and one line in <see cref="BenchmarkList"/>.</summary>
internal sealed record Benchmark(string Name, string Summary, Func<Bench, IEnumerable<Reading>> Measure);
