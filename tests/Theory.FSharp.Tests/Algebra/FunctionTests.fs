module FunctionTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let roots =
    testList
        "algebra roots"
        [
            "sqrt(2)*sqrt(3) = sqrt(6)" ==> Verdict.Proved
            "sqrt(8) + sqrt(18) = sqrt(50)" ==> Verdict.Proved
            "sqrt(3 - 2*sqrt(2)) = sqrt(2) - 1" ==> Verdict.Proved
            "sqrt(5 + 2*sqrt(6)) = sqrt(2) + sqrt(3)" ==> Verdict.Proved
            "sqrt(2 + sqrt(3)) = (sqrt(6) + sqrt(2))/2" ==> Verdict.Proved
            "sqrt(2 + sqrt(2))*sqrt(2 - sqrt(2)) = sqrt(2)" ==> Verdict.Proved
            "sqrt(10 + 2*sqrt(6) + 2*sqrt(10) + 2*sqrt(15)) = sqrt(2) + sqrt(3) + sqrt(5)"
            ==> Verdict.Proved
            "sqrt(4 + 3*sqrt(2)) = 2^(1/4)*(1 + sqrt(2))" ==> Verdict.Proved
            "(2 + sqrt(5))^(1/3) = (1 + sqrt(5))/2" ==> Verdict.Proved
            "(2^(1/3) - 1)^(1/3) = (1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)"
            ==> Verdict.Proved
            "sqrt(5 + sqrt(24)) - sqrt(5 - sqrt(24)) = sqrt(8)" ==> Verdict.Proved
            "1/(sqrt(2) + sqrt(3) + sqrt(5)) = (2*sqrt(3) + 3*sqrt(2) - sqrt(30))/12"
            ==> Verdict.Proved
            "sqrt(1000003*1000033) = sqrt(1000003)*sqrt(1000033)" ==> Verdict.Proved
            "sqrt(1000003^2*1000033) = 1000003*sqrt(1000033)" ==> Verdict.Proved
            "sqrt(7 - 4*sqrt(3)) = sqrt(3) - 2" ==> Verdict.Refuted
            "sqrt(10^40 + 1) = 10^20" ==> Verdict.Refuted
            "sqrt(x^2) = abs(x) for x real" ==> Verdict.Proved
            "sqrt(x^2 - 2*x + 1) = 1 - x for x <= 1" ==> Verdict.Proved
            "sqrt(x^2 - 2*x + 1) = 1 - x for x < 1.001" ==> Verdict.Refuted
            "sqrt((x - 1000)^2) = 1000 - x for x > 0" ==> Verdict.Refuted
            "sqrt((x^2 - 2)^2) = x^2 - 2 for x > 1.41421356237" ==> Verdict.Refuted
            "sqrt((x^2 - 2)^2) = x^2 - 2 for x > 1.41421356238" ==> Verdict.Proved
            "sqrt(x*y) = sqrt(-x)*sqrt(-y) for x < 0, y < 0" ==> Verdict.Proved
            "sqrt(x*y) = sqrt(abs(x))*sqrt(abs(y)) for x real, y real, x*y >= 0"
            ==> Verdict.Proved
            "sqrt(x*y) = sqrt(x)*sqrt(y) for x real, y real, x*y > 0" ==> Verdict.Undefined
            "sqrt(x/y) = sqrt(x)/sqrt(y) for x >= 0, y > 0" ==> Verdict.Proved
            "sqrt(x^2*(x - 1)) = x*sqrt(x - 1) for x >= 1" ==> Verdict.Proved
            "sqrt(x^2*(x - 1)) = x*sqrt(x - 1) for x real, x^2*(x - 1) >= 0"
            ==> Verdict.Undefined
            "(x - 1)/(sqrt(x) + 1) = sqrt(x) - 1 for x >= 0" ==> Verdict.Proved
            "(x - 1)/(sqrt(x) - 1) = sqrt(x) + 1 for x >= 0" ==> Verdict.Undefined
            "sqrt(x + 2*sqrt(x - 1)) = 1 + sqrt(x - 1) for x >= 1" ==> Verdict.Proved
            "sqrt(x + 2*sqrt(x - 1)) + sqrt(x - 2*sqrt(x - 1)) = 2 for 1 <= x <= 2"
            ==> Verdict.Proved
            "sqrt(x + 2*sqrt(x - 1)) + sqrt(x - 2*sqrt(x - 1)) = 2 for x >= 1"
            ==> Verdict.Refuted
            "sqrt(x + sqrt(x^2 - 1)) = (sqrt(x + 1) + sqrt(x - 1))/sqrt(2) for x >= 1"
            ==> Verdict.Proved
            "sqrt(a + b + 2*sqrt(a*b)) = sqrt(a) + sqrt(b) for a >= 0, b >= 0"
            ==> Verdict.Proved
            "sqrt(sqrt(x^2 + 1) + x)*sqrt(sqrt(x^2 + 1) - x) = 1 for x real"
            ==> Verdict.Proved
            "x^(1/2)*x^(1/3) = x^(5/6) for x >= 0" ==> Verdict.Proved
            "(x^3)^(1/3) = x for x >= 0" ==> Verdict.Proved
            "(x^3)^(1/3) = x for x real" ==> Verdict.Undefined
            "(x^2)^(3/2) = abs(x)^3 for x real" ==> Verdict.Proved
            "(x^2)^(3/2) = x^3 for x real" ==> Verdict.Refuted
            "(x^4)^(1/4) = -x for x <= 0" ==> Verdict.Proved
            "(x^6)^(1/2) = -x^3 for x < 0" ==> Verdict.Proved
            "x^0.326*x^0.674 = x for x > 0" ==> Verdict.Proved
            "sqrt(exp(x)) = exp(x/2) for x real" ==> Verdict.Proved
            "sqrt(sqrt(x) + 2/x + 2*sqrt(2/sqrt(x))) = x^(1/4) + sqrt(2/x) for x > 0"
            ==> Verdict.Proved
            "(20 + 14*sqrt(2))^(1/3) + (20 - 14*sqrt(2))^(1/3) = 4" ==> Verdict.Proved
            "(sqrt(5) + 2)^(1/3) - (sqrt(5) - 2)^(1/3) = 1" ==> Verdict.Proved
            "sqrt(11 + 2*sqrt(29)) + sqrt(5) \
             = sqrt(16 - 2*sqrt(29) + 2*sqrt(55 - 10*sqrt(29))) - sqrt(11 - 2*sqrt(29)) + sqrt(11 + 2*sqrt(29))"
            ==> Verdict.Proved
            "sqrt(5) + sqrt(22 + 2*sqrt(5)) \
             = sqrt(11 + 2*sqrt(29)) + sqrt(16 - 2*sqrt(29) + 2*sqrt(55 - 10*sqrt(29)))"
            ==> Verdict.Proved
            "(((1 + sqrt(5))/2)^(n + 2) - ((1 - sqrt(5))/2)^(n + 2)) \
             = (((1 + sqrt(5))/2)^(n + 1) - ((1 - sqrt(5))/2)^(n + 1)) + (((1 + sqrt(5))/2)^n - ((1 \
             - sqrt(5))/2)^n) for n integer"
            ==> Verdict.Proved
            "((1 + s^2 + sqrt(s^2*(s^2 + 2))))^(-k) = (1 + s^2 - sqrt(s^2*(s^2 + 2)))^k for s real, k integer"
            ==> Verdict.Proved
            "sqrt(x)*sqrt(x) = abs(x) + 10^(-100) for x >= 0" ==> Verdict.Refuted
            "(x^2)^(1/4) = sqrt(x^2) for x real" ==> Verdict.Refuted
            "sqrt(-x^2) = 0 for x real" ==> Verdict.Undefined
            "sqrt(-x^2) = 0 for x real, x^2 <= 0" ==> Verdict.Proved
            "sqrt(-(x - 1)^2) = 0 for x >= 1, x <= 1" ==> Verdict.Proved
        ]

