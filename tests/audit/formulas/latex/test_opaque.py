"""Notation that is read and shown, but never evaluated."""

import pytest

from corrigenda.audit.formulas.any_reading import against_givens
from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.printed import from_latex

OPAQUE = r"""
p(a, b \mid c) + D(p\|q) @ p(given(joint(a, b), c)) + D(from(p, q))
\Pr(X > 1) + \mathbb{E}[X] + \mathbb{1}[t < 0] @ Pr(X > 1) + E(X) + indicator(t < 0)
\int_\Gamma f\,ds + 1 @ integral_over(f, ds, Gamma) + 1
\iint_D f\,dx\,dz + \oint p\,dV @ integral_over(f, `dx dz`, D) + closed_integral(p, dV)
\int x\,dF(x) @ integral_over(x, `d F(x)`)
\int_0^1 n\,d\ln m @ integral_over(n, `d ln m`, 0, 1)
\sum_{j \in S} w_j + c @ sum_over(w[j], `j∈S`) + c
\sum F + \sum_{i<j} r_{ij} @ sum_over(F) + sum_over(r[i, j], `i<j`)
\max_t |u| + \arg\min_x f(x) @ max_over(abs(u), t) + argmin_over(f(x), x)
\nabla^2 u + \nabla \cdot \vec q @ laplacian(u) + div(qvec)
\Delta \ln p @ Δ(ln(p))
\langle v^2 \rangle + \overline{uv} @ mean(v^2) + bar(u*v)
\left(\frac{\partial S}{\partial T}\right)_p @ holding(d(S, T), p)
\left. u \right|_\Gamma + \|u\|_1 @ restricted(u, Gamma) + norm(u, `1`)
\Phi^{-1}(q) + [Fe/H] @ `Phi^-1`(q) + `[Fe/H]`
\mathcal{L}_h u + \delta_x v @ Lcal_h(u) + delta_x(v)
\partial_t f + \{h, f\} @ d(f, t) + poisson(h, f)
\frac{\partial v(x_1, t)}{\partial x} @ value_of(d(v, x), x_1, t)
(f, v) + [A, B] @ bracketed(f, v) + bracketed(A, B)
(\partial_t + c) w @ applied(d(`·`, t) + c, w)
\Delta^2 \psi @ `Delta^2`(psi)
\left< v^2 \right> + <p q> @ mean(v^2) + mean(p*q)
1.234(5) @ uncertain(1.234, 5)
1 + 5 + \dots + z @ 1 + 5 + `…` + z
1 + x + \dots @ 1 + x + `…`
\begin{cases} 1 & n \text{ odd} \\ 0 & x \in [0,1) \end{cases} @ cases(1, `n odd`, 0, `x∈[0,1)`)
"""


@pytest.mark.parametrize("case", OPAQUE.strip().splitlines())
def test_it_is_shown_but_offered_to_no_check(case):
    latex, plain = case.split(" @ ")
    (statement,) = read(f"y = {latex}")
    assert statement.opaque[0].tree.text == f"y = {plain}"
    assert statement.refusal
    assert not statement.readings


def test_a_true_identity_of_opaque_terms_is_not_accused():
    (printed,) = from_latex(r"\int_D (f + g)\,dx = \int_D f\,dx + \int_D g\,dx", Known())
    assert against_givens(printed, [], {}).verdict == "unchecked"


def test_an_opaque_second_reading_keeps_the_first_from_being_accused():
    (statement,) = read("y = a * b")
    assert [reading.tree.text for reading in statement.readings] == ["y = a*b"]
    assert not statement.exhaustive


def test_an_opaque_condition_is_not_assumed():
    (statement,) = read(r"y = x \quad x \ll 1")
    assert [condition.tree for condition in statement.conditions] == [None]
