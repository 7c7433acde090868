module LimitTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let derivatives =
    testList
        "algebra derivatives"
        [
            "diff(x^x, x) = x^x*(1 + ln(x)) for x > 0" ==> Verdict.Proved
            "diff(tanh(x), x, 2) = -2*tanh(x)/cosh(x)^2 for x real" ==> Verdict.Proved
            "diff(ln(abs(x)), x) = 1/x for x != 0" ==> Verdict.Proved
            "diff(abs(x), x) = diff(abs(x), x) for x real" ==> Verdict.Undefined
            "diff(abs(x), x) = 1 for x >= 0" ==> Verdict.Undefined
            "diff(abs(x), x) = 0 for x = 0" ==> Verdict.Undefined
            "diff(x*abs(x), x) = 2*abs(x) for x real" ==> Verdict.Proved
            "diff(x*abs(x), x, 2) >= -2 for x real" ==> Verdict.Undefined
            "diff(sqrt(x), x) > 0 for x >= 0" ==> Verdict.Undefined
            "diff(x^2, x) = 2*x for x >= 0" ==> Verdict.Proved
            "diff(x^2, x) = 6 for x = 3" ==> Verdict.Proved
            "diff(sqrt(x^4), x) = 2*x for x real" ==> Verdict.Proved
            "diff(x^n, x) = n*x^(n - 1) for x > 0, n real" ==> Verdict.Proved
            "diff(x^n, x) = n*x^(n - 1) for x real, n integer, n >= 2" ==> Verdict.Proved
            "diff(n^2, n) = 2*n for n integer" ==> Verdict.Proved
            "subs(diff(ln(1 + x), x, 5), x, 0) = 24 for x > 0" ==> Verdict.Proved
            "subs(x/x, x, 0) = 1 for x > 0" ==> Verdict.Undefined
            "subs(abs(x), x, -2) = 2 for x > 0" ==> Verdict.Proved
            "subs(diff(x*y, x), y, x) = x for x real, y real" ==> Verdict.Proved
            "diff(subs(x*y, y, x), x) = 2*x for x real, y real" ==> Verdict.Proved
            "diff(exp(-x^2), x, 30) = diff(diff(exp(-x^2), x, 15), x, 15) for x real"
            ==> Verdict.Proved
            "diff(sqrt(x^2), x) = x/abs(x) for x real" ==> Verdict.Undefined
            "diff(ln(x), x) = 1/x for x < 0" ==> Verdict.Undefined
            "diff(sqrt(x)^2, x) = 1 for x < 0" ==> Verdict.Undefined
            "diff(sqrt(x)^2, x) = 1 for x >= 0" ==> Verdict.Undecided
            "diff(x/x, x) = 0 for x real" ==> Verdict.Undefined
            "diff((x^2)^(1/3), x) = diff((x^2)^(1/3), x) for x real" ==> Verdict.Undefined
            "diff(abs(x)^3, x, 2) = 6*abs(x) for x real" ==> Verdict.Proved
            "diff(abs(x)^3, x, 3) != 7 for x real" ==> Verdict.Undefined
            "diff(abs(x - y), x) = diff(abs(x - y), x) for x real, y real"
            ==> Verdict.Undefined
            "diff(abs(x - y), x) = 1 for y real, x >= y" ==> Verdict.Undefined
            "diff(x - y, x) = 0 for x real, y real, x = y" ==> Verdict.Refuted
            "diff(x^2 + y^2, x) = 0 for x real, y real, x^2 + y^2 = 1" ==> Verdict.Refuted
            "diff(x^2 - x, x) = 0 for x integer, 0 <= x <= 1" ==> Verdict.Refuted
            "diff(abs(x), x) = 1 for x integer, x >= 0" ==> Verdict.Undefined
            "diff(sqrt(x^2 + y^2), x)^2 <= 1 for x real, y real" ==> Verdict.Undefined
            "diff(abs(x*y), x) = 0 for x real, y = 0" ==> Verdict.Proved
            "subs(diff(abs(x), x), x, 0) = 1 for x > 0" ==> Verdict.Undefined
        ]

