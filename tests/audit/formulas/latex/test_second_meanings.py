"""Where notation has a second meaning, it is offered, or the formula cannot be accused."""

import pytest

from corrigenda.audit.formulas.any_reading import against_givens
from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.printed import from_latex

OFFERED = r"""
y = w^1_i + w^2_i @ y = `w_i^(1)` + `w_i^(2)`
y = w^1_i + w^2_i @ y = w_i^1 + w_i^2
y = \mathbf{D}^{f_1} @ y = `Dvec^(f_1)`
y = \mathbf{F}^{-T} @ y = transpose(Fvec)^(-1)
u_t + c u_x = 0 @ d(u, t) + c*d(u, x) = 0
u_t + c u_x = 0 @ u_t + c*u_x = 0
(r u_r)_r = u_{\theta\theta} @ d(r*d(u, r), r) = d(u, theta, 2)
y = \delta^{18}\mathrm{O} @ y = delta18O
y = 3.1\text{x}10^{4} @ y = 3.1e4
y = 5\,m @ y = 5*`[m]`
y = Q\{z^2\} @ y = Q(z^2)
O(t) = 2t @ O(t) = 2*t
"""


@pytest.mark.parametrize("case", OFFERED.strip().splitlines())
def test_the_reading_is_offered(case):
    latex, plain = case.split(" @ ")
    (statement,) = read(latex)
    assert plain in [reading.tree.text for reading in statement.readings]


def verdict(latex, known):
    (printed,) = from_latex(latex, known)
    return against_givens(printed, [], {}).verdict


def test_what_may_be_an_operator_can_match_but_only_a_declared_factor_is_accused():
    assert verdict("L u + L u = 2 L u", Known()) == "match"
    assert verdict("L u + L u = 3 L u", Known()) == "unchecked"
    assert verdict("L u + L u = 3 L u", Known(frozenset("Lu"))) == "mismatch"


def test_dots_that_fail_in_an_unlikely_reading_leave_no_doubt():
    (statement,) = read(r"s = r^0 + r^1 + r^2 + \cdots + r^n")
    assert statement.readings
    assert statement.exhaustive


def test_the_rest_of_a_chain_that_began_elsewhere_is_read():
    start, rest = read(r"&= 2(x + 1) \\ &= 2x + 2")
    assert "another display" in start.refusal
    assert rest.readings[0].tree.text == "2*(x + 1) = 2*x + 2"


@pytest.mark.parametrize(
    ("latex", "conditions"),
    [
        (r"y = 2x, \quad x > 0, \qquad y = 3x, \quad x < 0", [["x > 0"], ["x < 0"]]),
        (r"y = 1 \text{ if odd} \\ y = 2", [[r"\text{ if odd}"], []]),
        (r"a = b \intertext{If $n=7$,} c = d", [[r"\intertext{If $n=7$,}"]] * 2),
        (r"y = 2x & \text{slow} \\ y = 3x & \text{fast}", [[r"\text{slow}"], [r"\text{fast}"]]),
        (
            r"y = 2x \text{ in } D, \quad y = 0 \text{ on } S",
            [[r"\text{ in } D"], [r"\text{ on } S"]],
        ),
    ],
)
def test_each_statement_keeps_its_own_condition(latex, conditions):
    assert [[x.latex for x in statement.conditions] for statement in read(latex)] == conditions


MEANT = r"""
\text{p.v.}\int_0^2 \frac{dx}{x-1} = 0 @ principal_value(1/(x - 1), dx, 0, 2) = 0
P\int_0^2 x\,dx = W @ P*integral(x, x, 0, 2) = W
\int d\Omega = 4\pi @ integral_over(1, `d Omega`) = 4*pi
x' = y, \quad y' = -x @ d(y, t) = -x
s = g(\vec r)^2 @ s = g(rvec)^2
E = c p^t @ E = c*`p^()`[t]
q = 2(u^a v_a + 1) @ q = 2*(sum_over(u^a*v_a, a) + 1)
c + \frac{\partial u_i c}{\partial x_i} = S_{ij} @ sum_over(d(u_i*c, x_i), i)
"""


@pytest.mark.parametrize("case", MEANT.strip().splitlines())
def test_what_is_meant_is_listed_even_if_it_cannot_be_evaluated(case):
    latex, plain = case.split(" @ ")
    last = read(latex)[-1]
    assert any(plain in x.tree.text for x in (*last.readings, *last.opaque, *last.unevaluated))


def test_a_slash_after_a_built_fraction_may_part_alternatives():
    assert not read(r"v = \frac{s}{t} / 2 a b")[0].exhaustive
    assert read(r"v = \frac{s}{t} / \frac{a}{b}")[0].exhaustive