[<Tests>]
let moduli =
    testList
        "algebra abs"
        [
            "abs(x)*abs(y) = abs(x*y) for x real, y real" ==> Verdict.Proved
            "abs(x + y) <= abs(x) + abs(y) for x real, y real" ==> Verdict.Proved
            "abs(abs(x) - abs(y)) <= abs(x - y) for x real, y real" ==> Verdict.Proved
            "abs(x - 1) + abs(x + 1) = 2 for abs(x) <= 1" ==> Verdict.Proved
            "abs(x - 1) + abs(x + 1) = 2 for abs(x) <= 1.0001" ==> Verdict.Refuted
            "(x + abs(x))*(x - abs(x)) = 0 for x real" ==> Verdict.Proved
            "1/(x + abs(x)) = 1/(2*x) for x != 0" ==> Verdict.Undefined
            "exp(abs(x)) + exp(-abs(x)) = 2*cosh(x) for x real" ==> Verdict.Proved
            "ln(2*cosh(x)) = abs(x) + ln(1 + exp(-2*abs(x))) for x real" ==> Verdict.Proved
            "abs(tanh(x)) = tanh(abs(x)) for x real" ==> Verdict.Proved
        ]

[<Tests>]
let powers =
    testList
        "algebra powers"
        [
            "2^3^2 = 512" ==> Verdict.Proved
            "-2^2 = -4" ==> Verdict.Proved
            "0^0 = 1" ==> Verdict.Proved
            "0^(-1) = 0" ==> Verdict.Undefined
            "(-8)^(1/3) = -2" ==> Verdict.Undefined
            "(-2)^pi = 1" ==> Verdict.Undefined
            "(-1)^(2*n) = 1 for n integer" ==> Verdict.Proved
            "(-1)^(n*(n + 1)) = 1 for n integer" ==> Verdict.Proved
            "(-1)^n = 1 for n integer" ==> Verdict.Refuted
            "(-1)^(2*x) = 1 for x real" ==> Verdict.Refuted
            "(-2)^n*(-3)^n = 6^n for n integer" ==> Verdict.Proved
            "(-1)^abs(n) = (-1)^n for n integer" ==> Verdict.Proved
            "x^(n + 1) = x*x^n for x real, n integer, n >= 0" ==> Verdict.Proved
            "x^(n + 1) = x*x^n for x real, n integer" ==> Verdict.Undefined
            "(x^a)^b = x^(a*b) for x > 0, a real, b real" ==> Verdict.Proved
            "(x^2)^a = x^(2*a) for x < 0, a = 1/2" ==> Verdict.Refuted
            "(x*y)^a = x^a*y^a for x > 0, y > 0, a real" ==> Verdict.Proved
            "x^a*x^b = x^(a + b) for x >= 0, a > 0, b > 0" ==> Verdict.Proved
            "4^x = 2^(2*x) for x real" ==> Verdict.Proved
            "x^(a/(a + 1))*x^(1/(a + 1)) = x for x > 0, a > 0" ==> Verdict.Proved
            "x^ln(y) = y^ln(x) for x > 0, y > 0" ==> Verdict.Proved
            "(sqrt(2)^sqrt(2))^sqrt(2) = 2" ==> Verdict.Proved
            "(1 + sqrt(2))^n*(sqrt(2) - 1)^n = 1 for n real" ==> Verdict.Proved
            "exp(1/x)*exp(1/(x + 1)) = exp((2*x + 1)/(x^2 + x)) for x > 0"
            ==> Verdict.Proved
            "exp(x/2)*exp(x/3) = exp(5*x/6) for x real" ==> Verdict.Proved
            "exp(1000)*exp(-999) = e" ==> Verdict.Proved
            "exp(5000*x)*exp(x) = exp(5001*x) for x real" ==> Verdict.Proved
            "2^(10^15/(2*10^15 + 1)) = sqrt(2)" ==> Verdict.Refuted
            "(1 + 1/10^9)^(10^9) ~ 2.71828183" ==> Verdict.Proved
            "2^(2^20) > 10^300000" ==> Verdict.Proved
            "(cosh(x) + sinh(x))^n = cosh(n*x) + sinh(n*x) for x real, n real"
            ==> Verdict.Proved
            "(x^(1/n))^n = x for x >= 0, n integer, n > 0" ==> Verdict.Proved
            "(x^n)^(1/n) = x for x > 0, n != 0" ==> Verdict.Proved
            "(x^(2*n))^(1/(2*n)) = x for x real, n integer, n > 0" ==> Verdict.Refuted
            "(x^(2*n))^(1/(2*n)) = abs(x) for x real, n integer, n > 0" ==> Verdict.Proved
            "(-x)^(2*n + 1) = -x^(2*n + 1) for x != 0, n integer" ==> Verdict.Proved
            "(x*y)^n = x^n*y^n for x != 0, y != 0, n integer" ==> Verdict.Proved
            "(-1)^(n*(n + 1)/2 + n*(n - 1)/2) = (-1)^n for n integer" ==> Verdict.Proved
            "(1 + (-1)^n)*(1 - (-1)^n) = 0 for n integer" ==> Verdict.Proved
            "k*(k - 1)*(k - 2) = 0 for k integer, 0 <= k <= 2" ==> Verdict.Proved
            "2^k = k + 1 for k integer, 0 <= k <= 1" ==> Verdict.Proved
            "exp(h*s) = 1 + s*sinh(h) + s^2*(cosh(h) - 1) for h real, s integer, -1 <= s <= 1"
            ==> Verdict.Proved
            "x = 1 for 1 < x < 1 + 10^(-40)" ==> Verdict.Refuted
            "(a + b + c + d)^12 = ((a + b + c + d)^4)^3 for a real, b real, c real, d real"
            ==> Verdict.Proved
            "(-1)^n = 1 for n integer, (-1)^n > 0" ==> Verdict.Proved
            "inf - inf = 0" ==> Verdict.Undefined
            "inf = -inf" ==> Verdict.Refuted
            "1/inf = 0" ==> Verdict.Undefined
            "(exp(x) - x - 2)/(exp(x) - x - 2) = 1 for x > 0" ==> Verdict.Undefined
            "(x^(1/2))^2 = x for x real" ==> Verdict.Undefined
            "x^a*x^(-a) = 1 for x >= 0, a real" ==> Verdict.Undefined
            "0^a = 0 for a != 0" ==> Verdict.Undefined
            "0^a = 0 for a >= 0" ==> Verdict.Refuted
            "1^a = a for a real" ==> Verdict.Refuted
            "abs(x)^n = x^n for x < 0, n integer" ==> Verdict.Refuted
        ]