[<Tests>]
let limits =
    testList
        "algebra limits"
        [
            "limit((1 + a/x)^x, x, inf) = exp(a) for x > 0, a real" ==> Verdict.Proved
            "limit((1 + 1/n)^n, n, inf) = e for n integer, n > 0" ==> Verdict.Proved
            "limit((x + 2)^x/x^x, x, inf) = exp(2) for x > 0" ==> Verdict.Proved
            "limit(x*((1 + 1/x)^x - e), x, inf) = -e/2 for x > 0" ==> Verdict.Proved
            "limit(x^x, x, 0) = 1 for x > 0" ==> Verdict.Proved
            "limit(x*ln(x), x, 0) = 0 for x > 0" ==> Verdict.Proved
            "limit(x*ln(x), x, 0) = 0 for x real" ==> Verdict.Undefined
            "limit(abs(x)/x, x, 0) = 1 for x real" ==> Verdict.Undefined
            "limit(abs(x)/x, x, 0) = -1 for x < 0" ==> Verdict.Proved
            "limit(1/x, x, 0) = inf for x != 0" ==> Verdict.Undefined
            "limit(1/x, x, 0) = inf for x > 0" ==> Verdict.Proved
            "limit(1/x^2, x, 0) = inf for x real" ==> Verdict.Proved
            "limit(ln(x), x, 0) = inf for x > 0" ==> Verdict.Refuted
            "limit(exp(x), x, inf) = 0 for x real" ==> Verdict.Undefined
            "limit(1/x, x, inf) = inf for x real" ==> Verdict.Refuted
            "limit(exp(-1/x), x, 0) = 0 for x real" ==> Verdict.Undefined
            "limit(exp(-1/x^2)/x^10, x, 0) = 0 for x real" ==> Verdict.Proved
            "limit(sqrt(x^2 + 1)/x, x, -inf) = -1 for x real" ==> Verdict.Proved
            "limit(sqrt(x^2 + 1)/x, x, -inf) = 1 for x real" ==> Verdict.Refuted
            "limit((x^3 + x^2)^(1/3) - x, x, inf) = 1/3 for x > 0" ==> Verdict.Proved
            "limit(sqrt(x + sqrt(x + sqrt(x))) - sqrt(x), x, inf) = 1/2 for x > 0"
            ==> Verdict.Proved
            "limit(ln(ln(x))/ln(x), x, inf) = 0 for x > 0" ==> Verdict.Proved
            "limit(x^(1/ln(x)), x, inf) = e for x > 1" ==> Verdict.Proved
            "limit((3^x + 5^x)^(1/x), x, inf) = 5 for x > 0" ==> Verdict.Proved
            "limit((a^x + b^x)^(1/x), x, inf) = a for x > 0, a > b > 0" ==> Verdict.Proved
            "limit(((a^x + b^x)/2)^(1/x), x, 0) = sqrt(a*b) for x real, a > 0, b > 0"
            ==> Verdict.Proved
            "limit(exp(x)*(exp(1/x - exp(-x)) - exp(1/x)), x, inf) = -1 for x > 0"
            ==> Verdict.Proved
            "limit(exp(x - exp(-x))/(1 - 1/x) - exp(x), x, inf) = inf for x > 1"
            ==> Verdict.Proved
            "limit(exp(exp(x - exp(-x))/(1 - 1/x)) - exp(exp(x)), x, inf) = inf for x > 1"
            ==> Verdict.Proved
            "limit(x*ln(x)*ln(x*exp(x) - x^2)^2/ln(ln(x^2 + 2*exp(exp(3*x^3*ln(x))))), x, inf) = 1/3 for x > 1"
            ==> Verdict.Proved
            "limit(x^a*exp(-x), x, inf) = 0 for x > 0, a real" ==> Verdict.Proved
            "limit(ln(x)/x^a, x, inf) = 0 for x > 0, a > 0" ==> Verdict.Proved
            "limit(exp(-a*x), x, inf) = 0 for x > 0, a > 0" ==> Verdict.Proved
            "limit(exp(-a*x), x, inf) = 0 for x > 0, a >= 0" ==> Verdict.Refuted
            "limit((a*x + 1)/(a*x + 2), x, inf) = 1 for x > 0, a >= 0" ==> Verdict.Refuted
            "limit((x^n - 1)/(x - 1), x, 1) = n for x > 0, n real" ==> Verdict.Proved
            "limit((sinh(x) - x - x^3/6 - x^5/120)/x^7, x, 0) = 1/5040 for x real"
            ==> Verdict.Proved
            "limit((Z^n - 1)/n, n, 0) = ln(Z) for Z > 0, n real" ==> Verdict.Proved
            "limit((-1)^n, n, inf) = 1 for n integer" ==> Verdict.Undefined
            "limit((-1)^n/n, n, inf) = 0 for n integer" ==> Verdict.Proved
            "limit(r^n, n, inf) = 0 for abs(r) < 1, n integer" ==> Verdict.Proved
            "limit(limit(x/(x + y), x, 0), y, 0) = 0 for x > 0, y > 0" ==> Verdict.Proved
            "limit(limit(x/(x + y), y, 0), x, 0) = 1 for x > 0, y > 0" ==> Verdict.Proved
            "limit(sqrt(1 - x)*ln(1 - x), x, 1) = 0 for 0 < x < 1" ==> Verdict.Proved
            "limit((f^2 - g^2)/(f - g), f, g) = 2*g for f real, g real" ==> Verdict.Proved
            "limit(sum(k^2, k, 1, n)/n^3, n, inf) = 1/3 for n integer, n > 0"
            ==> Verdict.Proved
            "limit(sum(exp(k/n), k, 1, n)/n, n, inf) = e - 1 for n integer, n > 0"
            ==> Verdict.Proved
            "limit(x/sqrt(x^2), x, 0) = 1 for x > 0" ==> Verdict.Proved
            "limit(x/sqrt(x^2), x, 0) = 1 for x != 0" ==> Verdict.Undefined
            "limit(tanh(1/x), x, 0) = 1 for x real" ==> Verdict.Undefined
            "limit(1/(1 + exp(1/x)), x, 0) = 0 for x real" ==> Verdict.Undefined
            "limit(x^(x^x), x, 0) = 0 for x > 0" ==> Verdict.Proved
            "limit((1 - 1/x)^(x^2)*exp(x), x, inf) = exp(-1/2) for x > 1" ==> Verdict.Proved
            "limit((1 + 1/x)^(x^2)/exp(x), x, inf) = 1/sqrt(e) for x > 1" ==> Verdict.Proved
            "limit((1 + x)^(1/x), x, 0) = e for x > -1" ==> Verdict.Proved
            "limit((1 + 1/x)^x, x, -inf) = e for x < -1" ==> Verdict.Proved
            "limit(((x + a)/(x + b))^x, x, inf) = exp(a - b) for a real, b real, x > 0"
            ==> Verdict.Proved
            "limit(cosh(x)^(1/x^2), x, 0) = sqrt(e) for x real" ==> Verdict.Proved
            "limit(x*(a^(1/x) - 1), x, inf) = ln(a) for a > 0, x > 0" ==> Verdict.Proved
            "limit(ln(1 + exp(b*x))/b, b, inf) = (x + abs(x))/2 for x real, b > 0"
            ==> Verdict.Proved
            "limit(-T*ln(exp(-a/T) + exp(-b/T) + exp(-c/T)), T, 0) = a for T > 0, a real, b >= a, c >= a"
            ==> Verdict.Proved
            "limit(tanh(h/T), T, 0) = h/abs(h) for T > 0, h != 0" ==> Verdict.Proved
            "limit((1 - p^q - (1 - p)^q)/(q - 1), q, 1) = -p*ln(p) - (1 - p)*ln(1 - p) for 0 < p < 1, q > 0"
            ==> Verdict.Proved
            "limit((1 + (1 - q)*x)^(1/(1 - q)), q, 1) = exp(x) for x real, q real"
            ==> Verdict.Proved
            "limit(sqrt(x^2 + a*x) - sqrt(x^2 + b*x), x, -inf) = (b - a)/2 for a real, b real, x < 0"
            ==> Verdict.Proved
            "limit(x - ln(cosh(x)), x, inf) = ln(2) for x real" ==> Verdict.Proved
            "limit(atanh(x)/ln(1 - x), x, 1) = -1/2 for -1 < x < 1" ==> Verdict.Proved
            "limit((x^a - a^x)/(x - a), x, a) = a^a*(1 - ln(a)) for a > 0, x > 0"
            ==> Verdict.Proved
            "limit(ln(x)^ln(x)/x^ln(ln(x)), x, inf) = 1 for x > 1" ==> Verdict.Proved
            "limit(exp(sqrt(x + 1))/exp(sqrt(x)), x, inf) = 1 for x > 0" ==> Verdict.Proved
            "limit(x^100/1.01^x, x, inf) = 0 for x > 0" ==> Verdict.Proved
            "limit(1.0001^x/x^1000, x, inf) = inf for x > 0" ==> Verdict.Proved
            "limit((x^2 - 2)/(x - sqrt(2)), x, sqrt(2)) = 2*sqrt(2) for x real"
            ==> Verdict.Proved
            "limit(limit((1 + x/n)^n, n, inf)*exp(-x), x, inf) = 1 for x real, n > 0"
            ==> Verdict.Proved
            "limit(integrate(exp(-x), x, 0, L), L, inf) = 1 for L > 0" ==> Verdict.Proved
            "limit(1/x, x, inf) = 0" ==> Verdict.Proved
            "limit(exp(a*x)/(1 + exp(a*x)), x, inf) = 1/2 for a = 0, x > 0"
            ==> Verdict.Proved
            "limit(exp(a*x)/(1 + exp(a*x)), x, inf) = 1 for a >= 0, x > 0"
            ==> Verdict.Refuted
            "limit(x^a/(1 + x^a), x, inf) = 1 for a real, x > 0" ==> Verdict.Refuted
            "limit(x^(a^2)/(1 + x^(a^2)), x, inf) = 1 for a real, x > 0" ==> Verdict.Refuted
            "limit(exp(a*x^2)*exp(-x) + 1, x, inf) = inf for a >= 0, x > 0"
            ==> Verdict.Refuted
            "limit(exp(a*x^2 - x), x, inf) = 0 for a <= 0, x > 0" ==> Verdict.Proved
            "limit(exp(a*x^2 + x), x, inf) = inf for a >= 0, x > 0" ==> Verdict.Proved
            "limit(ln(exp(a*x^2) + exp(x))/x, x, inf) = 1 for a <= 0, x > 0"
            ==> Verdict.Proved
            "limit(exp((a^2 - 2)*x^2)*(1 + 1/x)^x, x, inf) = e for a real, a^2 = 2, x > 0"
            ==> Verdict.Proved
            "limit(exp((a^2 + b^2 - 1)*x)*x/(x + 1), x, inf) = 1 for a real, b real, a^2 + b^2 = 1, x > 0"
            ==> Verdict.Proved
            "limit(1/(x - a)^2, x, 1) > 0 for a real, x real" ==> Verdict.Proved
            "limit((x - a)/(x + a), x, 0) = -1 for a real, x > 0" ==> Verdict.Refuted
            "limit(sqrt(x^2 + a^2)/x*x, x, 0) = a for a real, x > 0" ==> Verdict.Refuted
            "limit(sqrt(x + a), x, 0) = sqrt(a) for a >= 0, x real" ==> Verdict.Undefined
            "limit(sqrt(x + a), x, 0) = sqrt(a) for a >= 0, x > 0" ==> Verdict.Proved
            "limit(x/(abs(x) + x), x, 0) = 1/2 for x real" ==> Verdict.Undefined
            "limit(0/(sqrt(x^2) - x), x, inf) = 0 for x real" ==> Verdict.Undefined
            "limit(ln(1 - x), x, inf) = 0 for x real" ==> Verdict.Undefined
            "limit(x*(sqrt(x^2 + 1) - x), x, inf) = 0 for x real" ==> Verdict.Refuted
            "limit((1 + 1/x + 1/x^2)^(x^2)/exp(x), x, inf) = 1 for x > 0"
            ==> Verdict.Refuted
            "limit(ln(x + exp(x))/x, x, -inf) = 1 for x real" ==> Verdict.Undefined
            "limit((exp(x) - sum(x^k, k, 0, 1) - x^2/2)/x^3, x, 0) = 1/6 for x real"
            ==> Verdict.Proved
            "limit((tanh(sinh(x)) - sinh(tanh(x)))/x^7, x, 0) = 0 for x real"
            ==> Verdict.Refuted
            "limit(x^n*exp(-x), x, inf) = 0 for n integer, x > 0" ==> Verdict.Proved
            "limit(x^n, x, 0) = 0 for n integer, x real, n != 0" ==> Verdict.Undefined
            "limit(x^n, x, -inf) = inf for n = 2, x real" ==> Verdict.Proved
            "limit(x^n, x, -inf) = inf for n integer, n > 0, x real" ==> Verdict.Refuted
            "limit(x^(2*n), x, -inf) = inf for n integer, n > 0, x real" ==> Verdict.Proved
            "limit(x^n/(1 + x^n), n, inf) = 0 for 0 <= x < 1, n > 0" ==> Verdict.Proved
            "limit(x^n/(1 + x^n), n, inf) = 0 for 0 <= x <= 1, n > 0" ==> Verdict.Refuted
            "diff(limit(tanh(b*x), b, inf), x) = 0 for x real, b > 0" ==> Verdict.Undefined
            "diff(limit(tanh(b*x), b, inf), x) = 0 for x != 0, b > 0" ==> Verdict.Proved
            "subs(diff(limit(x^n/(1 + x^n), n, inf), x), x, 1) = 0 for x > 0, n > 0"
            ==> Verdict.Undefined
            "integrate(limit(x^n, n, inf) + 1, x, 0, 1) = 2 for n > 0" ==> Verdict.Refuted
            "limit(integrate(n*x^(n - 1), x, 0, 1), n, inf) = 1 for n > 0"
            ==> Verdict.Proved
        ]

