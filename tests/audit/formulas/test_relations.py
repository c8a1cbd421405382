"""The true formulas here are identities of elementary calculus."""

import math

import pytest
from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula


def wave(draw):
    L, k = draw.uniform(2, 3), draw.uniform(1.1, 2)
    a = draw.uniform(0, L)
    return {
        "L": L,
        "k": k,
        "a": a,
        "x": draw.uniform(0, L),
        "λ": k * k,
        "breakpoints": [a],
        "w": lambda x: mp.sin(mp.pi * x / L),
        "ramp": lambda x: max(x - a, 0),
        "noise": mp.sin(mp.pi),
        "tiny": k * mp.mpf("1e-60"),
        "z": mp.expj(k),
    }


def tables(draw):
    x = draw.uniform(1.1, 2)
    return {
        "n": draw.integer(1, 12),
        "i": draw.integer(0, 1),
        "x": x,
        "squares": [n * n if n != 11 else 112 for n in range(13)],
        "A": mp.matrix([[x, 1], [1, x]]),
        "B": {(0, 0): x, (1, 1): x},
        "C": [[x, 1], [1, x]],
        "powers": [lambda x, n=n: x**n for n in range(13)],
    }


WAVE, TABLES = Premises(wave), Premises(tables)


@pytest.mark.parametrize(
    "formula",
    [
        "lambda = k^2",
        "w(0) = w(L) = 0",
        "noise = 0",
        "d(w, x, 4) - (pi/L)^4*w = 0",
        "d(d(x*w, x), x) = 2*d(w, x) + x*d(w, x, 2)",
        "at(d(w, x, 2), x, L) = 0",
        "at(d(exp(k*x), x, 12), x, 0) = k^12",
        "integral(w, x, L, 0) = -2*L/pi",
        "integral(cos(40*t), t, 0, x) = sin(40*x)/40",
        "integral(sqrt(t), t, 0, x) = 2/3*x^1.5",
        "integral(H(t - a), t, 0, x) = ramp",
        "d(integral(w(t), t, 0, x), x) = w",
        "H(x - a)*sqrt(x - a)^2 = ramp",
        "(1e9 + k) - 1e9 = k",
        "cosh(1000*k)^2/cosh(1000*k) = cosh(1000*k)",
        "0.1*k + 0.2*k = 0.3*k",
        "z = cos(k) + sqrt(-1)*sin(k)",
        "0 < x < L",
    ],
)
def test_true_formulas_hold(formula):
    assert check_formula(formula, WAVE).verdict == "match"


@pytest.mark.parametrize(
    "formula",
    [
        "sum(j, j, 1, n) = n*(n + 1)/2",
        "sum(j, j, n + 1, n) = 0",
        "A[i, i] = B[i, i] = C[i, i] = x",
        "d(powers[n], x) = n*powers[n - 1]",
    ],
)
def test_true_formulas_with_indices_hold(formula):
    assert check_formula(formula, TABLES).verdict == "match"


@pytest.mark.parametrize(
    "formula",
    [
        "lambda = k^2 + 1e-20*x",
        "tiny = 0",
        "tiny = k*1e-61",
        "w(0) = w(L/2) = 0",
        "ramp = x - a",
        "lambda = sqrt(-k^4)",
        "x < a",
        "k < k*1",
    ],
)
def test_false_formulas_fail(formula):
    assert check_formula(formula, WAVE).verdict == "mismatch"


def test_one_wrong_entry_of_twelve_is_found():
    check = check_formula("squares[n] = n^2", TABLES)
    assert (check.witness.point, check.witness.left, check.witness.right) == (
        {"n": "11"},
        "112",
        "121",
    )


