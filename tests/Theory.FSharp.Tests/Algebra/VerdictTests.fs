module VerdictTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let hiddenZerosAndPoles =
    testList
        "algebra hidden zeros and poles"
        [
            "1/(ln(6) - ln(2) - ln(3)) = 1" ==> Verdict.Undefined
            "0/(sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)) = 0" ==> Verdict.Undefined
            "0*(1/((2 + sqrt(5))^(1/3) - (1 + sqrt(5))/2)) = 0" ==> Verdict.Undefined
            "1/(cosh(x)^2 - sinh(x)^2 - 1) = 0 for x real" ==> Verdict.Undefined
            "(x^2 - 2)/(x^2 - 2) = 1 for x > 0" ==> Verdict.Undefined
            "(x^3 - x - 1)/(x^3 - x - 1) = 1 for x real" ==> Verdict.Undefined
            "(x^5 - x - 1)/(x^5 - x - 1) = 1 for x real" ==> Verdict.Undefined
            "(exp(x) - 2)/(exp(x) - 2) = 1 for x real" ==> Verdict.Undefined
            "(ln(x) - 1)/(ln(x) - 1) = 1 for x > 0" ==> Verdict.Undefined
            "(x - pi)/(x - pi) = 1 for x real" ==> Verdict.Undefined
            "(sqrt(x) - 7)/(sqrt(x) - 7) = 1 for x > 0" ==> Verdict.Undefined
            "(tanh(x) - 1/3)/(tanh(x) - 1/3) = 1 for x real" ==> Verdict.Undefined
            "(x - y)/(x - y) = 1 for x > 0, y > 0" ==> Verdict.Undefined
            "(7*x - 1234567*y)/(7*x - 1234567*y) = 1 for x > 0, y > 0" ==> Verdict.Undefined
            "0/((x - 3)^2 + (y - 17)^2) = 0 for x real, y real" ==> Verdict.Undefined
            "(n - 37)/(n - 37) = 1 for n integer" ==> Verdict.Undefined
            "(2*n - 1)/(2*n - 1) = 1 for n integer" ==> Verdict.Proved
            "(n^2 - 2)/(n^2 - 2) = 1 for n integer" ==> Verdict.Proved
            "(x^2 + x + 1)/(x^2 + x + 1) = 1 for x real" ==> Verdict.Proved
            "(x^2 - 4)/(x - 2) = x + 2 for x != 2" ==> Verdict.Proved
            "(exp(x) - x)/(exp(x) - x) = 1 for x real" ==> Verdict.Proved
            "(exp(-x) - x)/(exp(-x) - x) = 1 for x real" ==> Verdict.Undefined
            "sqrt((x - 5)^2 - 1/10^30) >= 0 for x real" ==> Verdict.Undefined
            "1/(1/x) = x for x real" ==> Verdict.Undefined
            "0*ln(x) = 0 for x real" ==> Verdict.Undefined
            "1/(2^n - 1024) = 1/(2^n - 1024) for n integer" ==> Verdict.Undefined
        ]

[<Tests>]
let tinyDifferences =
    testList
        "algebra tiny differences"
        [
            "exp(10^(-50)) = 1" ==> Verdict.Refuted
            "exp(pi*sqrt(163)) = 262537412640768744" ==> Verdict.Refuted
            "x + 10^(-300) = x for x real" ==> Verdict.Refuted
            "ln(1 + 10^(-40)) = 10^(-40)" ==> Verdict.Refuted
            "tanh(500) = 1" ==> Verdict.Refuted
            "1 + exp(-2000) = 1" ==> Verdict.Refuted
            "1 + exp(-10^6) = 1" ==> Verdict.Refuted
            "1 + 2^(-100000) = 1" ==> Verdict.Refuted
            "sqrt(x^2 + 10^(-80)) = x for x > 0" ==> Verdict.Refuted
            "x*(x - 1)*(x - 2)*(2*x - 1)*(x + 1)*(x - 3) = 0 for x real" ==> Verdict.Refuted
            "pi < 355/113" ==> Verdict.Proved
            "exp(pi) > pi^e" ==> Verdict.Proved
        ]

[<Tests>]
let rounding =
    testList
        "algebra rounding"
        [
            "ln(16/5)/4 ~ 0.291" ==> Verdict.Proved
            "ln(16/5)/4 ~ 0.290" ==> Verdict.Refuted
            "pi ~ 3.14159265358979323846264338327950288" ==> Verdict.Proved
            "pi ~ 3.14159265358979323846264338327950289" ==> Verdict.Refuted
            "-exp(-10) ~ -4.54e-5" ==> Verdict.Proved
            "1/8 ~ 0.13" ==> Verdict.Proved
            "x ~ 1.0 for 0.9 < x < 1.1" ==> Verdict.Refuted
            "solve(x^3 = x + 1, x) ~ 1.3247 for x real" ==> Verdict.Proved
            "solve(x = 3*(1 - exp(-x)), x) ~ 2.821 for x > 0" ==> Verdict.Proved
            "solve(x*tanh(x) = 1, x) ~ 1.1997 for x > 0" ==> Verdict.Proved
            "e ~ 3" ==> Verdict.Proved
            "1234.5 ~ 1.2e3" ==> Verdict.Proved
            "0 ~ 0.000" ==> Verdict.Proved
            "0.0006 ~ 0.000" ==> Verdict.Refuted
            "subs(x^2, x, pi) ~ 9.87" ==> Verdict.Proved
            "1/0 ~ 1" ==> Verdict.Undefined
            "exp(1000) ~ 1.97e434" ==> Verdict.Proved
        ]

