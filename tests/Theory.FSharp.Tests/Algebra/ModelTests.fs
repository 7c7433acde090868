module ModelTests

open Expecto
open SpinIceTheory.Symbolic
open Claims

[<Tests>]
let isingChain =
    testList
        "algebra Ising chain"
        [
            "solve(w^2 - 2*exp(K)*cosh(h)*w + 2*sinh(2*K) = 0, w, w > exp(K)*cosh(h)) \
             = exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K)) for K real, h real"
            ==> Verdict.Proved
            "diff(ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))), h) \
             = sinh(h)/sqrt(sinh(h)^2 + exp(-4*K)) for K real, h real"
            ==> Verdict.Proved
            "diff(ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))), h) \
             = sinh(h)/sqrt(sinh(h)^2 + exp(-2*K)) for K real, h real"
            ==> Verdict.Refuted
            "subs(diff(ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))), h, 2), h, 0) = exp(2*K) \
             for K real, h real"
            ==> Verdict.Proved
            "limit(sinh(h)/sqrt(sinh(h)^2 + exp(-4*K)), K, inf) = 1 for K > 0, h > 0"
            ==> Verdict.Proved
            "limit(limit(sinh(h)/sqrt(sinh(h)^2 + exp(-4*K)), h, 0), K, inf) = 0 for K > 0, h > 0"
            ==> Verdict.Proved
            "limit(ln((2*cosh(K))^N + (2*sinh(K))^N)/N, N, inf) = ln(2*cosh(K)) for K > 0, N integer, N > 0"
            ==> Verdict.Proved
            "limit(ln((2*cosh(K))^N + (2*sinh(K))^N)/N, N, inf) = ln(2*cosh(K)) for K real, N integer, N > 0"
            ==> Verdict.Proved
            "limit(ln((exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K)))^N + (exp(K)*cosh(h) \
             - sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K)))^N)/N, N, inf) \
             = ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))) for K > 0, h real, N > 0"
            ==> Verdict.Proved
            "tanh(ln(cosh(2*K))/2) = tanh(K)^2 for K real" ==> Verdict.Proved
            "limit(-1/ln(tanh(K))/exp(2*K), K, inf) = 1/2 for K > 0" ==> Verdict.Proved
            "1 + 2*sum(tanh(K)^r, r, 1, inf) = exp(2*K) for K real" ==> Verdict.Proved
            "sinh(2*K)*sinh(-ln(tanh(K))) = 1 for K > 0" ==> Verdict.Proved
            "solve(sinh(2*K) = 1, K) = ln(1 + sqrt(2))/2 for K > 0" ==> Verdict.Proved
            "2/ln(1 + sqrt(2)) ~ 2.269" ==> Verdict.Proved
            "ln(cosh(2*K))/2 < K for K > 0" ==> Verdict.Proved
            "limit(-T*ln(exp(J/T)*cosh(B/T) + sqrt(exp(2*J/T)*sinh(B/T)^2 + exp(-2*J/T))), T, 0) = -J - abs(B) \
             for T > 0, J > 0, B real"
            ==> Verdict.Proved
            "-T*diff(-T*ln(2*cosh(J/T)), T, 2) = (J/T)^2/cosh(J/T)^2 for T > 0, J real"
            ==> Verdict.Proved
            "limit((1 - sinh(2*K)^(-4))^(1/8)/(K - ln(1 + sqrt(2))/2)^(1/8), K, ln(1 + sqrt(2))/2) \
             = (8*sqrt(2))^(1/8) for K > ln(1 + sqrt(2))/2"
            ==> Verdict.Proved
            "series(ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))), h, 0, 4) \
             = ln(2*cosh(K)) + exp(2*K)*h^2/2 + exp(2*K)*(1 - 3*exp(4*K))*h^4/24 for K real, h real"
            ==> Verdict.Proved
            "subs(diff(ln(exp(K)*cosh(h) + sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K))), h, 4), h, 0) \
             = exp(2*K)*(1 - 3*exp(4*K)) for K real, h real"
            ==> Verdict.Proved
            "diff(-T*ln(exp(J/T)*cosh(B/T) + sqrt(exp(2*J/T)*sinh(B/T)^2 + exp(-2*J/T))), B, 2) \
             = -cosh(B/T)*exp(-4*J/T)/(T*(sinh(B/T)^2 + exp(-4*J/T))^(3/2)) for T > 0, J real, B real"
            ==> Verdict.Proved
            "diff(diff(-T*ln(exp(J/T)*cosh(B/T) + sqrt(exp(2*J/T)*sinh(B/T)^2 + exp(-2*J/T))), B), T) \
             = diff(diff(-T*ln(exp(J/T)*cosh(B/T) + sqrt(exp(2*J/T)*sinh(B/T)^2 + exp(-2*J/T))), T), B) \
             for T > 0, J real, B real"
            ==> Verdict.Proved
            "subs(-T*diff(-T*ln(exp(J/T)*cosh(B/T) + sqrt(exp(2*J/T)*sinh(B/T)^2 + exp(-2*J/T))), T, 2), B, 0) \
             = (J/T/cosh(J/T))^2 for T > 0, J real, B real"
            ==> Verdict.Proved
            "abs(sinh(h)/sqrt(sinh(h)^2 + exp(-4*K))) < 1 for K real, h real"
            ==> Verdict.Proved
            "exp(K)*cosh(h) > sqrt(exp(2*K)*sinh(h)^2 + exp(-2*K)) for K > 0, h real"
            ==> Verdict.Proved
        ]