def test_the_witness_can_be_verified_from_its_text():
    witness = check_formula("w = cos(pi*x/L)", WAVE, row="part").witness
    assert set(witness.point) == {"L", "x"}
    angle = math.pi * float(witness.point["x"]) / float(witness.point["L"])
    assert float(witness.left) == pytest.approx(math.sin(angle), rel=1e-9)
    assert float(witness.right) == pytest.approx(math.cos(angle), rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("x = 1/(x - x)", "division by zero"),
        ("x = 1/sin(pi)", "division by zero"),
        ("x = log(0)", "no finite value"),
        ("x = squares[-n]", "does not exist"),
        ("x = A[2, 2]", "does not exist"),
        ("x = squares[x]", "not a whole number"),
    ],
)
def test_a_formula_without_a_value_is_a_mismatch(formula, reason):
    check = check_formula(formula, TABLES)
    assert check.verdict == "mismatch"
    assert reason in check.witness.right


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("x = squares[N]", "column 13 .*unknown symbol N; did you mean n"),
        ("x = sine(n)", "unknown function sine; did you mean sin"),
        ("x = n(x + 1)", r"write n\*\(\.\.\.\)"),
        ("x = n[x + 1]", r"write n\*\[\.\.\.\]"),
        ("x = B", "is a list"),
        ("x = sin(x, n)", r"2 arguments here; write sin\(x\)"),
        ("x = sum(j, 2, 1, n)", "must be a variable"),
        ("x = sum(j, j, 1, j)", "unknown symbol j"),
        ("x = (n < 2)", "comparison cannot stand inside"),
        ("x + 1", "one equation"),
        ("x*n = (x * n)", "checks nothing"),
        ("x = cases(1, n, 2)", "a condition must follow"),
        ("x = J(1, 2, 3)", r"write J\(nu, x\)"),
        ("x = B(1, 2)", r"write B\*\(\.\.\.\)"),
        ("x = integral(t, t)", "unknown symbol t"),
    ],
)
def test_bad_formulas_are_refused(formula, message):
    with pytest.raises(InputError, match=message):
        check_formula(formula, TABLES)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("x = 9^9^9^9", "exponent exceeds"),
        ("x = ((9^999)^999)^999", "overflows"),
        ("x = exp(exp(exp(9)))", "argument of exp"),
        ("x = squares", "is a list"),
        ("x = A", "stands where a number must"),
        ("x = sum(j, j, 1, 1e9)", "more than 1000 terms"),
        ("x = sum(sum(sum((j + 1)^2, j, 1, 900), k, 1, 900), m, 1, 900)", "steps"),
        ("x = d(d(x, x, 7), x, 7)", "up to order 12"),
    ],
)
def test_what_we_cannot_evaluate_is_unchecked(formula, reason):
    check = check_formula(formula, TABLES)
    assert check.verdict == "unchecked"
    assert reason in check.note


def test_floats_lower_the_accuracy_and_say_so():
    def floats(draw):
        x = float(draw.uniform(1.1, 2))
        return {"x": x, "y": math.exp(x) / 3, "f": lambda x: math.exp(x)}

    check = check_formula("y = exp(x)/3", Premises(floats))
    assert (check.verdict, "floats" in check.note) == ("match", True)
    assert check_formula("y = exp(x)/4", Premises(floats)).suggestion == "y = exp(x)/3"
    with pytest.raises(InputError, match="f returns a float"):
        check_formula("d(f, x) = f", Premises(floats))


def test_faulty_premises():
    with pytest.raises(KeyError):
        check_formula("a = b", Premises(lambda draw: {}["missing"]))
    with pytest.raises(InputError, match="must return a dict"):
        check_formula("a = b", Premises(lambda draw: None))
    with pytest.raises(InputError, match="function of t, for which the premises give no value"):
        check_formula("f = 1", Premises(lambda draw: {"f": lambda t: t}))
    with pytest.raises(InputError, match="names no coordinates"):
        check_formula("f(1) = 1", Premises(lambda draw: {"f": max}))
    with pytest.raises(InputError, match="must be a number here, not a str"):
        check_formula("a = 1", Premises(lambda draw: {"a": "1"}))


def test_a_stated_correction_is_verified_and_used_last():
    stated = check_formula("w = k", WAVE, correction="w = sin(pi*x/L)")
    assert (stated.repair, stated.suggestion) == ("stated", "w = sin(pi*x/L)")
    found = check_formula("lambda = k^3", WAVE, correction="lambda = k*k")
    assert (found.repair, found.suggestion) == ("found", "lambda = k^2")
    other = check_formula("lambda = k^3", WAVE, correction="lambda*k = k^3*1")
    assert (other.repair, other.suggestion) == ("stated", "lambda*k = k^3*1")
    with pytest.raises(InputError, match="stated correction does not hold"):
        check_formula("w = k", WAVE, correction="w = sin(x)")


def test_a_result_does_not_depend_on_earlier_checks():
    formula = "integral(H(t - a), t, 0, x) = ramp*k"
    check_formula("integral(H(t - a), t, 0, x) = ramp", WAVE)
    assert check_formula(formula, WAVE) == check_formula(formula, Premises(wave))
