module CountedStatesTests

open Expecto
open SpinIceTheory
open SpinIceTheory.Comparison

[<Tests>]
let tests =
    testList
        "counted states"
        [
            for size, magnetization, chi in [ 1, 0.2269640666, 16.0 / 27.0; 2, 0.2405747376, 0.6567241921 ] do
                test $"L = {size} has the known m and chi" {
                    expectWithin 1e-10 (CountedStates.Magnetization(size, 0.5)) magnetization "m at h = 0.5"
                    expectWithin 1e-10 (CountedStates.Susceptibility size) chi "chi"
                }

                test $"the states of L = {size} with no string are Kasteleyn's dimer coverings" {
                    let share = log (CountedStates.Distribution(size, 0.0)[0]) / Box.Spins size
                    expectWithin 1e-13 (CountedStates.Entropy size + share) (DimerTorus.Entropy(2 * size)) "entropy"
                }

            test "128 spins gain the known entropy between the plateau and zero field" {
                expectWithin 1e-10 (CountedStates.Entropy 2 - DimerTorus.Entropy 4) 0.1236122514 "∫(1/3 − m) dh"
            }
        ]
