"""What the bundled folders count as confirmed, and what they say to the authors."""

import re
from pathlib import Path

import pytest

from corrigenda.folder.load import load_paper

FOLDERS = sorted((Path(__file__).parents[2] / "config/papers").iterdir())
# A field or its derivative at a fixed place: V(0), at(d(V, X, 2), X, 1 - C).
AT_A_PLACE = re.compile(r"\w+\((0|1|l|L|-?pi)\)|at\(.*, (0|1|l|L|1 - C)\)|\w+\(x, R_[io], theta\)")
# These come from solutions on which they were not imposed.
DERIVED_CONDITIONS = {
    ("ring_buckling", "eq51"),
    ("stepped_ring", "example-conditions"),
    ("stepped_ring", "example-initial-parameters"),
}


@pytest.fixture(scope="module", params=FOLDERS, ids=lambda path: path.name)
def paper(request):
    return load_paper(request.param).paper


def prose(paper):
    sections = ("tables", "values", "equations", "claims", "referees", "studies", "figures")
    items = [item for section in sections for item in getattr(paper, section).values()]
    return [
        *paper.caveats,
        *(entry.note for entry in paper.inputs.values()),
        *(text for item in items for text in (item.title, item.note)),
        *(entry.comment for entry in paper.findings),
    ]


def test_no_imposed_condition_counts_as_confirmed(paper):
    """A solution that was made to meet a condition cannot confirm it, though it can refute one."""
    refuted = {(entry.item, m.row) for entry in paper.findings for m in entry.mismatches}
    confirmed = {
        (paper.id, name)
        for name, equation in paper.equations.items()
        for part, formula in equation.formulas().items()
        if formula.premises and (name, part) not in refuted
        if AT_A_PLACE.fullmatch(formula.printed.split(" = ")[0].removeprefix("EI*"))
    }
    assert confirmed <= DERIVED_CONDITIONS


def test_no_caveat_recommends_a_failing_formula_without_its_repair(paper):
    failing = {entry.item[2:] for entry in paper.findings if entry.kind == "equation"}
    for caveat in paper.caveats:
        for advice in re.findall(r"\buse .*?\.(?= [A-Z]|$)", caveat):
            if failing.intersection(re.findall(r"\(([\d.]+[a-d]?)\)", advice)):
                assert "in place of" in advice, caveat


def test_the_prose_speaks_of_methods_and_gives_the_warning_on_yield_once(paper):
    assert [text for text in prose(paper) if "referee" in text.lower()] == []
    assert sum("tubes yield" in text for text in prose(paper)) <= 1
