"""Random formulas with random givens get a verdict or an InputError, and nothing else."""

import random
from contextlib import suppress

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.given.derivation import Effort, check_given
from corrigenda.audit.formulas.given.links import Given
from corrigenda.audit.formulas.homogeneity import with_dimensions
from corrigenda.audit.formulas.symbols import Symbol
from corrigenda.audit.formulas.syntax import parse

LEAVES = ["a", "b", "x", "w", "L", "n", "0", "1", "2", "0.3", "pi", "i", "w(0)", "c[n]", "inf"]
SHAPES = ["{} + {}", "{} - {}", "{}*{}", "({})/({})", "({})^2", "({})^({})", "sqrt({})", "w({})"]
SHAPES += ["d({}, x)", "at({}, x, L)", "sum({}, k, 1, n)", "abs({})", "log({})", "({} ± {})"]
SHAPES += ["f({}, {})", "vector({}, {})", "d({})", "cases({}, x < L, {})", "d({}, a, 2)"]
SYMBOLS = {
    "x": Symbol("m", (parse("0"), parse("L"))),
    "w": Symbol("m", of=("x",)),
    "a": Symbol("N"),
}


def expression(generator, depth):
    if not depth or generator.random() < 0.3:
        return generator.choice(LEAVES)
    return generator.choice(SHAPES).format(*(expression(generator, depth - 1) for _ in range(2)))


def verdict(seed):
    generator = random.Random(seed)
    printed, *givens = (
        f"{expression(generator, 1)} {generator.choice('=====<≈')} {expression(generator, 2)}"
        for _ in range(generator.randint(1, 4))
    )
    stated, symbols = [Given("(1)", parse(x)) for x in givens], SYMBOLS if seed % 2 else {}
    with suppress(InputError):
        check = check_given(printed, stated, symbols, effort=Effort(3_000, search=False))
        return with_dimensions(check, [parse(printed)], symbols).verdict


def test_nothing_crashes():
    assert {verdict(seed) for seed in [*range(100), 609, 615]} >= {"mismatch", "unchecked"}