[<Tests>]
let potts =
    testList
        "algebra Potts"
        [
            "solve((exp(K) - 1)^2 = q, K) = ln(1 + sqrt(q)) for K > 0, q > 0"
            ==> Verdict.Proved
            "limit(ln((exp(K) + q - 1)^N + (q - 1)*(exp(K) - 1)^N)/N, N, inf) = ln(exp(K) + q - 1) \
             for K > 0, q >= 2, N > 0"
            ==> Verdict.Proved
            "diff(ln(exp(K) + q - 1), K, 2) = (q - 1)*exp(K)/(exp(K) + q - 1)^2 for K real, q >= 1"
            ==> Verdict.Proved
            "0 < (exp(K) - 1)/(exp(K) + q - 1) < 1 for K > 0, q integer, q > 1"
            ==> Verdict.Proved
            "limit(2*(q - 1)*ln(q - 1)/(q - 2), q, 2) = 2 for q > 1" ==> Verdict.Proved
        ]

[<Tests>]
let schottky =
    testList
        "algebra Schottky"
        [
            "diff(D/(exp(D/T) + 1), T) = (D/T)^2*exp(D/T)/(1 + exp(D/T))^2 for T > 0, D > 0"
            ==> Verdict.Proved
            "diff(D/(exp(D/T) + 1), T) = (D/(2*T))^2/cosh(D/(2*T))^2 for T > 0, D > 0"
            ==> Verdict.Proved
            "diff(D/(exp(D/T) + 1), T) = (D/T)^2/cosh(D/(2*T))^2 for T > 0, D > 0"
            ==> Verdict.Refuted
            "limit(diff(T*ln(1 + g*exp(-D/T)), T), T, inf) = ln(1 + g) for T > 0, D > 0, g > 0"
            ==> Verdict.Proved
            "limit(diff(T*ln(1 + exp(-D/T)), T), T, 0) = 0 for T > 0, D > 0"
            ==> Verdict.Proved
            "integrate((D/T)^2*exp(D/T)/(1 + exp(D/T))^2/T, T, 0, inf) = ln(2) for D > 0"
            ==> Verdict.Proved
            "integrate(x*exp(x)/(1 + exp(x))^2, x, 0, inf) = ln(2)" ==> Verdict.Proved
            "x^2*exp(x)/(1 + exp(x))^2 < 0.44 for x > 0" ==> Verdict.Proved
            "x^2*exp(x)/(1 + exp(x))^2 < 0.439 for x > 0" ==> Verdict.Refuted
            "diff(T*ln(1 + exp(-D/T)), T) < ln(2) for T > 0, D > 0" ==> Verdict.Proved
            "diff(T*ln(1 + exp(-D/T)), T) > 0 for T > 0, D > 0" ==> Verdict.Proved
            "-p*ln(p) - (1 - p)*ln(1 - p) <= ln(2) for 0 < p < 1" ==> Verdict.Proved
            "-p*ln(p) - (1 - p)*ln(1 - p) > 0 for 0 < p < 1" ==> Verdict.Proved
            "p*ln(p/q) + (1 - p)*ln((1 - p)/(1 - q)) >= 0 for 0 < p < 1, 0 < q < 1"
            ==> Verdict.Proved
        ]

