#!/usr/bin/python3
"""Has SymPy evaluate every built-in claim again, at high precision and at points of its own choosing.

Usage: /usr/bin/python3 .ci/second-opinion.py COMMAND...    where COMMAND runs spinice

A claim must hold at every point and an erratum must fail at one. No verdict of spinice is consulted.
"""
import itertools
import pathlib
import random
import subprocess
import sys

import mpmath
import sympy as sp

DIGITS = 50
TOLERANCE = sp.Rational(1, 10**35)
POINTS = 3
TRIES = 20000

# Each of these is wrong in a way of its own, and the script fails unless it notices.
PLANTED = """
assume x > 0
claim tiny: sqrt(x^2 + 10^(-30)) = x
claim slope: diff(solve(w^2 = x, w), x) = -1/(2*sqrt(x)) for w > 0
claim side: limit(abs(x)/x, x, 0) = -1
claim order: ln(1 + x) > x
claim rounding: pi ~ 3.15
erratum true: (x + 1)^2 = x^2 + 2*x + 1
"""


def number(expr):
    """The real value of a constant. An exact zero comes back as a number below the tolerance."""
    real, imaginary = sp.N(expr, DIGITS, maxn=8 * DIGITS).as_real_imag()
    if not real.is_comparable or not abs(imaginary) < TOLERANCE:
        raise ArithmeticError(f"{str(expr)[:80]} is no real number")
    return real


def holds(relation, point):
    if relation in (sp.true, sp.false):
        return bool(relation)
    if isinstance(relation, sp.And):
        return all(holds(part, point) for part in relation.args)
    if isinstance(relation, sp.Contains):
        return bool(carry_out(relation.args[0], point).is_integer)
    left, right = (number(carry_out(side, point)) for side in relation.args)
    is_infinite = left.is_infinite or right.is_infinite
    is_equal = left == right if is_infinite else abs(left - right) <= TOLERANCE * max(1, abs(left))
    return bool(relation.func(0, 0) if is_equal else relation.func(left, right))


def limit(body, variable, target, side):
    """SymPy takes minutes over nested roots of exponentials, but those settle so fast that a far value will do."""
    if target.is_infinite and body.free_symbols == {variable} and body.has(sp.exp):
        function = sp.lambdify(variable, body, "mpmath")
        with mpmath.workdps(3000):
            near, far = (sp.sympify(function(mpmath.mpf(size if target > 0 else -size))) for size in (200, 400))
        if abs(near - far) < TOLERANCE**2 * abs(far):
            return sp.N(far, 2 * DIGITS)
    return sp.limit(body, variable, target, side)


def roots_of(equation, unknown):
    """SymPy would turn an equation between two powers into a polynomial of high degree, so their logarithms meet."""
    terms = sp.Add.make_args(equation)
    if len(terms) == 2 and not equation.is_rational_function(unknown) and not equation.has(sp.log):
        first, second = terms if terms[1].could_extract_minus_sign() else terms[::-1]
        return sp.solve(sp.expand_log(sp.log(first) - sp.log(-second), force=True), unknown)
    return sp.solve(equation, unknown)


def allowed_root(expr, point, varying):
    equation, unknown, condition = expr.args
    allowed = []
    equation = carry_out(equation, point, varying | {unknown})
    is_positive = sp.Gt(unknown, 0, evaluate=False) in sp.And.make_args(condition)
    sought = sp.Dummy(positive=True) if is_positive else unknown
    for root in roots_of(equation.subs(unknown, sought), sought):
        try:
            number(root.subs(point))
            if holds(condition, {**point, unknown: root.subs(point)}):
                allowed.append(root)
        except ArithmeticError:
            continue
    if len(allowed) != 1:
        raise ArithmeticError(f"{len(allowed)} roots are allowed")
    return allowed[0]