[<Tests>]
let logarithms =
    testList
        "algebra logarithms"
        [
            "ln(x*y) = ln(x) + ln(y) for x > 0, y > 0" ==> Verdict.Proved
            "ln(x*y) = ln(x) + ln(y) for x < 0, y < 0" ==> Verdict.Undefined
            "ln(x*y) = ln(-x) + ln(-y) for x < 0, y < 0" ==> Verdict.Proved
            "ln(x^2) = 2*ln(x) for x != 0" ==> Verdict.Undefined
            "ln(x^2) = 2*ln(abs(x)) for x != 0" ==> Verdict.Proved
            "ln(x^2) = 2*ln(abs(x)) for x real" ==> Verdict.Undefined
            "exp(ln(x)) = x for x real" ==> Verdict.Undefined
            "ln(exp(x)) = x for x real" ==> Verdict.Proved
            "ln(x + y) = ln(x) + ln(y) for x > 0, y > 0" ==> Verdict.Refuted
            "ln(8)/ln(2) = 3" ==> Verdict.Proved
            "ln(3 + 2*sqrt(2)) = 2*ln(1 + sqrt(2))" ==> Verdict.Proved
            "ln(sqrt(x^2 + 1) + x) = -ln(sqrt(x^2 + 1) - x) for x real" ==> Verdict.Proved
            "ln(sqrt(x^2 + 1) + x)^2 = ln(sqrt(x^2 + 1) - x)^2 for x real"
            ==> Verdict.Proved
            "ln(x - 1) = ln(sqrt(x) - 1) + ln(sqrt(x) + 1) for x > 1" ==> Verdict.Proved
            "ln(1 + exp(x)) - ln(1 + exp(-x)) = x for x real" ==> Verdict.Proved
            "ln(x^5 + x + 1) = ln(x^2 + x + 1) + ln(x^3 - x^2 + 1) for x > 0"
            ==> Verdict.Proved
            "ln(1000003*1000033) = ln(1000003) + ln(1000033)" ==> Verdict.Proved
            "ln(ln(x^2)) = ln(2) + ln(ln(x)) for x > 1" ==> Verdict.Proved
            "ln(ln(x)) = ln(ln(x)) for x > 0" ==> Verdict.Undefined
            "ln(x)/ln(x) = 1 for x > 0" ==> Verdict.Undefined
            "atanh(tanh(x)) = x for x real" ==> Verdict.Proved
            "tanh(atanh(x)) = x for -1 < x < 1" ==> Verdict.Proved
            "tanh(atanh(x)) = x for -1 <= x < 1" ==> Verdict.Undefined
            "atanh(x) + atanh(y) = atanh((x + y)/(1 + x*y)) for abs(x) < 1, abs(y) < 1"
            ==> Verdict.Proved
            "cosh(atanh(x)) = 1/sqrt(1 - x^2) for x^2 < 1" ==> Verdict.Proved
            "sinh(x + y) = sinh(x)*cosh(y) + cosh(x)*sinh(y) for x real, y real"
            ==> Verdict.Proved
            "tanh(x/2) = (cosh(x) - 1)/sinh(x) for x != 0" ==> Verdict.Proved
            "tanh(x/2) = (cosh(x) - 1)/sinh(x) for x real" ==> Verdict.Undefined
            "sqrt(cosh(x)^2 - 1) = sinh(x) for x >= 0" ==> Verdict.Proved
            "sqrt(cosh(x)^2 - 1) = sinh(x) for x real" ==> Verdict.Refuted
            "sqrt((cosh(x) + 1)/2) = cosh(x/2) for x real" ==> Verdict.Proved
            "ln(sqrt(cosh(y)^2 + 1) + cosh(y)) = -ln(sqrt(cosh(y)^2 + 1) - cosh(y)) for y real"
            ==> Verdict.Proved
            "ln((2 + sqrt(5))^(1/3)) = ln((1 + sqrt(5))/2)" ==> Verdict.Proved
            "(x + sqrt(x^2 - 1))^n + (x - sqrt(x^2 - 1))^n = 2*cosh(n*ln(x + sqrt(x^2 - 1))) for x >= 1, n real"
            ==> Verdict.Proved
            "exp(ln(x^2)/2) = x for x != 0" ==> Verdict.Refuted
            "atanh(x) = ln((1 + x)/(1 - x))/2 for x > 0" ==> Verdict.Undefined
            "ln((1 + x)/(1 - x)) = ln(1 + x) - ln(1 - x) for x^2 != 1" ==> Verdict.Undefined
        ]
