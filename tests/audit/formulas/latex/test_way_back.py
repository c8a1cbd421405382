"""A repair as the author's own LaTeX."""

import pytest

from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.rewriting import rewritten
from corrigenda.audit.latex.macros import Macro

REPAIRS = r"""
M = -E I \frac{d^3 w}{dx^3} @ M = -E*I*d(w, x, 2) @ M = -E I \frac{d^2 w}{dx^2}
M = E I w''' @ M = -E*I*d(w, x, 2) @ M = -E I w''
s = \frac{\bar M_b\,y}{2 I} + p @ s = Mbar_b*y/I - p @ s = \frac{\bar M_b\,y}{I} - p
A = \pi r @ A = pi*r^2 @ A = \pi r^2
A = \pi r^3 @ A = pi*r^12 @ A = \pi r^{12}
y &= \sin t \\ &\quad + b @ y = cos(t) + b @ y &= \cos t \\ &\quad + b
y = a + b + c @ y = b + c @ y = b + c
y = a @ y = a + 2*nu @ y = a + 2\nu
y = \dfrac{a}{b} @ y = b/a @ y = \dfrac{b}{a}
y = a + b c @ y = (a + b)*c @ y = (a + b) c
S = \sum_{k=0}^{n} k^2 @ S = sum(k^2, k, 1, n) @ S = \sum_{k=1}^{n} k^2
I = \int_0^1 x\,dx @ I = 2/pi*integral(x, x, 0, 1) @ I = \frac{2}{\pi}\int_0^1 x\,dx
c = \tfrac{E}{\rho} @ c = sqrt(E/rho) @ c = \sqrt{\tfrac{E}{\rho}}
y = \frac{a}{3(b+c)(x+1)} @ y = a/(3*(b + c)*(x + 1)^2) @ y = \frac{a}{3(b+c)(x+1)^2}
y = 2\left[a + b\right] @ y = 2*(a - b) @ y = 2\left[a - b\right]
\boxed{a + b} = 2 @ a + b = 3 @ \boxed{a + b} = 3
y=e^x @ y = e^(-x) @ y=e^{-x}
y = 3\pd{u}{t} @ y = 2*d(u, t) @ y = 2\pd{u}{t}
y = \pd{u}{t} @ y = d(u, x) @ y = \pd{u}{x}
"""
MACROS = {"pd": Macro(r"\frac{\partial #1}{\partial #2}", 2)}


@pytest.mark.parametrize("case", REPAIRS.strip().splitlines())
def test_the_least_change(case):
    latex, repaired, expected = case.split(" @ ")
    (statement,) = read(latex, MACROS)
    assert rewritten(statement, statement.readings[0], repaired) == expected


def test_one_statement_of_several():
    statement = read(r"a = b, \quad c = 2x \quad (x>0)")[1]
    assert rewritten(statement, statement.readings[0], "c = 3*x") == "c = 3x"


def test_nothing_is_given_that_does_not_read_back():
    (statement,) = read("y = x")
    assert rewritten(statement, statement.readings[0], "y = hyp1f1(1, 2, x)*`a b`") is None
