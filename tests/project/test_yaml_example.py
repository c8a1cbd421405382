"""The example that checks tube_bending with no Python, against the verdicts of its premises."""

from pathlib import Path

import pytest

from corrigenda.audit.formulas.dimensions import Dimensions
from corrigenda.audit.formulas.given.links import canonical
from corrigenda.audit.formulas.syntax import parse
from corrigenda.folder.load import load_paper
from corrigenda.folder.recorded import recorded_mismatches
from corrigenda.pipeline.equations import check_equations
from corrigenda.pipeline.formulary import Formulary

ROOT = Path(__file__).parents[2]
BUNDLED = load_paper(ROOT / "config/papers/tube_bending")
EXAMPLE = load_paper(ROOT / "examples/tube_bending")
# Other tests hold the recorded mismatches to what the premises give.
WRONG = {
    item: mismatch
    for (kind, item, _, _), (_, mismatch) in recorded_mismatches(BUNDLED.paper).items()
    if kind == "equation"
}


@pytest.fixture(scope="module")
def checks():
    return {x.item: x.check for x in check_equations(EXAMPLE, EXAMPLE.paper.equations)}


def test_the_example_has_no_code():
    assert [path.name for path in EXAMPLE.path.iterdir() if path.name[0] != "."] == ["paper.yaml"]
    assert not any(formula.premises for formula in Formulary(EXAMPLE).formulas.values())


def test_two_thirds_get_the_verdict_of_the_premises_and_none_the_other(checks):
    checked = [name for (name, _), x in Formulary(BUNDLED).formulas.items() if x.premises]
    expected = ["mismatch" if name in WRONG else "match" for name in checked]
    got = [checks[name].verdict if name in checks else "unchecked" for name in checked]
    assert all(ours in (theirs, "unchecked") for ours, theirs in zip(got, expected, strict=True))
    assert 3 * sum(ours != "unchecked" for ours in got) >= 2 * len(checked)
    assert {name for name, x in checks.items() if x.verdict == "mismatch"} <= WRONG.keys()
    assert not any(check.cause == "error" for check in checks.values())


@pytest.mark.parametrize("name", ["eq28", "eq38", "eq39", "eq40", "eq46", "eq54"])
def test_the_search_finds_the_repairs_of_the_premises(checks, name):
    assert checks[name].repair == "found"
    ours, theirs = parse(checks[name].suggestion_read_as), parse(WRONG[name].suggestion)
    assert canonical(ours, {}) == canonical(theirs, {})


def test_dimensions_alone_catch_38_but_not_46():
    """The stray L^2 of (46) stands beside 3EI/GA, which is an area too."""
    book = Formulary(BUNDLED)
    odd = {
        key[0]
        for key in book.formulas
        for x in book.likeliest(key)
        if Dimensions(x, book.symbols(key)).odd
    }
    assert "eq38" in odd
    assert "eq46" not in odd
    assert odd <= WRONG.keys()
