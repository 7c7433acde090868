module InequalityTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let inequalities =
    testList
        "algebra inequalities"
        [
            "x^2 + y^2 >= 2*x*y for x real, y real" ==> Verdict.Proved
            "x^2 + y^2 > 2*x*y for x real, y real" ==> Verdict.Refuted
            "(a + b)/2 >= sqrt(a*b) for a >= 0, b >= 0" ==> Verdict.Proved
            "a^3 + b^3 + c^3 >= 3*a*b*c for a > 0, b > 0, c > 0" ==> Verdict.Proved
            "a^2 + b^2 + c^2 >= a*b + b*c + c*a for a real, b real, c real"
            ==> Verdict.Proved
            "a/(b + c) + b/(a + c) + c/(a + b) >= 3/2 for a > 0, b > 0, c > 0"
            ==> Verdict.Proved
            "(a*x + b*y)^2 <= (a^2 + b^2)*(x^2 + y^2) for a real, b real, x real, y real"
            ==> Verdict.Proved
            "x^4 - 4*x + 3 >= 0 for x real" ==> Verdict.Proved
            "x^4 - 4*x + 2.999999 >= 0 for x real" ==> Verdict.Refuted
            "x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2 for x real, y real" ==> Verdict.Proved
            "sqrt(x + y) < sqrt(x) + sqrt(y) for x > 0, y > 0" ==> Verdict.Proved
            "sqrt(1 + x) <= 1 + x/2 for x >= -1" ==> Verdict.Proved
            "exp(x) >= 1 + x for x real" ==> Verdict.Proved
            "exp(x) > 1 + x for x real" ==> Verdict.Refuted
            "exp(x) > 1 + x for x != 0" ==> Verdict.Proved
            "exp(x) >= 1 + x + x^2/2 + x^3/6 for x real" ==> Verdict.Proved
            "exp(x) >= 1 + x + x^2/2 for x real" ==> Verdict.Refuted
            "ln(x) <= x - 1 for x > 0" ==> Verdict.Proved
            "ln(1 + x) > x - x^2/2 for x > 0" ==> Verdict.Proved
            "ln(1 + x) >= 2*x/(2 + x) for x >= 0" ==> Verdict.Proved
            "ln(x) < sqrt(x) for x > 0" ==> Verdict.Proved
            "x*ln(x) >= -1/e for x > 0" ==> Verdict.Proved
            "p*ln(p/q) >= p - q for p > 0, q > 0" ==> Verdict.Proved
            "tanh(x) < x for x > 0" ==> Verdict.Proved
            "tanh(x) > x - x^3/3 for x > 0" ==> Verdict.Proved
            "abs(tanh(x)) < 1 for x real" ==> Verdict.Proved
            "sinh(x) > x for x > 0" ==> Verdict.Proved
            "cosh(x) >= 1 + x^2/2 for x real" ==> Verdict.Proved
            "cosh(x) <= exp(x^2/2) for x real" ==> Verdict.Proved
            "atanh(x) > x for 0 < x < 1" ==> Verdict.Proved
            "tanh(a) > tanh(b) for a real, b real, a > b" ==> Verdict.Proved
            "(1 + x)^n >= 1 + n*x for x > -1, n >= 1" ==> Verdict.Proved
            "(1 + 1/x)^x < e for x > 0" ==> Verdict.Proved
            "exp((x + y)/2) <= (exp(x) + exp(y))/2 for x real, y real" ==> Verdict.Proved
            "2^n > n for n integer" ==> Verdict.Proved
            "2^n > n^2 for n integer, n > 0" ==> Verdict.Refuted
            "exp(x) > x^10 for x > 2" ==> Verdict.Refuted
            "ln(x) < x^(1/100) for x > 10" ==> Verdict.Refuted
            "exp(-(x - y)^2) <= 1 for x real, y real" ==> Verdict.Proved
            "x^a < x^b for x > 1, a real, b > a" ==> Verdict.Proved
            "exp(x) != 0 for x real" ==> Verdict.Proved
            "x^2 != 2 for x real" ==> Verdict.Refuted
            "sinh(cosh(x) - cosh(x)) > x for 0 < x < 1" ==> Verdict.Refuted
            "exp(x)/cosh(1) != exp(8) for x > 0" ==> Verdict.Refuted
            "(x + y)^(1/3) < x^(1/3) + y^(1/3) for x > 0, y > 0" ==> Verdict.Proved
            "(a*b*c)^(1/3) <= (a + b + c)/3 for a > 0, b > 0, c > 0" ==> Verdict.Proved
            "sqrt(a^2 + b^2) + sqrt(c^2 + d^2) >= sqrt((a + c)^2 + (b + d)^2) for a real, b real, c real, d real"
            ==> Verdict.Proved
            "(-1)^n <= 1 for n integer" ==> Verdict.Proved
            "1/(1 + (-1)^n) > 0 for n integer" ==> Verdict.Undefined
            "x*ln(x) + y*ln(y) >= (x + y)*ln((x + y)/2) for x > 0, y > 0" ==> Verdict.Proved
            "(x - y)*(ln(x) - ln(y)) >= 0 for x > 0, y > 0" ==> Verdict.Proved
            "sqrt(x*y) < (x - y)/(ln(x) - ln(y)) for x > y > 0" ==> Verdict.Proved
            "(x - y)/(ln(x) - ln(y)) < (x + y)/2 for x > y > 0" ==> Verdict.Proved
            "tanh(x + y) <= tanh(x) + tanh(y) for x >= 0, y >= 0" ==> Verdict.Proved
            "ln(cosh(x)) <= abs(x) for x real" ==> Verdict.Proved
            "ln(cosh(x)) >= abs(x) - ln(2) for x real" ==> Verdict.Proved
            "x/(1 + x) < 1 - exp(-x) for x > 0" ==> Verdict.Proved
            "tanh(x) >= x/(1 + x) for x >= 0" ==> Verdict.Proved
            "tanh(x)/x <= 1 for x != 0" ==> Verdict.Proved
            "sinh(x)/x < cosh(x) for x != 0" ==> Verdict.Proved
            "x^x >= x for x > 0" ==> Verdict.Proved
            "exp(x) > x^2 for x >= 0" ==> Verdict.Proved
            "exp(x) > ln(x) + 2 for x > 0" ==> Verdict.Proved
            "x^p <= p*x + 1 - p for x > 0, 0 < p < 1" ==> Verdict.Proved
            "abs(atanh(tanh(K)*tanh(h))) <= abs(h) for K real, h real" ==> Verdict.Proved
            "(1 + 1/n)^n < (1 + 1/(n + 1))^(n + 1) for n > 0" ==> Verdict.Proved
            "n^2 < 2^n for n integer, n >= 5" ==> Verdict.Proved
            "x^3*exp(-x) < 1.35 for x > 0" ==> Verdict.Proved
            "x^3/(exp(x) - 1) < 1.43 for x > 0" ==> Verdict.Proved
            "exp(-b*E1) > exp(-b*E2) for b > 0, E1 real, E2 > E1" ==> Verdict.Proved
            "1/(exp((E - mu)/T) - 1) > 1/(exp((E - mu)/T) + 1) for T > 0, mu real, E > mu"
            ==> Verdict.Proved
            "1/(exp(b*E)/z - 1) > 0 for b > 0, E >= 0, 0 < z < 1" ==> Verdict.Proved
            "1/(exp(b*E)/z - 1) > 0 for b > 0, E real, z > 0, ln(z) < b*E"
            ==> Verdict.Proved
            "cosh(a) < cosh(b) for a real, abs(a) < b, b real" ==> Verdict.Proved
            "sinh(a + b) > sinh(a) for a real, b > 0" ==> Verdict.Proved
            "tanh(b*(E - mu)) > 0 for b > 0, mu real, E > mu" ==> Verdict.Proved
            "cosh((E - mu)/T) > 1 for T > 0, mu real, E != mu" ==> Verdict.Proved
            "sinh(x - y) + tanh(x - y) > 0 for y real, x > y" ==> Verdict.Proved
            "exp(x) + exp(y) >= 2 for x real, y real, x + y >= 0" ==> Verdict.Proved
            "x + y >= 2 for x > 0, y > 0, x*y >= 1" ==> Verdict.Proved
            "(x - 1/3)^2 + (y - 22/7)^2 + (z + 5)^2 > 0 for x real, y real, z real"
            ==> Verdict.Refuted
            "(x - 123456.789)^2 > 10^(-20) for x real" ==> Verdict.Refuted
            "exp(x) > 1 + 1.000001*x for x > 0" ==> Verdict.Refuted
            "tanh(x) < x - x^3/3 + x^5/8 for x > 0" ==> Verdict.Refuted
            "ln(1 + x) < x - x^2/2.0001 for x > 0" ==> Verdict.Refuted
            "x^2 - x + 41 != 1681 for x integer" ==> Verdict.Refuted
            "ln(ln(ln(x))) < 1 for x > 100" ==> Verdict.Refuted
            "ln(x) < 1000 for x > 0" ==> Verdict.Refuted
            "exp(-1/x) > 10^(-1000) for x > 0" ==> Verdict.Refuted
            "x < 10^400 for x real" ==> Verdict.Refuted
            "sqrt(10^400 - x) >= 0 for x real" ==> Verdict.Undefined
            "x^2 < 2 for sqrt(2) < x < sqrt(2) + 10^(-30)" ==> Verdict.Refuted
            "x > 3 for pi < x < 3.14159265359" ==> Verdict.Proved
            "1/(a*b*c*d*f*g*h*j*k*l) > 0 for a > 0, b > a, c > b, d > c, f > d, g > f, h > g, j > h, k > j, l > k"
            ==> Verdict.Proved
            "l > a for a > 0, b > a, c > b, d > c, f > d, g > f, h > g, j > h, k > j, l > k"
            ==> Verdict.Proved
            "inf > 5" ==> Verdict.Proved
            "ln(abs(x)) > 0 for x < 0" ==> Verdict.Refuted
            "x^3 > x for x^2 > 1" ==> Verdict.Refuted
            "1/x < 1/y for x real, y real, x > y, x*y != 0" ==> Verdict.Refuted
            "1/x < 1/y for x real, y real, x > y, x*y > 0" ==> Verdict.Proved
            "x > 0 for x real, 1/x > 0" ==> Verdict.Proved
            "x < 1 for x real, 1/x > 1" ==> Verdict.Proved
            "x > 1 for x real, 1/x < 1" ==> Verdict.Refuted
            "x >= 0 for x real, x^(1/2) < 5" ==> Verdict.Proved
            "x >= 0 for x real, a real, x^a < 5" ==> Verdict.Refuted
        ]
