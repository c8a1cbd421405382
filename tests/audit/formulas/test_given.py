"""Expected values are textbook results: the uniformly loaded beam, the oscillator, and so on."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.given.derivation import Effort, check_given
from corrigenda.audit.formulas.given.links import Given
from corrigenda.audit.formulas.symbols import Symbol
from corrigenda.audit.formulas.syntax import parse

W = "w = q*x*(L^3 - 2*L*x^2 + x^3)/(24*E*I)"
M = "M = -E*I*d(w, x, 2)"
BEAM = "E*I*d(w, x, 4) = q"
ENDS = "w(0) = w(L) = M(0) = M(L) = 0"
GENERAL = "w = q*x^4/(24*E*I) + A_1*x^3 + A_2*x^2 + A_3*x + A_4"
SPRING = "m*d(y, t, 2) + k*y = 0"
QUADRATIC = "a*x^2 + b*x + c = 0"


def numbered(givens, first=1):
    return [Given(f"({k})", parse(text)) for k, text in enumerate(givens, first)]


def check(printed, givens=(), symbols=None, **more):
    return check_given(printed, numbered(givens), symbols or {}, **more)


def between(low, high, **more):
    return Symbol(range=(parse(low), parse(high)), **more)


@pytest.mark.parametrize(
    ("printed", "givens", "words"),
    [
        ("M = q*x*(L - x)/2", [W, M], "Follows from (1) and (2)."),
        ("M(L/2) = q*L^2/8", [M, W], "Follows"),
        (BEAM, [W], "Follows from (1)."),
        (ENDS, [W, M], "Follows"),
        (W, [BEAM, ENDS, M], "Satisfies (1) and (2)."),
        (W, [BEAM], "other solutions do too"),
        (GENERAL, [BEAM], "Satisfies (1)."),
        (W, [GENERAL, ENDS, M], "Follows"),
        ("w = 5*q*L^4/(384*E*I)", [W, "x = L/2"], "Follows"),
        ("M = q*L^2/8", [W, M, "2*x = L"], "Follows"),
        (BEAM, [M, "d(M, x) - Q = 0", "d(Q, x) + q = 0"], "Follows"),
        ("d(w, x, 5) = 0", [BEAM], "Follows"),
        ("d(m*d(y, t)^2/2 + k*y^2/2, t) = 0", [SPRING], "Follows"),
        ("y = A*sin(omega*t) + B*cos(omega*t)", [SPRING, "omega^2 = k/m"], "Satisfies"),
        ("u = f(x - c*t)", ["d(u, t, 2) = c^2*d(u, x, 2)"], "Satisfies"),
        ("delta = P*L^3/(3*E*I)", ["U = integral((P*x)^2/(2*E*I), x, 0, L)", "delta = d(U, P)"],
         "Follows"),
        ("x = (-b - sqrt(b^2 - 4*a*c))/(2*a)", [QUADRATIC], "Satisfies"),
        ("x = (-b ± sqrt(b^2 - 4*a*c))/(2*a)", [QUADRATIC], ""),
        ("x = 3", ["x^2 - 5*x + 6 = 0"], "Satisfies"),
        ("x*y = 2", ["x + y = 3", "x - y = 1"], "Follows"),
        ("f = u*v/(u + v)", ["1/f = 1/u + 1/v"], "Follows"),
        ("K = E/(3*(1 - 2*nu))", ["E = 2*G*(1 + nu)", "3*K*(1 - 2*nu) = 2*G*(1 + nu)"], ""),
        ("P = 20.19*E*I/L^2", ["tan(k) = k", "P = k^2*E*I/L^2"], "printed digits"),
        ("P = 2.47*E*I/L^2", ["P = pi^2*E*I/(4*L^2)"], "printed digits"),
        ("d(f(x), x) = 2*x", ["f(s) = s^2"], "Follows"),
        ("d(f, r) = d(f, y)*cos(theta) + d(f, z)*sin(theta)",
         ["y = r*cos(theta)", "z = r*sin(theta)", "f(y, z) = g(y, z)"], "Follows"),
        ("integral(d(w, x), x, 0, L) = 0", ["w(0) = w(L) = 0"], "Follows"),
        ("Q = d(M, x) = q*(L/2 - x)", [W, M], "first step is taken as a definition"),
        ("sin(2*x) = 2*sin(x)*cos(x)", [], "Holds as an identity."),
        ("d(u*v, x) = u*d(v, x) + v*d(u, x)", [], "identity"),
        ("sum(k, k, 1, n) = n*(n + 1)/2", [], "identity"),
        ("cos(n*pi) = (-1)^n", [], "for whole n"),
        ("w(L) = 0", ["w = A*sin(n*pi*x/L)"], "for whole n"),
        ("sqrt(x^2) = x", [], "for positive x"),
        ("sum(x^k, k, 0, inf) = 1/(1 - x)", [], "identity"),
        ("sum(a[k + 1] - a[k], k, 1, n) = a[n + 1] - a[1]", [], "identity"),
        ("sum(a[k], k, 1, n) = 1 - 1/(n + 1)", ["a[j] = 1/(j*(j + 1))"], "Follows"),
        ("a[n] = 3*2^n", ["a[n + 1] = 2*a[n]", "a[0] = 3"], "Satisfies"),
        ("S = a_j*x", ["S = sum(a[j]*x + b[j], j, 1, J)", "J = 1", "j = 1", "b_j = 0"], "Follows"),
        ("limit(integral(e^x, x, a, 0), a, -inf) = 1", [], "identity"),
        ("u(x, t) = sin(pi*x/L)*exp(-pi^2*k*t/L^2)",
         ["d(u, t) = k*d(u, x, 2)", "u(0, t) = u(L, t) = 0"], "Satisfies (1) and (2)"),
        ("a^2 > b^2", ["a > b"], "for positive a and b"),
    ],
)  # fmt: skip
def test_what_follows_is_a_match(printed, givens, words):
    result = check(printed, givens)
    assert result.verdict == "match", result.note
    assert words in result.note


@pytest.mark.parametrize(
    ("printed", "givens", "repair"),
    [
        ("M = q*x*(L + x)/2", [W, M], "M = q*x*(L - x)/2"),
        ("M = q*x*(L - x)/4", [W, M], "M = q*x*(L - x)/2"),
        ("M = q*(L - x)/2", [W, M], "M = q*x*(L - x)/2"),
        ("M(L/2) = q*L^2/12", [W, M], "M(L/2) = q*L^2/8"),
        (W.replace("24", "12"), [BEAM, ENDS, M], W),
        (W.replace("- 2*L", "- 3*L"), [BEAM, ENDS, M], W),
        (W.replace("- 2*L", "+ 2*L"), [GENERAL, ENDS, M], W),
        ("w(L) = 0", [W.replace("- 2*L", "- 3*L")], None),
        ("E*I*d(w, x, 4) = -q", [M, "d(M, x) = Q", "d(Q, x) = -q"], BEAM),
        ("y = A*sin(2*omega*t)", [SPRING, "omega = sqrt(k/m)"], "y = A*sin(omega*t)"),
        ("d(m*d(y, t)^2/2 + k*y^2, t) = 0", [SPRING], None),
        ("x = (-b + sqrt(b^2 - 2*a*c))/(2*a)", [QUADRATIC], "x = (-b + sqrt(b^2 - 4*a*c))/(2*a)"),
        ("x = 4", ["x^2 - 5*x + 6 = 0"], None),
        ("P = 2.74*E*I/L^2", ["P = pi^2*E*I/(4*L^2)"], None),
        ("sigma = 2*M*z/I", ["sigma = E*z*kappa", "M = E*I*kappa"], "sigma = M*z/I"),
        ("sin(x)^2 - cos(x)^2 = 1", [], "sin(x)^2 + cos(x)^2 = 1"),
        ("d(u*v, x) = d(u, x)*d(v, x)", [], None),
        ("sum(a[k + 1] - a[k], k, 1, n) = a[n] - a[1]", [], None),
        ("sum(k, k, 1, n) = n*(n - 1)/2", [], None),
        ("sum(k^2, k, 1, n) = n*(n + 1)/2", [], None),
    ],
)
def test_a_slip_is_a_mismatch(printed, givens, repair):
    result = check(printed, givens, effort=Effort(search=bool(repair) or "d(m" in printed))
    assert result.verdict == "mismatch", result.note
    assert not repair or result.suggestion == repair


@pytest.mark.parametrize(
    ("printed", "givens", "words"),
    [
        ("M = q*x*(L - x)/2", [M], "w "),
        ("M = q*x*(L - x)/2", [W], "M"),
        ("M = q*x*(L - x)/2", [], "M"),
        ("w = 5*q*L^4/(384*E*I)", [W], "x is left free by (1)"),
        (W.replace("E*I", "D"), [W], "D"),
        (W, [GENERAL], "A_1"),
        (W, [GENERAL, "w(0) = w(L) = 0"], "A_"),
        (W, ["w(0) = w(L) = 0"], "w"),
        ("d(Q, x) + q = 0", ["d(Q, x) - K*w + q = 0"], "K"),
        ("G = 3*E/8", ["G = E/(2*(1 + nu))"], "nu is left free"),
        ("E = m", ["E = m*c^2"], "c is left free"),
        ("w(0) = 0", ["w = A*sin(x) + B*cos(x)"], "B is left free"),
        ("y = A*sin(omega*t)", [SPRING], "omega"),
        ("M = q*x*(L - x)/2", [BEAM, ENDS, M], "w is left free"),
        ("tau = 3*x/(2*A) + A_f", ["tau = x/A_f + A_f", "s = d(A*x, x)"], "A"),
        ("k*L = pi", ["w = A*sin(k*x) + B*cos(k*x)", "w(0) = w(L) = 0", "k*L > 4"], ""),
        ("x^3 + 8 = 0", ["x^2 = 4"], ""),
        ("2*x = 6", ["x^2 - 5*x + 6 = 0"], "other roots"),
        ("sqrt(x^2) = -x", [], "negative x"),
        ("sqrt((a - b)^2) = a - b", [], "some values of a and b"),
        ("atan(x) + atan(1/x) = -pi/2", [], "negative x"),
        ("sin(p*pi) = 0", [], "whole numbers"),
        ("x < 1", [], "some values of x"),
        ("floor(x) = 0", [], "some values of x"),
        ("d(r, y) = cos(theta)", ["y = r*cos(theta)", "z = d(r*y, r)"], ""),
        ("d(M, x) = 0", ["M = E*I*kappa"], "nothing in d(M, x) varies"),
        ("a = 1", ["a = b + 1", "a = b + 2"], "(2) cannot be solved"),
        ("T = 2*pi*sqrt(L/g)*(1 + a^2/16)", ["T ≈ 2*pi*sqrt(L/g)"], "approximate"),
        ("A = pi*r^2", ["A = 3.14*r^2"], "rounded"),
        ("-I*E*d(w(x), x, 2) = M", [M], "only repeats (1)"),
        ("w(L) = 0", [ENDS], "only repeats (1)"),
        ("60 = 22 + 67*exp(-t/16)", ["T = A + D*exp(-k*t)"], "t is left free"),
        ("d(y, t) + y = 2*cos(t)", [], "y is free"),
        ("m_0 = 2", ["m_0 < m"], "m_0 is left free"),
        ("exp(j*x) = cos(x) + j*sin(x)", [], "imaginary unit"),
        ("at(d(w(x), x), x, L) = 1", ["w = s*(2*L - s)"], "what w is a function of"),
        ("w = P*x^2*(3*L - x)", ["w(0) = 0", "w(L) = 2*P*L^3"], "w is left free"),
        ("a[1] = a + 1", [], "with and without an index"),
        ("a[3] = 8", ["a[n + 1] = 2*a[n]"], "a is left free"),
    ],
)
def test_what_may_be_right_is_never_accused(printed, givens, words):
    result = check(printed, givens)
    assert result.verdict == "unchecked", result.note
    assert words in result.note


def test_symbols_settle_what_the_formulas_leave_open():
    assert check("sqrt(x^2) = x", [], {"x": between("-2", "2")}).verdict == "mismatch"
    assert check("sqrt(x^2) = -x", [], {"x": between("-inf", "0")}).verdict == "match"
    assert check("abs(L - x) = L - x", [], {"x": between("0", "L")}).verdict == "match"
    assert check("sin(p*pi) = 0", [], {"p": Symbol(integer=True)}).verdict == "match"
    assert check("2*x = 6", ["x^2 - 5*x + 6 = 0"], {"x": between("2.5", "9")}).verdict == "match"
    assert check("2*x = 7", ["x^2 - 5*x + 6 = 0"], {"x": between("2.5", "9")}).verdict == "mismatch"
    modes = {"n": Symbol("1", integer=True)}
    assert check("P = pi^2*D/L^2", ["P = n^2*pi^2*D/L^2"], modes).verdict == "unchecked"
    dropped = check("M = x*(L - x)/2", [W, M], {"q": Symbol("N/m")})
    assert (dropped.verdict, dropped.suggestion) == ("mismatch", "M = x*q*(L - x)/2")


def test_a_definition_elsewhere_in_the_paper_is_named():
    others = numbered(["A = 2*r", "D = E*I"], 8)
    result = check(W.replace("E*I", "D"), [W], others=others)
    assert result.verdict == "unchecked"
    assert "leave D free, and it holds with (9) added" in result.note


def test_a_stated_correction_is_verified():
    wrong = W.replace("24", "7").replace("2*L", "5*L").replace("L^3", "9*L^3")
    assert check(wrong, [BEAM, ENDS, M], correction=W).repair == "stated"
    with pytest.raises(InputError, match=r"is not confirmed\. Does not satisfy"):
        check(wrong, [BEAM, ENDS, M], correction=W.replace("24", "25"))
    assert check("M = q*x", [M], correction="M = q*x*(L - x)/2").verdict == "unchecked"


def test_a_costly_formula_is_bounded_in_steps():
    result = check("a = pi/4", ["a = integral(1/(1 + x^2), x, 0, 1)"], effort=Effort(50))
    assert result.verdict == "unchecked"
    assert "50 steps" in result.note