[<Tests>]
let boseAndFermiGases =
    testList
        "algebra Bose and Fermi gases"
        [
            "sum(n*exp(-n*(E - mu)/T), n, 0, inf)/sum(exp(-n*(E - mu)/T), n, 0, inf) = 1/(exp((E - mu)/T) - 1) \
             for T > 0, mu real, E > mu"
            ==> Verdict.Proved
            "sum(exp(-n*(E - mu)/T), n, 0, inf) = 1/(1 - exp((mu - E)/T)) for T > 0, mu real, E real, E != mu"
            ==> Verdict.Undefined
            "T*diff(1/(exp((E - mu)/T) - 1), mu) = 1/(exp((E - mu)/T) - 1)*(1 + 1/(exp((E - mu)/T) - 1)) \
             for T > 0, mu real, E > mu"
            ==> Verdict.Proved
            "1/(exp(x) + 1) = (1 - tanh(x/2))/2 for x real" ==> Verdict.Proved
            "1/(exp(x) - 1) - 2/(exp(2*x) - 1) = 1/(exp(x) + 1) for x != 0"
            ==> Verdict.Proved
            "limit(1/(exp((E - mu)/T) + 1), T, 0) = 1 for T > 0, E real, mu > E"
            ==> Verdict.Proved
            "limit(1/(exp((E - mu)/T) + 1), T, 0) = 1 for T > 0, E real, mu >= E"
            ==> Verdict.Refuted
            "integrate(1/(exp((E - mu)/T) + 1), E, 0, inf) = T*ln(1 + exp(mu/T)) for T > 0, mu real"
            ==> Verdict.Proved
            "integrate(1/(exp(E/T)/z - 1), E, 0, inf) = -T*ln(1 - z) for T > 0, 0 < z < 1"
            ==> Verdict.Proved
            "solve(T*ln(1 + exp(mu/T)) = F, mu) = T*ln(exp(F/T) - 1) for T > 0, F > 0, mu real"
            ==> Verdict.Proved
            "sum(exp(-b*w*(n + 1/2)), n, 0, inf) = 1/(2*sinh(b*w/2)) for b > 0, w > 0"
            ==> Verdict.Proved
            "x^2*exp(x)/(exp(x) - 1)^2 < 1 for x > 0" ==> Verdict.Proved
            "1/(exp(x) - 1) < 1/x for x > 0" ==> Verdict.Proved
            "-diff(ln(1 - z*exp(-b*E)), z)*z = 1/(exp(b*E)/z - 1) for b > 0, E > 0, 0 < z <= 1"
            ==> Verdict.Proved
            "integrate(E^(3/2), E, 0, F)/integrate(sqrt(E), E, 0, F) = 3*F/5 for F > 0"
            ==> Verdict.Proved
            "(1 + n)*ln(1 + n) - n*ln(n) > 0 for n > 0" ==> Verdict.Proved
        ]

[<Tests>]
let vanDerWaals =
    testList
        "algebra van der Waals"
        [
            "solve(diff(R*T/(V - b) - a/V^2, V)/diff(R*T/(V - b), V) = 0, T) = 2*a*(V - b)^2/(R*V^3) \
             for R > 0, T > 0, a > 0, b > 0, V > b"
            ==> Verdict.Proved
            "solve(diff(2*a*(V - b)^2/V^3, V) = 0, V) = 3*b for a > 0, b > 0, V > b"
            ==> Verdict.Proved
            "subs(diff(8*t/(3*v - 1) - 3/v^2, v, 3), v, 1) = -81*t + 72 for t > 0, v > 1/3"
            ==> Verdict.Proved
            "diff(8*t/(3*v - 1) - 3/v^2, v) < 0 for t > 1, v > 1/3" ==> Verdict.Proved
            "diff(8*t/(3*v - 1) - 3/v^2, v) < 0 for t >= 1, v > 1/3" ==> Verdict.Refuted
            "integrate(R*T/(V - b) - a/V^2, V, u, w) = R*T*ln((w - b)/(u - b)) + a/w - a/u \
             for R > 0, T > 0, a > 0, b > 0, u > b, w > b"
            ==> Verdict.Proved
            "series(n*T/(1 - n*b) - a*n^2, n, 0, 3) = n*T + (b*T - a)*n^2 + T*b^2*n^3 for n > 0, T > 0, a > 0, b > 0"
            ==> Verdict.Proved
            "P*V^g = P0*V0^g for P0 > 0, V0 > 0, V > 0, g > 1, P real, P = P0*(V0/V)^g"
            ==> Verdict.Proved
        ]

[<Tests>]
let landauTheory =
    testList
        "algebra Landau theory"
        [
            "solve(diff(a*(T - Tc)*m^2 + b*m^4, m) = 0, m) = sqrt(a*(Tc - T)/(2*b)) \
             for m > 0, a > 0, b > 0, 0 < T < Tc"
            ==> Verdict.Proved
            "solve(diff(a*(T - Tc)*m^2 + b*m^4, m) = 0, m) = sqrt(a*(Tc - T)/(2*b)) \
             for m > 0, a > 0, b > 0, T > 0, Tc > 0"
            ==> Verdict.Undefined
            "r*m^2 + u*m^4 >= -r^2/(4*u) for r real, u > 0, m real" ==> Verdict.Proved
            "solve(diff(r*m^2/2 - u*m^4/4 + v*m^6/6, m) = 0, m, m^2 > u/(2*v)) \
             = sqrt((u + sqrt(u^2 - 4*r*v))/(2*v)) for m > 0, u > 0, v > 0, r < u^2/(4*v)"
            ==> Verdict.Proved
            "solve(h = 4*b*m^3, m) = (h/(4*b))^(1/3) for m real, h > 0, b > 0"
            ==> Verdict.Proved
            "series(-ln(cosh(K*m)) + K*m^2/2, m, 0, 4) = K*(1 - K)*m^2/2 + K^4*m^4/12 for K > 0, m real"
            ==> Verdict.Proved
            "diff(m0*tanh(x/w), x, 2) = 2/w^2*m0*tanh(x/w)*(tanh(x/w)^2 - 1) for x real, w > 0, m0 real"
            ==> Verdict.Proved
            "integrate(diff(tanh(x), x)^2, x, -inf, inf) = 4/3" ==> Verdict.Proved
            "tanh(K*m) < m for 0 < K <= 1, m > 0" ==> Verdict.Proved
            "diff((1 + m)/2*ln((1 + m)/2) + (1 - m)/2*ln((1 - m)/2), m) = atanh(m) for -1 < m < 1"
            ==> Verdict.Proved
        ]