def carry_out(expr, point, varying=frozenset()):
    """The expression with its calculus done, and each symbol that is not varying set to its value at the point."""
    def outer(part):
        return carry_out(part, point, varying)

    def along(body, variable):
        return carry_out(body, {variable: sp.S.One, **point}, varying | {variable})

    def settled(result, variable):
        return result if variable in varying else result.subs(variable, point[variable])

    if expr.is_Atom:
        return expr if expr in varying else point.get(expr, expr)
    if isinstance(expr, sp.Derivative):
        body = carry_out(expr.expr, point, varying | set(expr.variables))
        return sp.diff(body, *expr.variable_count).subs({x: point[x] for x in set(expr.variables) - varying})
    if type(expr).__name__ == "At":
        body, variable, value = expr.args[0], expr.args[1], outer(expr.args[2])
        moved = {**point, variable: value.subs(point)}
        if value.free_symbols:
            return carry_out(body, moved, varying | {variable}).subs(variable, value)
        return carry_out(body, moved, varying - {variable})
    if isinstance(expr, sp.Limit):
        body, variable, target, side = expr.args
        return limit(along(body, variable), variable, outer(target), side)
    if isinstance(expr, (sp.Sum, sp.Integral)):
        *inner, (variable, first, last) = expr.limits
        body = along(expr.func(expr.function, *inner) if inner else expr.function, variable)
        return expr.func(body, (variable, outer(first), outer(last))).doit()
    if type(expr).__name__ == "Series":
        body, variable, centre, order = expr.args
        return settled(expr.func(along(body, variable), variable, outer(centre), order).doit(), variable)
    if type(expr).__name__ == "Root":
        return allowed_root(expr, point, varying)
    return expr.func(*map(outer, expr.args))


def candidate(claim, chance):
    """Random exact values, with each assumed equation solved for one of its variables."""
    point = {}
    for variable in claim["variables"]:
        is_whole = variable in claim["integers"]
        size = chance.randint(0, 6) if is_whole else sp.Rational(chance.randint(1, 40), chance.choice([7, 13, 97]))
        point[variable] = sp.S(size if variable.is_positive or chance.random() < 0.7 else -size)
    for equation in (each for each in claim["assumptions"] if isinstance(each, sp.Eq) and each.free_symbols):
        variable = min(equation.lhs.free_symbols or equation.free_symbols, key=str)
        roots = sp.solve(carry_out(equation.lhs - equation.rhs, point, {variable}), variable)
        point[variable] = chance.choice(roots or [point[variable]])
    return point


def allowed_points(claim):
    chance = random.Random(claim["name"])
    for _ in range(TRIES if claim["variables"] else 1):
        point = candidate(claim, chance)
        try:
            if all(holds(assumption, point) for assumption in claim["assumptions"]):
                yield point
        except ArithmeticError:
            continue


def objection(claim):
    """Why SymPy disagrees with what is expected of the claim; None if it agrees."""
    is_erratum = claim["expected"] == "refuted"
    tried = 0
    for point in itertools.islice(allowed_points(claim), 10 * POINTS if is_erratum else POINTS):
        tried += 1
        if not all(holds(relation, point) for relation in claim["relations"]):
            return None if is_erratum else f"it fails at {point}"
    if tried == 0:
        raise ArithmeticError("no point meets the assumptions")
    return f"it holds at all {tried} points" if is_erratum else None


def exported_claims(command, name, text=""):
    source = subprocess.run(
        [*command, "export", name, "--to", "sympy"], input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    module = {"__name__": "exported"}
    exec(source.stdout, module)
    return module["claims"]


def failure(claim, is_planted):
    try:
        found = objection(claim)
    except (ArithmeticError, NotImplementedError, TypeError, ValueError) as error:
        return f"SymPy cannot evaluate it: {error}"
    if is_planted:
        return None if found else "a planted mistake went unnoticed"
    return found


def main(command):
    names = sorted(path.stem for path in (pathlib.Path(__file__).resolve().parents[1] / "derivations").glob("*.md"))
    if not command or not names:
        sys.exit(__doc__)
    passed = failed = 0
    for name in ["-", *names]:
        for claim in exported_claims(command, name, PLANTED if name == "-" else ""):
            reason = failure(claim, is_planted=name == "-")
            passed, failed = passed + (not reason), failed + bool(reason)
            if reason:
                print(f"FAILED {name}:{claim['line']} {claim['name']}: {reason}", flush=True)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