[<Tests>]
let assumptions =
    testList
        "algebra assumptions"
        [
            "1 = 2 for x > 1, x < 0" ==> Verdict.Undecided
            "x = x for x^2 < 0" ==> Verdict.Undecided
            "1 = 1 for n integer, 0 < n < 1" ==> Verdict.Undecided
            "1 = 1 for x > 0, y > x, y < 0" ==> Verdict.Undecided
            "1 = 1 for x real, exp(x) < 0" ==> Verdict.Undecided
            "1 = 1 for x < 0, sqrt(x) > 0" ==> Verdict.Undecided
            "1 = 1 for n integer, 2*n = 1" ==> Verdict.Undecided
            "1 = 1 for x real, exp(x) < x" ==> Verdict.Undecided
            "x > 0 for x real, ln(x) > -5" ==> Verdict.Proved
            "x^2 = 4 for x = 2" ==> Verdict.Proved
            "x^4 = 4 for x real, x^2 = 2" ==> Verdict.Proved
            "x = sqrt(2) for x real, x^2 = 2" ==> Verdict.Refuted
            "x = sqrt(2) for x > 0, x^2 = 2" ==> Verdict.Proved
            "a^2 - b^2 = a + b for a real, b real, a = b + 1" ==> Verdict.Proved
            "x^4 - y^4 = x^2 - y^2 for x real, y real, x^2 + y^2 = 1" ==> Verdict.Proved
            "x^5 = x^2 + x + 1 for x real, x^3 = x + 1" ==> Verdict.Proved
            "atanh(m) = K*m for K > 1, 0 < m < 1, m = tanh(K*m)" ==> Verdict.Proved
            "x*exp(x) = 1 for x real, x = exp(-x)" ==> Verdict.Proved
            "x > ln(2) for x real, exp(x) > 2" ==> Verdict.Proved
            "y > 100 for x real, y real, 100 < x < y < 100.001" ==> Verdict.Proved
            "n >= 1 for n integer, n > 0" ==> Verdict.Proved
            "n^2 >= n for n integer" ==> Verdict.Proved
            "x^2 >= x for x real" ==> Verdict.Refuted
            "diff(a*b, b) = a for a real, b real, a = b + 1" ==> Verdict.Proved
            "x*y = 0 for x real, y real, x^2 + y^2 = 0" ==> Verdict.Proved
            "x > 0 for 0 < x < inf" ==> Verdict.Proved
            "exp(h*s) = cosh(h) + s*sinh(h) for h real, s real, s^2 = 1" ==> Verdict.Proved
            "exp(K*s*t) = cosh(K)*(1 + s*t*tanh(K)) for K real, s real, t real, s^2 = 1, t^2 = 1"
            ==> Verdict.Proved
            "exp(h*n) = 1 + n*(exp(h) - 1) for h real, n real, n*(n - 1) = 0"
            ==> Verdict.Proved
            "exp(h*s) = cosh(h) + s*sinh(h) for h real, s real, abs(s) = 1"
            ==> Verdict.Proved
            "exp(x)*exp(y) = 1 for x real, y real, x + y = 0" ==> Verdict.Proved
            "ln(x) + ln(y) = 0 for x > 0, y > 0, x*y = 1" ==> Verdict.Proved
            "sinh(2*L)*sinh(2*K) = 1 for K > 0, L real, exp(-2*L) = tanh(K)"
            ==> Verdict.Proved
            "a*b*c <= 1/27 for a > 0, b > 0, c > 0, a + b + c = 1" ==> Verdict.Proved
            "a*b*c < 1/27 for a > 0, b > 0, c > 0, a + b + c = 1" ==> Verdict.Refuted
            "x + y <= sqrt(2) for x real, y real, x^2 + y^2 = 1" ==> Verdict.Proved
            "T > 0 for k = 1.380649e-23, T real, k*T > 1e-30" ==> Verdict.Proved
            "1 = 1 for m integer, n integer, m^2 + n^2 = 25, m > n > 0" ==> Verdict.Proved
            "m + n > 0 for m integer, n integer, 3*m + 5*n = 1, m > 0" ==> Verdict.Proved
            "1 = 2 for m integer, n integer, m^2 = 2*n^2, n > 0" ==> Verdict.Undecided
            "n/2 > 0 for n integer, k integer, n = 2*k, k > 0" ==> Verdict.Proved
            "(-1)^n = 1 for n integer, k integer, n = 2*k" ==> Verdict.Proved
            "(x^a)^b = x^(a*b) for x = -1, a = 2, b = 1/2" ==> Verdict.Refuted
            "x != 0 for x real, x/x = 1" ==> Verdict.Proved
            "x = y for x real, y real, x^2 = y^2" ==> Verdict.Refuted
            "x = 1 for x real, y real, x*y = y" ==> Verdict.Refuted
            "n = 0 for n integer, k integer, n*k = 0" ==> Verdict.Refuted
            "k > 0 for n integer, k real, n = 2*k, k > -1" ==> Verdict.Refuted
            "(-1)^n = 1 for n integer, k real, n = 2*k" ==> Verdict.Refuted
        ]
