// After `dotnet pack`, run `dotnet fsi tour.fsx` in this folder, whose nuget.config finds the packages.
#r "nuget: SpinIceTheory, 0.1.0"

open SpinIceTheory
open SpinIceTheory.Symbolic

let derivation =
    Verify.text
        """
let S(z) = ln(1 + z) - z*ln(z)/(1 + z)
claim peak: S(1) = ln(2)
claim wrong: S(z) = S(2*z) for z > 0
"""

for claim in derivation.Claims do
    printfn $"{claim.Name}: {claim.Verdict} {claim.Detail}"

for z in [ 0.5; 1.0; 2.0 ] do
    printfn $"z = {z}: m = %.6f{Bethe.Magnetization z}"
