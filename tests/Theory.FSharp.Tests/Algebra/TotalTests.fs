module TotalTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let sums =
    testList
        "algebra sums"
        [
            "sum(i, i, 1, 100) = 5050" ==> Verdict.Proved
            "sum(i^3, i, 1, n) = (n*(n + 1)/2)^2 for n integer, n >= 0" ==> Verdict.Proved
            "sum(i, i, 1, n) = n*(n + 1)/2 for n integer" ==> Verdict.Refuted
            "sum(i, i, 5, 1) = 0" ==> Verdict.Proved
            "sum(i^2, i, 1, 10^12) = 10^12*(10^12 + 1)*(2*10^12 + 1)/6" ==> Verdict.Proved
            "sum(r^i, i, 0, n) = (1 - r^(n + 1))/(1 - r) for r != 1, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(r^i, i, 0, n) = (1 - r^(n + 1))/(1 - r) for r > 0, n integer, n >= 0"
            ==> Verdict.Undefined
            "sum(i*2^i, i, 1, n) = (n - 1)*2^(n + 1) + 2 for n integer, n >= 1"
            ==> Verdict.Proved
            "sum((-1)^i*i, i, 1, 2*n) = n for n integer, n >= 1" ==> Verdict.Proved
            "sum(r^i, i, 0, inf) = 1/(1 - r) for abs(r) < 1" ==> Verdict.Proved
            "sum(i^2*r^i, i, 1, inf) = r*(1 + r)/(1 - r)^3 for 0 < r < 1" ==> Verdict.Proved
            "sum(r^i, i, 0, inf) = 1/(1 - r) for r > 0, r != 1" ==> Verdict.Undefined
            "sum((-1)^i, i, 0, inf) = 1/2" ==> Verdict.Undefined
            "sum(2^i, i, 0, inf) = inf" ==> Verdict.Proved
            "sum(1/(k*(k + 1)), k, 1, n) = n/(n + 1) for n integer, n >= 1"
            ==> Verdict.Proved
            "sum(1/(k*(k + 2)), k, 1, inf) = 3/4" ==> Verdict.Proved
            "sum(1/(k - 3), k, 1, 5) = 0" ==> Verdict.Undefined
            "sum(0/(k - 3), k, 1, n) = 0 for n integer, n >= 1" ==> Verdict.Undefined
            "sum(sum(j, j, 1, i), i, 1, n) = n*(n + 1)*(n + 2)/6 for n integer, n >= 0"
            ==> Verdict.Proved
            "sum(r^abs(k), k, -inf, inf) = (1 + r)/(1 - r) for 0 < r < 1" ==> Verdict.Proved
            "sum(ln((k + 1)/k), k, 1, n) = ln(n + 1) for n integer, n >= 1"
            ==> Verdict.Proved
            "sum(1/k, k, 1, 1000) ~ 7.4855" ==> Verdict.Proved
            "sum(k, k, 1, 5/2) = 3" ==> Verdict.Undefined
            "sum(sum(exp(K*(2*a - 1)*(2*b - 1) + h*(a + b - 1)), a, 0, 1), b, 0, 1) \
             = 2*exp(K)*cosh(h) + 2*exp(-K) for K real, h real"
            ==> Verdict.Proved
            "sum(exp(m*x), m, 0, 40) = (exp(41*x) - 1)/(exp(x) - 1) for x != 0"
            ==> Verdict.Proved
            "sum(exp((m - J)*x), m, 0, 2*J) = sinh((J + 1/2)*x)/sinh(x/2) for x > 0, J = 7/2"
            ==> Verdict.Proved
            "sum(exp((m - n/2)*x), m, 0, n) = sinh((n + 1)*x/2)/sinh(x/2) for x > 0, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(cosh(k*x), k, -n, n) = sinh((n + 1/2)*x)/sinh(x/2) for x != 0, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(sum(t^abs(i - j), j, 1, n), i, 1, n) = n*(1 + t)/(1 - t) - 2*t*(1 - t^n)/(1 - t)^2 \
             for 0 < t < 1, n integer, n >= 1"
            ==> Verdict.Proved
            "sum(abs(k), k, -n, n) = n*(n + 1) for n integer, n >= 0" ==> Verdict.Proved
            "sum(x^k*y^(n - k), k, 0, n)*(x - y) = x^(n + 1) - y^(n + 1) for x > 0, y > 0, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(x^k*y^(n - k), k, 0, n)*(x - y) = x^(n + 1) - y^(n + 1) for x real, y real, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(k*x^(k - 1), k, 1, inf) = 1/(1 - x)^2 for -1 < x < 1" ==> Verdict.Proved
            "sum(k^10, k, 1, n) = n*(n + 1)*(2*n + 1)*(n^2 + n - 1)*(3*n^6 + 9*n^5 + 2*n^4 - 11*n^3 + 3*n^2 + 10*n \
             - 5)/66 for n integer, n > 0"
            ==> Verdict.Proved
            "sum(k, k, m, n) = (n - m + 1)*(n + m)/2 for m integer, n integer, m <= n"
            ==> Verdict.Proved
            "sum(x^(2*k), k, 0, inf) = 1/(1 - x^2) for x^2 < 1" ==> Verdict.Proved
            "sum(1/2^k, k, 1, inf) = 1" ==> Verdict.Proved
            "sum((-1/2)^k, k, 0, inf) = 2/3" ==> Verdict.Proved
            "sum((2*l + 1)*exp(-l*x), l, 0, inf) = (1 + exp(-x))/(1 - exp(-x))^2 for x > 0"
            ==> Verdict.Proved
            "diff(sum(x^k, k, 0, n), x) = sum(k*x^(k - 1), k, 1, n) for x > 0, n integer, n >= 0"
            ==> Verdict.Proved
            "sum(1/k^2, k, 1, 20) < pi^2/6" ==> Verdict.Proved
            "sum(1/(k*(k + 1)), k, -3, n) = -1/3 - 1/(n + 1) for n integer, n > 0"
            ==> Verdict.Undefined
            "sum(1/((k - 50)*(k - 49)), k, 1, inf) = -1/49" ==> Verdict.Undefined
            "sum(1/((k - 5000)*(k - 4999)), k, 1, 10^6) = 0" ==> Verdict.Undefined
            "sum(r^k, k, -1, n) = (r^(n + 1) - 1/r)/(r - 1) for r != 1, n integer, n > 0"
            ==> Verdict.Undefined
            "sum(k^2, k, 1, n) = n*(n + 1)*(2*n + 1)/6 for n integer, n >= -2"
            ==> Verdict.Refuted
            "sum(k*r^k, k, 0, inf) = r/(1 - r)^2 for -1 <= r < 1" ==> Verdict.Undefined
            "sum(sqrt(k - 3)^2, k, 1, n) = n*(n + 1)/2 - 3*n for n integer, n >= 0"
            ==> Verdict.Undefined
            "sum(ln(a), k, 1, n) = 0 for a real, n = 0" ==> Verdict.Proved
            "sum(abs(k - 100), k, 1, n) = 100*n - n*(n + 1)/2 for n integer, n >= 0"
            ==> Verdict.Refuted
            "sum((-1)^k, k, 0, n) = 1 for n integer, n >= 0" ==> Verdict.Refuted
            "sum(k, k, -inf, inf) = 0" ==> Verdict.Undefined
            "a > 0 for a real, n integer, sum(ln(a), k, 1, n) >= 0" ==> Verdict.Refuted
        ]