[<Tests>]
let betheLattice =
    testList
        "algebra Bethe lattice"
        [
            "solve((q - 1)*tanh(K) = 1, K) = ln(q/(q - 2))/2 for K > 0, q > 2"
            ==> Verdict.Proved
            "subs(diff(atanh(tanh(K)*tanh(h)), h), h, 0) = tanh(K) for K real, h real"
            ==> Verdict.Proved
            "atanh(tanh(K)*tanh(h)) = ln(cosh(K + h)/cosh(K - h))/2 for K real, h real"
            ==> Verdict.Proved
            "solve(Q = 1 - p + p*Q^2, Q) = (1 - p)/p for Q < 1, 1/2 < p <= 1"
            ==> Verdict.Proved
            "1 + sum(z*(z - 1)^(k - 1), k, 1, n) = (z*(z - 1)^n - 2)/(z - 2) for z integer, z > 2, n integer, n >= 0"
            ==> Verdict.Proved
            "1 + sum(z*(z - 1)^(k - 1)*p^k, k, 1, inf) = (1 + p)/(1 - (z - 1)*p) for z > 2, 0 < p < 1/(z - 1)"
            ==> Verdict.Proved
            "solve(G = 1/(E - k*G), G, G < 1/sqrt(k)) = (E - sqrt(E^2 - 4*k))/(2*k) for k > 0, E > 2*sqrt(k), G real"
            ==> Verdict.Proved
        ]

[<Tests>]
let langevinAndBrillouin =
    testList
        "algebra Langevin and Brillouin"
        [
            "integrate(u*exp(x*u), u, -1, 1)/integrate(exp(x*u), u, -1, 1) = 1/tanh(x) - 1/x for x != 0"
            ==> Verdict.Proved
            "series(1/tanh(x) - 1/x, x, 0, 5) = x/3 - x^3/45 + 2*x^5/945 for x real"
            ==> Verdict.Proved
            "0 < 1/tanh(x) - 1/x < 1 for x > 0" ==> Verdict.Proved
            "1/tanh(x) - 1/x < x/3 for x > 0" ==> Verdict.Proved
            "diff(1/tanh(x) - 1/x, x) > 0 for x != 0" ==> Verdict.Proved
            "sum(exp(m*x), m, -J, J) = sinh((J + 1/2)*x)/sinh(x/2) for x != 0, J integer, J >= 0"
            ==> Verdict.Proved
            "limit(((2*J + 1)/(2*J)/tanh((2*J + 1)*x/(2*J)) - 1/(2*J)/tanh(x/(2*J)))/x, x, 0) = (J + 1)/(3*J) \
             for J > 0, x real"
            ==> Verdict.Proved
            "limit((2*J + 1)/(2*J)/tanh((2*J + 1)*x/(2*J)) - 1/(2*J)/tanh(x/(2*J)), J, inf) = 1/tanh(x) - 1/x \
             for J > 0, x > 0"
            ==> Verdict.Proved
            "limit((2*J + 1)/(2*J)/tanh((2*J + 1)*x/(2*J)) - 1/(2*J)/tanh(x/(2*J)), x, inf) = 1 for J > 0, x > 0"
            ==> Verdict.Proved
            "subs((2*J + 1)/(2*J)/tanh((2*J + 1)*x/(2*J)) - 1/(2*J)/tanh(x/(2*J)), J, 1/2) = tanh(x) for J > 0, x > 0"
            ==> Verdict.Proved
            "diff(ln(sinh((2*J + 1)*x/(2*J))/sinh(x/(2*J))), x) \
             = (2*J + 1)/(2*J)/tanh((2*J + 1)*x/(2*J)) - 1/(2*J)/tanh(x/(2*J)) for J > 0, x != 0"
            ==> Verdict.Proved
        ]
