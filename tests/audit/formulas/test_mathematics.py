"""Special functions, infinite processes and loose relations. Keys name equations of the DLMF."""

# ruff: noqa: E501

import pytest
from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.functions import FUNCTIONS, MATRIX_FUNCTIONS, SIMILAR
from corrigenda.audit.formulas.point import DIGITS, Point
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.trial import trial
from corrigenda.audit.formulas.verdict import judge


def generic(draw):
    x, a = draw.uniform(0.1, 0.9), draw.uniform(1.1, 3)
    z, w = (mp.mpc(draw.uniform(-2, 2), draw.uniform(-2, 2)) for _ in range(2))
    return {"x": x, "a": a, "z": z, "w": w, "A": [[a, x], [1, 2]], "p": [x, a, 1]}


GENERIC = Premises(generic)

TRUE = {
    "4.2.19": "exp(z) = sum(z^j/factorial(j), j, 0, inf)",
    "4.2.24": "e^(x + i*a) = e^x*cos(a) + i*e^x*sin(a)",
    "4.4.13": "limit(x^(-a)*ln(x), x, inf) = 0",
    "4.4.17": "limit((1 + z/n)^n, n, inf) = e^z",
    "4.6.1": "ln(2) = sum((-1)^(j + 1)/j, j, 1, inf)",
    "4.10.2": "integral(ln(x), x) = x*ln(x) - x + C",
    "4.10.5": "integral(ln(t)/(1 - t), t, 0, 1) = -pi^2/6",
    "4.10.2, between limits": "integral(ln(t), t, 0, a) = at(t*ln(t) - t, t, 0, a)",
    "4.17.3": "limit((1 - cos(x))/x^2, x, 0) = 1/2",
    "4.17.1": "at(sin(x)/x, x, 0) = 1",
    "4.19.3": "tan(x) = x + x^3/3 + 2/15*x^5 + O(x^7)",
    "4.21.3": "cos(x ± a) = cos(x)*cos(a) ∓ sin(x)*sin(a)",
    "4.22.1": "sin(a) = a*prod(1 - a^2/(j^2*pi^2), j, 1, inf)",
    "4.22.4": "csc(x)^2 = sum(1/(x - j*pi)^2, j, -inf, inf)",
    "4.26.12": "integral(sin(a*t)/t, t, 0, inf) = cases(-pi/2, a < 0, pi/2)",
    "4.37.16": "arsinh(a) = log(sqrt(a^2 + 1) + a, e)",
    "5.2.1": "Gamma(x) = integral(e^(-t)*t^(x - 1), t, 0, inf)",
    "5.2.3": "limit(sum(1/j, j, 1, n) - ln(n), n, inf) = euler_gamma",
    "5.4.6": "gamma(1/2) = sqrt(pi) ≈ 1.7724538509",
    "5.11.3": "Gamma(a) = e^(-a)*a^a*sqrt(2*pi/a)*(1 + O(1/a))",
    "5.12.1": "B(x, a) = integral(t^(x - 1)*(1 - t)^(a - 1), t, 0, 1)",
    "7.2.1": "erf(a) = 2/sqrt(pi)*integral(e^(-t^2), t, 0, a)",
    "10.5.2": "J(x + 1, a)*Y(x, a) - J(x, a)*Y(x + 1, a) = 2/(pi*a)",
    "14.6.1": "P(3, 1, x) = -sqrt(1 - x^2)*d(P(3, x), x)",
    "19.2.4": "F(a, x) = ellipf(a, x^2) = integral(1/sqrt(1 - x^2*sin(t)^2), t, 0, a)",
    "25.2.1": "zeta(a) = sum(1/j^a, j, 1, inf)",
    "a sawtooth's Fourier series": "sum(sin(j*a)/j, j, 1, inf) = (pi - a)/2",
    "two triangles": "integral(abs(t - x), t, 0, 1) = (x^2 + (1 - x)^2)/2",
    "a one-sided limit": "limit_below(abs(x)/x, x, 0) = -1",
    "a jump hit exactly": "floor(log(1000, 10)) = max(3, x)",
    "Cayley and Hamilton": "A^2 - trace(A)*A + det(A)*identity(2) = 0",
    "Cramer": "inverse(A) = transpose(matrix(row(2, -1), row(-x, a)))/(2*a - x)",
    "a normal": "dot(p, cross(p, vector(1, 2, 3))) = 0",
}