[<Tests>]
let integrals =
    testList
        "algebra integrals"
        [
            "integrate(x^2, x, 0, y) = y^3/3 for y real" ==> Verdict.Proved
            "integrate(x^3*exp(-a*x), x, 0, inf) = 6/a^4 for a > 0" ==> Verdict.Proved
            "integrate(exp(-a*x), x, 0, inf) = 1/a for a != 0" ==> Verdict.Undefined
            "integrate(x*exp(a*x), x, 0, 1) = (exp(a)*(a - 1) + 1)/a^2 for a != 0"
            ==> Verdict.Proved
            "integrate(x^a, x, 0, 1) = 1/(a + 1) for a > -1" ==> Verdict.Proved
            "integrate(x^a, x, 0, 1) = 1/(a + 1) for a != -1" ==> Verdict.Undefined
            "integrate(x^(-s), x, 1, inf) = 1/(s - 1) for s > 1" ==> Verdict.Proved
            "integrate(1/sqrt(x), x, 0, 4) = 4" ==> Verdict.Proved
            "integrate(1/x, x, a, b) = ln(b/a) for a > 0, b > 0" ==> Verdict.Proved
            "integrate(1/x, x, -2, -1) = -ln(2)" ==> Verdict.Proved
            "integrate(1/x^2, x, -1, 1) = -2" ==> Verdict.Undefined
            "integrate(1/x, x, -1, 1) = 0" ==> Verdict.Undefined
            "integrate(1/x, x, 1, inf) = inf" ==> Verdict.Proved
            "integrate(abs(x), x, -1, 2) = 5/2 for x > 0" ==> Verdict.Proved
            "integrate(exp(-abs(x)), x, -inf, inf) = 2" ==> Verdict.Proved
            "integrate(ln(x)^2, x, 0, 1) = 2" ==> Verdict.Proved
            "integrate(x*exp(-x^2), x, 0, inf) = 1/2" ==> Verdict.Proved
            "integrate(tanh(x), x, 0, y) = ln(cosh(y)) for y real" ==> Verdict.Proved
            "integrate(1/(exp(x) + 1), x, 0, inf) = ln(2)" ==> Verdict.Proved
            "integrate(1/(1 - x^2), x, 0, y) = atanh(y) for abs(y) < 1" ==> Verdict.Proved
            "integrate(x*sqrt(1 - x), x, 0, 1) = 4/15" ==> Verdict.Proved
            "integrate(1/sqrt(1 + x^2), x, 0, 1) = ln(1 + sqrt(2))" ==> Verdict.Proved
            "integrate(integrate(x*y, y, 0, x), x, 0, 1) = 1/8" ==> Verdict.Proved
            "diff(integrate(exp(t)*t, t, 0, x), x) = x*exp(x) for x real" ==> Verdict.Proved
            "integrate(x^20*exp(-x), x, 0, inf) = 2432902008176640000" ==> Verdict.Proved
            "integrate(x^2*2^(-x), x, 0, inf) = 2/ln(2)^3" ==> Verdict.Proved
            "integrate(sqrt(x), x, -1, 1) = 2/3" ==> Verdict.Undefined
            "integrate(x, x, -inf, inf) = 0" ==> Verdict.Undefined
            "integrate(exp(-x^2), x, -inf, inf) = sqrt(pi)" ==> Verdict.Proved
            "integrate(1/(1 + x^2), x, 0, inf) = pi/2" ==> Verdict.Proved
            "integrate(v^3*exp(-m*v^2/(2*T)), v, 0, inf) = 2*T^2/m^2 for m > 0, T > 0"
            ==> Verdict.Proved
            "integrate(x^n, x, 0, 1) = 1/(n + 1) for n integer, n >= 0" ==> Verdict.Proved
            "integrate(x^n, x, -1, 1) = (1 + (-1)^n)/(n + 1) for n integer, n >= 0"
            ==> Verdict.Proved
            "integrate(x^n, x, a, b) = (b^(n + 1) - a^(n + 1))/(n + 1) for n integer, n >= 0, a real, b real"
            ==> Verdict.Proved
            "integrate((1 - x)^a*x, x, 0, 1) = 1/((a + 1)*(a + 2)) for a > -1"
            ==> Verdict.Proved
            "integrate(x^a*ln(x), x, 0, 1) = -1/(a + 1)^2 for a > -1" ==> Verdict.Proved
            "integrate(x^2*cosh(x), x, -1, 1) = e - 5/e" ==> Verdict.Proved
            "integrate(exp(-a*x)*sinh(b*x), x, 0, inf) = b/(a^2 - b^2) for a > b > 0"
            ==> Verdict.Proved
            "integrate(abs(x - a), x, 0, 1) = (a^2 + (1 - a)^2)/2 for 0 <= a <= 1"
            ==> Verdict.Proved
            "integrate(exp(-abs(x - y))*exp(-abs(y)), y, -inf, inf) = (1 + abs(x))*exp(-abs(x)) for x real"
            ==> Verdict.Proved
            "integrate(1/(x*ln(x)^2), x, e, inf) = 1" ==> Verdict.Proved
            "integrate(1/(x*(x + 1)), x, 1, inf) = ln(2)" ==> Verdict.Proved
            "integrate(1/(x^2 - 2), x, 2, inf) = ln(1 + sqrt(2))/sqrt(2)" ==> Verdict.Proved
            "integrate(k^3/(k^2 + r), k, 0, L) = L^2/2 - r/2*ln(1 + L^2/r) for r > 0, L > 0"
            ==> Verdict.Proved
            "integrate(k^(d - 1), k, L/b, L) = L^d*(1 - b^(-d))/d for d > 0, L > 0, b > 1"
            ==> Verdict.Proved
            "integrate(1/cosh(x)^2, x, -inf, inf) = 2" ==> Verdict.Proved
            "integrate(x/sqrt(1 - x^2), x, 0, 1) = 1" ==> Verdict.Proved
            "integrate(1/(1 + sqrt(x)), x, 0, 1) = 2 - 2*ln(2)" ==> Verdict.Proved
            "integrate(atanh(m), m, 0, 1) = ln(2)" ==> Verdict.Proved
            "integrate(exp(a*x), x, 0, 1) > 0 for a real" ==> Verdict.Proved
            "integrate(x^(-1/3), x, 0, 8) = 6" ==> Verdict.Proved
            "integrate(x^2*exp(-x), x, inf, 0) = -2" ==> Verdict.Proved
            "integrate(ln(x), x, 1, y) = y*ln(y) - y + 1 for y > 0" ==> Verdict.Proved
            "integrate(sqrt(x), x, 0, y) = 2*y^(3/2)/3 for y >= 0" ==> Verdict.Proved
            "diff(integrate(abs(t)/t, t, -1, x), x)^2 = 1 for x real" ==> Verdict.Undefined
            "integrate(sqrt(x^2), x, -1, 1) = 0" ==> Verdict.Refuted
            "integrate(1/(x - a)^2, x, 0, 1) = 1/(a*(a - 1)) for a != 0, a != 1"
            ==> Verdict.Undefined
            "integrate(1/x^2, x, a, b) = 1/a - 1/b for a != 0, b != 0" ==> Verdict.Undefined
            "integrate(1/x, x, a, b) = ln(abs(b/a)) for a != 0, b != 0"
            ==> Verdict.Undefined
            "integrate(exp(x)/(exp(x) - 2)^2, x, 0, 1) = -1 - 1/(e - 2)"
            ==> Verdict.Undefined
            "integrate(exp(-1/x)/x^2, x, -1, 1) = 1/e - e" ==> Verdict.Undefined
            "integrate(x^a, x, -1, 1) = 0 for a = 1/3" ==> Verdict.Undefined
            "integrate(ln(a), x, 0, y) = y*ln(a) for a real, y real" ==> Verdict.Undefined
            "integrate(x^(-1), x, 1, 2) = 0" ==> Verdict.Refuted
            "integrate(x^a, x, 1, 2) = (2^(a + 1) - 1)/(a + 1) for a real"
            ==> Verdict.Undefined
            "integrate(x^2*exp(-a*x^2), x, -inf, inf) = sqrt(pi/a)/(2*a) for a > 0"
            ==> Verdict.Proved
            "integrate(x^4*exp(-x^2), x, 0, inf) = 3*sqrt(pi)/4" ==> Verdict.Refuted
            "integrate(x^4*exp(-x^2), x, -inf, 0) = 3*sqrt(pi)/8" ==> Verdict.Proved
            "integrate(4*pi*v^2*(m/(2*pi*T))^(3/2)*exp(-m*v^2/(2*T)), v, 0, inf) = 1 for m > 0, T > 0"
            ==> Verdict.Proved
            "integrate(exp(-x^2/2 + s*x), x, -inf, inf) = sqrt(2*pi)*exp(s^2/2) for s real"
            ==> Verdict.Proved
            "integrate(exp(-x^2/2)*cosh(s*x), x, -inf, inf) = sqrt(2*pi)*exp(s^2/2) for s != 0"
            ==> Verdict.Proved
            "integrate((x - m)^2*exp(-(x - m)^2/(2*s^2)), x, -inf, inf) = sqrt(2*pi)*abs(s)^3 for m real, s != 0"
            ==> Verdict.Proved
            "integrate(exp(-x^2), x, 1, inf) = sqrt(pi)/2" ==> Verdict.Undecided
            "integrate(E^(3/2)*exp(-E/T), E, 0, inf) = 3*sqrt(pi)*T^(5/2)/4 for T > 0"
            ==> Verdict.Proved
            "integrate(exp(-x)/x^(3/2), x, 0, inf) = -2*sqrt(pi)" ==> Verdict.Undefined
            "integrate(1/(q^2 + k^2)^2, q, -inf, inf) = pi/(2*k^3) for k > 0"
            ==> Verdict.Proved
            "integrate(1/((x^2 + 1)*(x + 1)), x, 0, inf) = pi/4" ==> Verdict.Proved
            "integrate(1/(x^2 + x + 1), x, -inf, inf) = 2*pi/sqrt(3)" ==> Verdict.Proved
            "integrate(x/(x^2 + 1), x, -inf, inf) = 0" ==> Verdict.Undefined
            "integrate(1/(x^2 + x + 1), x, 0, inf) = pi/sqrt(3)" ==> Verdict.Undecided
        ]
