"""Seeded noise must not crash the reader, and random trees must survive being written."""

import random

import pytest

from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Known
from corrigenda.audit.formulas.latex.rewriting import rewritten
from corrigenda.audit.formulas.latex.writing import Writer
from corrigenda.audit.formulas.syntax import parse

PIECES = r"""
x y a f d e J_0 P_n 1 2 10 0.5 , . ; = = + - / ! ' ^ _ ^2 _k ^{-1} { } {} ( ) (x) () [ ] | \| & \\
\frac \frac{d}{dx} \sqrt \int \int_0^1 dx \sum \sum_{k=1}^n \lim_{x\to0} \sin \log \left( \right)
\left. \right| \right. \left\{ \bar \dot \vec \mathrm \text{ \text{for} \text{m} \quad \, \cdot
\cdots \partial \Delta \pm \le \% ^\circ \begin{cases} \end{cases} \begin{pmatrix} \end{pmatrix}
\over \dv \SI \hspace \operatorname \intertext \Gamma \langle \rangle \infty ² é ` $ \ ^{(n)} ^{()}
\Sigma \delta \ce{A} \$ \atop \mid \cup : \underline \mathbb C_n^k kg \mathrm{d} \text{-} [] \{ \}
"""
KNOWN = Known(frozenset("axy"), {"f": ("x",)}, complete=True)


def noise(seed):
    draw = random.Random(seed)
    sides = (
        "".join(
            x + " " * draw.randrange(2) for x in draw.choices(PIECES.split(), k=draw.randint(1, n))
        )
        for n in (2, 9)
    )
    return "=".join(sides), draw.choice([Known(), KNOWN])


def check_noise(seed):
    latex, known = noise(seed)
    statements = read(latex, known=known)
    assert statements
    for statement in statements:
        assert bool(statement.refusal) != bool(statement.readings), latex
        for reading in statement.readings:
            assert parse(reading.tree.text) == reading.tree, latex


def test_noise():
    for seed in range(2000):
        check_noise(seed)


def formula(draw, depth):
    if not depth:
        return draw.choice(["a", "x", "y", "2", "13", "0.5", "pi"])
    forms = ["{} + {}", "{} - {}", "({})*({})", "({})/({})", "({})^({})", "sqrt({})", "sin({})"]
    forms += ["abs({})", "-({})", "integral({}, x, 0, {})", "sum({}, k, 1, {})", "ln({})"]
    return draw.choice(forms).format(
        *(f"({formula(draw, depth - 1)})" if depth > 1 else formula(draw, 0) for _ in range(2))
    )


@pytest.mark.parametrize("seed", range(25))
def test_any_formula_can_be_rewritten_as_any_other(seed):
    draw = random.Random(seed)
    old, new = (parse(f"y = {formula(draw, 2)}") for _ in range(2))
    (statement,) = read(Writer({})(old), known=KNOWN)
    assert rewritten(statement, statement.readings[0], new)
