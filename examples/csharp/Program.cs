using SpinIceTheory;
using SpinIceTheory.Comparison;
using SpinIceTheory.Sampling;

// Verify a claim, and differentiate and compile a formula.
Verification proof = Derivation.Parse("claim root: sqrt(x^2) = x for x > 0").Verify();
Console.WriteLine($"root: {proof.Claims[0].Verdict}");
Func<double, double> slope = Formula.Parse("ln(2*cosh(h))").Differentiate("h").Compile("h");
Console.WriteLine($"slope: {slope(0.5)}");

// Set a closed form beside a simulation.
var request = new SampleRequest(Sampler.Find("kagome"), ("L", 16), ("z", 1)) { TargetError = 1e-5 };
Estimate m = Simulation.Run(request)["m"];
Console.WriteLine($"Bethe: {Bethe.Magnetization(1):F6}, simulated: {m.Value:F6} ± {m.Error:F6}");

// Run one of the paper's checks.
CheckResult result = CheckRunner.Run([Check.Find("bethe")], Effort.Quick)[0];
Console.WriteLine($"{result.Name}: {result.Outcome}. {result.Finding}");