@pytest.mark.parametrize("source", TRUE)
def test_true_formulas_hold(source):
    assert trial(parse(TRUE[source]), GENERIC, 0).holds


@pytest.mark.parametrize(
    ("printed", "true", "cause"),
    [
        ("integral(1/(1 + t^2), t, 0, inf) = 1/2", "integral(1/(1 + t^2), t, 0, inf) = pi/2", "missing-factor"),
        ("erf(a) = integral(e^(-t^2), t, 0, a)", "erf(a) = 2/sqrt(pi)*integral(e^(-t^2), t, 0, a)", "missing-factor"),
        ("integral(sqrt(a^2 - t^2), t, 0, a) = a^2/4", "integral(sqrt(a^2 - t^2), t, 0, a) = pi*a^2/4", "missing-factor"),
        ("sum(x^j/factorial(j), j, 1, inf) = exp(x)", "sum(x^j/factorial(j), j, 0, inf) = exp(x)", "limit"),
        ("integral(exp(-a*t), t, 0, 1) = 1/a", "integral(exp(-a*t), t, 0, inf) = 1/a", "limit"),
        ("sin(z) = (e^(i*z) + e^(-i*z))/(2*i)", "sin(z) = (e^(i*z) - e^(-i*z))/(2*i)", "sign"),
        ("cos(x ± a) = cos(x)*cos(a) ± sin(x)*sin(a)", "cos(x ± a) = cos(x)*cos(a) ∓ sin(x)*sin(a)", "sign"),
        ("integral(tan(x), x) = ln(cos(x))", "integral(tan(x), x) = -ln(cos(x))", "sign"),
        ("tan(x) = x + x^3/6 + O(x^5)", "tan(x) = x + x^3/3 + O(x^5)", "constant"),
        ("gamma(1/2) = sqrt(pi) ≈ 1.7752", "gamma(1/2) = sqrt(pi) ≈ 1.7725", "constant"),
        ("d(erfc(a), a) = -2/sqrt(pi)*exp(a^2)", "d(erfc(a), a) = -2/sqrt(pi)*exp(-a^2)", "sign"),
        ("sqrt(2/(pi*a))*sin(a) = I(0.5, a)", "sqrt(2/(pi*a))*sin(a) = J(0.5, a)", "function"),
        ("A*vector(1, 1) = vector(a - x, 3)", "A*vector(1, 1) = vector(a + x, 3)", "sign"),
    ],
)  # fmt: skip
def test_slips_are_found_and_undone(printed, true, cause):
    check = check_formula(printed, GENERIC)
    assert (check.verdict, check.suggestion, check.cause) == ("mismatch", true, cause)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("K(x) = pi/2*hyp2f1(1/2, 1/2, 1, x)", "take the parameter"),
        ("(-a^3)^(1/3) = -a", "odd roots"),
        ("artanh(a) = ln((a + 1)/(a - 1))/2 + pi*i/2", "other side"),
        ("ln(z*w) = ln(z) + ln(w)", "another branch"),
        ("sum(1/j, j, 1, inf) = 7", "diverges"),
        ("sum((-1)^j, j, 0, inf) = 1/2", "diverges"),
        ("sum(2^j, j, 0, inf) = -1", "diverges"),
        ("integral(sin(t), t, 0, inf) = 1", "diverges"),
        ("integral(1/t, t, -1, 1) = 0", "does not converge"),
        ("limit(abs(x)/x, x, 0) = 1", "from above and from below differ"),
        ("limit((-1)^n, n, inf) = 1", "not settle"),
        ("J(0, a) = sqrt(2/(pi*a))*cos(a + pi/4) + O(a^(-3/2))", "cannot be told"),
        ("sin(x) ≈ x", "no printed digits"),
        ("sin(3*x) ≈ 3.0*x", "different functions"),
        ("pi = 3.1 ± 0.1", "tolerance"),
        ("x*integral(1/x, x) = x*ln(x)", "only as a term"),
        ("1/gamma(0) = 0", "no finite value"),
        ("1/(cosh(100*a)^2 - sinh(100*a)^2) = 1", "digits cancel"),
        ("at(d(x*abs(x), x), x, 0) = 0", "two methods"),
        ("A*p = p", "cannot multiply"),
    ],
)
def test_doubt_is_no_accusation(formula, reason):
    judgement = judge(parse(formula), GENERIC)
    assert judgement.verdict == "unchecked"
    assert reason in judgement.reason


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("integral(e^t, t, -inf, 0) = limit(integral(e^t, t, b, 0), b, -inf)", "match"),
        ("at(integral(exp(-t), t, 0, b), b, inf) = 1", "match"),
        ("limit(integral(exp(-t), t, 0, b), b, inf) = 2", "mismatch"),
        ("limit(integral(1/t, t, n, 2*n), n, inf) = ln(2)", "match"),
        ("limit(limit((s - t)/(s + t), t, 0), s, 0) = 1", "match"),
        ("limit_below(limit(t^n, n, inf), t, 1) = 0", "match"),
        # True, but the peak slips between the samples.
        ("limit(integral(n*t^n, t, 0, 1), n, inf) = 1", "unchecked"),
        ("limit(sum(exp(-n)*n^k/factorial(k), k, 0, inf), n, inf) = 1", "unchecked"),
        ("sum(exp(-2000)*2000^k/factorial(k), k, 0, inf) = 1", "unchecked"),
        ("integral(exp(-t), t, 0, 10^30) = 1", "unchecked"),
        ("integral(1 + exp(-t^2), t, -1000, 3000) = 4000 + sqrt(pi)", "match"),
    ],
)
def test_nested_operators_and_far_ends(formula, verdict):
    assert judge(parse(formula), GENERIC).verdict == verdict


