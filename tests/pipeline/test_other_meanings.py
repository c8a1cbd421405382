"""A true formula is not accused for its notation. The identities are those of any textbook."""

import pytest
import yaml

from corrigenda.folder.load import load_paper
from corrigenda.pipeline.equations import check_equations

NUMBER = {"range": [1, 2]}


@pytest.fixture
def check(tmp_path):
    def checked(latex, *givens, **symbols):
        given = {f"eq{k}": {"latex": x, "unchecked": "Premise."} for k, x in enumerate(givens, 1)}
        equations = {**given, "eq9": {"latex": latex, "given": [*given]}}
        paper = {"format": 1, "id": "note", "title": "A note", "symbols": symbols}
        (tmp_path / "paper.yaml").write_text(yaml.safe_dump({**paper, "equations": equations}))
        return check_equations(load_paper(tmp_path), ["eq9"])[0].check

    return checked


def test_a_cross_may_join_vectors_until_one_is_declared_a_number(check):
    latex = r"a\times b = -b\times a"
    doubted = check(latex, a="m", b="m")
    assert doubted.verdict == "unchecked"
    assert "declare a `range` for a" in doubted.note
    assert check(latex, a=NUMBER).verdict == "mismatch"


def test_a_slip_beside_a_dot_is_still_found(check):
    assert check(r"a\cdot(b+c) = a\cdot b - a\cdot c").cause == "sign"


def test_a_letter_that_is_only_raised_may_be_an_index(check):
    assert "may be an index" in check("F^x = m a^x", "F = m a").note
    assert check("F^x = m a^x", "F = m a", x=NUMBER).verdict == "mismatch"
    assert check(r"Y = 3 K^\alpha", r"Y = 2 Z", r"Z = K^\alpha").verdict == "mismatch"


def test_a_raised_coordinate_is_no_fault_of_dimension(check):
    units = {"E": "J", "p": "kg m/s", "c": "m/s", "t": "s"}
    assert check("E = c p^t", **units).verdict == "unchecked"
    assert check("E = c p e^t", **units).cause == "dimension"


def test_a_dot_on_a_function_of_the_state_follows_the_motion(check):
    givens = "V(x) = x^2", r"\dot x = -x"
    assert check(r"\dot V(x) = 2x\dot x", *givens).verdict == "match"
    assert check(r"\dot V(x) = 3x\dot x", *givens).verdict != "match"
