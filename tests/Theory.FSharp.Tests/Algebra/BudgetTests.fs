module BudgetTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

let private stopsAtBudget (claim: string) =
    testCase claim (fun () ->
        let result = check claim
        Expect.equal result.Verdict Verdict.Undecided result.Detail
        Expect.stringContains result.Detail "budget" "the message names what stopped the work")

let private names (claim: string) (fragment: string) =
    testCase claim (fun () -> Expect.stringContains (check claim).Detail fragment "the detail")

[<Tests>]
let budgets =
    testList
        "algebra budgets"
        [
            stopsAtBudget "9^9^9^9 = 1"
            stopsAtBudget "(a + b + c + d + 1)^400 = (1 + a + b + c + d)^400 for a real, b real, c real, d real"
            stopsAtBudget "sum(1/k, k, 1, 10^9) > 20"
            stopsAtBudget "series(exp(tanh(x)), x, 0, 1000) = 0 for x > 0"
            "(a + b + c + d + 1)^400 = 1 for a real, b real, c real, d real"
            ==> Verdict.Refuted

            test "claims checked at once get the verdicts that they get alone" {
                let claims =
                    [|
                        for k in 1..24 do
                            $"sqrt((x - {k})^2) = x - {k} for x > 12"
                            $"limit((1 + {k}/x)^x, x, inf) = exp({k}) for x > 0"
                    |]

                Expect.equal (Array.Parallel.map check claims) (Array.map check claims) "the verdicts and the details"
            }
        ]

[<Tests>]
let evidence =
    testList
        "algebra evidence"
        [
            names "(x - 2)/(x - 2) = 1 for x real" "at x = 2: "
            names "1/(x^2 - 2) != 0 for x > 0" "at x = sqrt(2): "
            names "1/(exp(x) - 3) != 0 for x real" "at x = ln(3): "
            names "1 + 10^(-30) = 1" "1.000000000000000000000000000001, the right side is 1"
            names "exp(1000) = exp(-1000)" "1.97007111402e434, the right side is 5.07595889755e-435"
            names "pi ~ 3.15" "3.14159265359, the right side is 3.15"
            names "limit(1/x, x, 0) = -inf for x > 0" "is inf, the right side is -inf"
            names "x = x for x > 1, x < 0" "contradict"
            names "diff(x^(3/2), x) >= 0 for x >= 0" "assume x > 0"
        ]