def test_a_peak_that_the_first_rule_misses_is_found_by_the_second():
    formula = parse("integral(1 + exp(-1e9*(t - 0.3)^2), t, 0, 1) = 1 + sqrt(pi/1e9)")
    assert not trial(formula, GENERIC, 0).holds
    assert judge(formula, GENERIC).verdict == "match"


@pytest.mark.parametrize(
    ("formula", "verdict"),
    [
        ("pi ≈ 3.142", "match"),
        ("pi ≈ 3.141", "match"),
        ("pi ≈ 3.143", "mismatch"),
        ("3.140 ≈ pi", "mismatch"),
        ("e^10 ≈ 22000", "match"),
        ("e^10 ≈ 2.3*10^4", "mismatch"),
        ("sqrt(2)*x ≈ 1.41*x", "match"),
        ("sin(x) = x + O(x^4)", "mismatch"),
        ("(a + 1)^2 = a^2 + O(a)", "match"),
        ("ln(a) = a - 1 + O((a - 1)^2, a, 1)", "match"),
        ("x = ±sqrt(x^2)", "match"),
    ],
)
def test_loose_relations(formula, verdict):
    assert judge(parse(formula), GENERIC).verdict == verdict


def test_the_users_names_win():
    def own(draw):
        x = draw.uniform(1.1, 2)
        return {"x": x, "e": 2 * x, "i": 3, "beta": x, "gamma": lambda x: x**2, "O": lambda x: x}

    premises = Premises(own)
    assert check_formula("e^i*gamma(beta) = 8*O(x)^5", premises).verdict == "match"
    assert check_formula("Gamma(i) = log(9, i)", premises).verdict == "match"
    with pytest.raises(InputError, match=r"write beta\*"):
        check_formula("beta(x, 1) = 1/x", premises)


def test_a_mismatch_says_how_e_was_read():
    assert "e is read as Euler's number" in check_formula("e = x*a + 7", GENERIC).note


def test_every_function_of_the_table_has_a_value():
    assert {name for group in SIMILAR for name in group} <= {name for name, _ in FUNCTIONS}
    for (name, count), function in FUNCTIONS.items():
        if function.exact not in MATRIX_FUNCTIONS:
            whole = name in ("gcd", "bernoulli", "polygamma") or (function.lowered, count) == (2, 3)
            arguments = ["2", "1", "0.4"] if whole else ["0.2", "0.3", "0.4", "0.1"]
            call = parse(f"{name}({', '.join(arguments[:count])})")
            with mp.workdps(DIGITS):
                assert mp.isfinite(Evaluator(Point({})).value(call, {})[0]), name
