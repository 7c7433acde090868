module EquationTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let equations =
    testList
        "algebra equations"
        [
            "solve(a*x + b = 0, x) = -b/a for x real, a != 0, b real" ==> Verdict.Proved
            "solve(a*x = 1, x)*a = 1 for x real, a real" ==> Verdict.Undefined
            "solve(x^2 = x + 1, x) = (1 + sqrt(5))/2 for x > 0" ==> Verdict.Proved
            "solve(x^2 = 4, x) = 2 for x real" ==> Verdict.Undefined
            "solve(x^2 = -1, x) = 0 for x real" ==> Verdict.Undefined
            "solve(x^2 - 2*x + 1 = 0, x) = 1 for x real" ==> Verdict.Proved
            "solve(x^2 = a, x) = -sqrt(a) for x <= 0, a >= 0" ==> Verdict.Proved
            "solve(a*x^2 + b*x = c, x) = 2*c/(b + sqrt(b^2 + 4*a*c)) for x > 0, a >= 0, b > 0, c > 0"
            ==> Verdict.Proved
            "solve(sqrt(x) = x - 2, x) = 4 for x real" ==> Verdict.Proved
            "solve(exp(2*x) - exp(x) = 6, x) = ln(3) for x real" ==> Verdict.Proved
            "solve(ln(x) + ln(x - 1) = ln(6), x) = 3 for x real" ==> Verdict.Proved
            "solve(2^x = 3^(x - 1), x) = ln(3)/ln(3/2) for x real" ==> Verdict.Proved
            "solve(sinh(x) = y, x) = ln(y + sqrt(y^2 + 1)) for x real, y real"
            ==> Verdict.Proved
            "solve(tanh(x) = m, x) = atanh(m) for x real, -1 < m < 1" ==> Verdict.Proved
            "solve(x^3 = -8, x) = -2 for x real" ==> Verdict.Proved
            "solve(x^a = b, x) = b^(1/a) for x > 0, a > 0, b > 0" ==> Verdict.Proved
            "solve((x^2 - 1)/(x - 1) = 2, x) = 1 for x real" ==> Verdict.Undefined
            "solve(2*n^2 - 7*n + 3 = 0, n) = 3 for n integer" ==> Verdict.Proved
            "solve(abs(x - 1) = 3, x) = -2 for x < 0" ==> Verdict.Proved
            "solve(x = x, x) = 0 for x real" ==> Verdict.Undefined
            "limit(solve(w^2 + w = a, w)/a, a, 0) = 1 for a > 0, w > 0" ==> Verdict.Proved
            "series(solve(w = z*(1 - 2*w^2), w), z, 0, 5) = z - 2*z^3 + 8*z^5 for z > 0, w > 0"
            ==> Verdict.Proved
            "solve(m = tanh(2*m), m) ~ 0.9575 for m > 0" ==> Verdict.Proved
            "solve(m = tanh(2*m), m) > 0 for m real" ==> Verdict.Undefined
            "solve(m = tanh(m/2), m) = 0 for m real" ==> Verdict.Proved
            "solve(m = tanh(m), m) = 0 for m real" ==> Verdict.Proved
            "solve(x*exp(x) = 1, x) ~ 0.567143290409783872999968662210355549753815787186512508135 for x real"
            ==> Verdict.Proved
            "solve(x*ln(x) = 2*ln(2), x) = 2 for x > 0" ==> Verdict.Proved
            "solve(ln(cosh(4*K))*3/8 = K, K) ~ 0.507 for K > 0" ==> Verdict.Proved
            "solve(p^4 + 4*p^3*(1 - p) + 2*p^2*(1 - p)^2 = p, p) = (sqrt(5) - 1)/2 for 0 < p < 1"
            ==> Verdict.Proved
            "solve(p^3 - 3*p + 1 = 0, p) ~ 0.3473 for 0 < p < 1" ==> Verdict.Proved
            "solve(exp(-a/T) = 1/2, T) = a/ln(2) for a > 0, T > 0" ==> Verdict.Proved
            "solve(cosh(x) = y, x) = ln(y + sqrt(y^2 - 1)) for x >= 0, y >= 1"
            ==> Verdict.Proved
            "solve(x/(1 - x) = exp(b*mu), x) = 1/(1 + exp(-b*mu)) for b > 0, mu real, 0 < x < 1"
            ==> Verdict.Proved
            "solve(x^2 + 2*b*x + b^2 - 1 = 0, x, x > -b) = 1 - b for b real"
            ==> Verdict.Proved
            "solve(sqrt(x + 1) + sqrt(x) = a, x) = ((a^2 - 1)/(2*a))^2 for a >= 1, x real"
            ==> Verdict.Proved
            "solve(a^2/(1 - a) = K, a) = (sqrt(K^2 + 4*K) - K)/2 for K > 0, 0 < a < 1"
            ==> Verdict.Proved
            "solve(tanh(K)^2 = tanh(L), L) = ln(cosh(2*K))/2 for K real, L real"
            ==> Verdict.Proved
            "solve(V^3 - 9*b*V^2 + 26*b^2*V - 24*b^3 = 0, V) = 4*b for b > 0, V > 7*b/2"
            ==> Verdict.Proved
            "solve(ln(V - b) + 3/2*ln(T) = S, T) = (exp(S)/(V - b))^(2/3) for b > 0, V > b, S real, T > 0"
            ==> Verdict.Proved
            "solve(V*T^(3/2) = c, T) = (c/V)^(2/3) for V > 0, c > 0, T > 0"
            ==> Verdict.Proved
            "solve(diff(4*((s/r)^12 - (s/r)^6), r) = 0, r) = 2^(1/6)*s for r > 0, s > 0"
            ==> Verdict.Proved
            "solve(diff(R^2/N + N^2/R^d, R) = 0, R) = (d/2)^(1/(d + 2))*N^(3/(d + 2)) for R > 0, N > 0, d > 0"
            ==> Verdict.Proved
            "solve(diff(N*ln(N) - n*ln(n) - (N - n)*ln(N - n), n) = E/T, n) = N/(exp(E/T) + 1) \
             for 0 < n < N, E real, T > 0"
            ==> Verdict.Proved
            "solve(a*x = a, x) = 1 for x real, a real" ==> Verdict.Undefined
            "diff(solve(w^2 = x, w, w >= 0), x) > 0 for x >= 0" ==> Verdict.Undefined
            "solve(x^2 = a, x) = sqrt(a) for x real, a >= 0" ==> Verdict.Undefined
            "solve(x^2 = a, x) = sqrt(a) for x > 0, a >= 0" ==> Verdict.Undefined
            "solve(sqrt(x) = a, x) = a^2 for x real, a real" ==> Verdict.Undefined
            "solve(exp(x) = a, x) = ln(abs(a)) for x real, a != 0" ==> Verdict.Undefined
            "solve(ln(x^2) = 0, x) = 1 for x real" ==> Verdict.Undefined
            "solve(x*(x - a) = 0, x) = a for x >= 0, a > 0" ==> Verdict.Undefined
            "solve(abs(x) + x = 2, x) = 1 for x real" ==> Verdict.Proved
            "solve(abs(x) + abs(x - 1) = 3, x) = 2 for x > 0" ==> Verdict.Proved
            "solve(x^x = 1/sqrt(2), x) = 1/2 for x > 0" ==> Verdict.Undefined
            "solve(x*exp(-x) = 10^(-9), x) < 1 for x > 0" ==> Verdict.Undefined
            "solve(2*n = m, n) = m/2 for n integer, m integer" ==> Verdict.Undefined
            "solve(x^n = 1, x) = 1 for x > 0, n != 0" ==> Verdict.Proved
            "solve(x^n = 1, x) = 1 for x real, n integer, n > 0" ==> Verdict.Undefined
            "solve(x^2 = 2^x, x) = 2 for x > 0" ==> Verdict.Undefined
            "solve(x/(x - a) = 2, x) = 2*a for a != 0, x real" ==> Verdict.Proved
            "solve(x/(x - a) = 2, x) = 2*a for a real, x real" ==> Verdict.Undefined
        ]