[<Tests>]
let series =
    testList
        "algebra series"
        [
            "series(exp(x), x, 0, 3) = 1 + x + x^2/2 + x^3/6 for x real" ==> Verdict.Proved
            "series(exp(x), x, 0, 3) = 1 + x + x^2/2 for x real" ==> Verdict.Refuted
            "series(tanh(x), x, 0, 7) = x - x^3/3 + 2*x^5/15 - 17*x^7/315 for x real"
            ==> Verdict.Proved
            "series(ln(x), x, 1, 2) = (x - 1) - (x - 1)^2/2 for x > 0" ==> Verdict.Proved
            "series(x/(exp(x) - 1), x, 0, 4) = 1 - x/2 + x^2/12 - x^4/720 for x real"
            ==> Verdict.Proved
            "series(1/tanh(x), x, 0, 1) = 1/x + x/3 for x > 0" ==> Verdict.Proved
            "series((1 + x)^a, x, 0, 2) = 1 + a*x + a*(a - 1)*x^2/2 for x real, a real"
            ==> Verdict.Proved
            "series(sqrt(x^2 + 1), x, inf, 1) = x + 1/(2*x) for x > 0" ==> Verdict.Proved
            "series(sqrt(x + x^2), x, 0, 2) = sqrt(x) + x^(3/2)/2 for x > 0"
            ==> Verdict.Proved
            "series(x^x, x, 0, 1) = 1 + x*ln(x) for x > 0" ==> Verdict.Proved
            "series(abs(x), x, 0, 2) = x for x real" ==> Verdict.Undefined
            "series(exp(x), x, a, 1) = exp(a)*(1 + x - a) for x real, a real"
            ==> Verdict.Proved
            "subs(series(1/(1 - x - x^2), x, 0, 40), x, 1) = 433494436 for x real"
            ==> Verdict.Proved
            "series(ln(2*cosh(x)), x, 0, 6) = ln(2) + x^2/2 - x^4/12 + x^6/45 for x real"
            ==> Verdict.Proved
            "series((1 + x)^(1/x), x, 0, 2) = e*(1 - x/2 + 11*x^2/24) for x > 0"
            ==> Verdict.Proved
            "series(1/(exp(1/T) + 1), T, inf, 3) = 1/2 - 1/(4*T) + 1/(48*T^3) for T > 0"
            ==> Verdict.Proved
            "series(series(exp(x*y + x), x, 0, 2), y, 0, 1) = 1 + x + x*y + x^2/2 + x^2*y for x real, y real"
            ==> Verdict.Proved
            "series(x^5, x, 0, 3) = 0 for x real" ==> Verdict.Proved
            "series(exp(x), x, 0, 0) = 1 for x real" ==> Verdict.Proved
            "series(sqrt(1 - 4*x), x, 0, 4) = 1 - 2*x - 2*x^2 - 4*x^3 - 10*x^4 for x < 1/4"
            ==> Verdict.Proved
            "subs(diff(series(tanh(x), x, 0, 25), x, 25), x, 0) = subs(diff(tanh(x), x, 25), x, 0) for x real"
            ==> Verdict.Proved
            "series(exp(-1/x^2), x, 0, 4) = 0 for x real" ==> Verdict.Proved
            "series(abs(x), x, 0, 1) = x for x real" ==> Verdict.Undefined
            "series(1/(a + x), x, 0, 1) = 1/a - x/a^2 + x^2 for a > 0, x real"
            ==> Verdict.Refuted
            "series(1/(a + x), x, 0, 1) = 1/a - x/a^2 for a real, x > 0"
            ==> Verdict.Undefined
            "series(sqrt(a^2 + x), x, 0, 0) = a for a real, x > 0" ==> Verdict.Refuted
            "series(x^a, x, 0, 1) = x^a for a > 0, x > 0" ==> Verdict.Refuted
            "series(ln(1 + x), x, 0, 3) = ln(1 + x) for x > 0" ==> Verdict.Refuted
        ]
