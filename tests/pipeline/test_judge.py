"""The keys of paper.yaml that bear on a verdict."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.compute import compute
from corrigenda.pipeline.judge import judge

FILES = {
    "printed.csv": "n,a,b,r\n1,1.000,4.00,0.25\n2,6.020,8.00,0.75\n3,1.001,2.00,0.05\n",
    "computed.csv": "n,a\n1,1\n2,6\n3,1\n",
    "values.csv": "name,value\nw (m),0.0025\nk,1.25 ± 0.03\n",
}
TABLE = "tables: {t: {printed: printed.csv, %s}}"
VALUES = "values: {t: {file: values.csv, printed: {%s}}}"


@pytest.fixture
def checks(tmp_path):
    def run(item):
        for name, text in (FILES | {"paper.yaml": f"format: 1\nid: p\ntitle: P\n{item}"}).items():
            (tmp_path / name).write_text(text, "utf-8")
        folder = load_paper(tmp_path)
        kind = "cell" if folder.paper.tables else "value"
        found = judge(folder, kind, "t", lambda section, name: compute(folder, section, name))
        return {(f.check.row, f.check.column): f.check for f in found}

    return run


def test_derived_needs_no_solver(checks):
    found = checks(TABLE % "derived: {r: a/b}")
    assert [check.verdict for check in found.values()] == ["match", "match", "mismatch"]


def test_a_tolerance_shows_its_reason(checks):
    found = checks(TABLE % "file: computed.csv, tolerance: {rtol: 0.005, reason: Another mesh.}")
    assert found["2", "a"].verdict == "near"
    assert found["2", "a"].note.endswith("Another mesh.")


@pytest.mark.parametrize("exact", ["exact: true", "tolerance: {exact: true}"])
def test_exact(checks, exact):
    assert checks(TABLE % f"file: computed.csv, {exact}")["3", "a"].verdict == "mismatch"


def test_values_with_units_and_uncertainty(checks):
    found = checks(VALUES % "w: 2.50 mm, k: 1.31(2)")
    assert [check.verdict for check in found.values()] == ["match", "near"]


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (TABLE % "file: computed.csv, tolerance: {rtol: 0.1}", "give the reason"),
        (TABLE % "file: computed.csv, tolerance: {rtoll: 0.1}", "Did you mean 'rtol'"),
        (TABLE % "file: computed.csv, exact: true, tolerance: {atol: 1, reason: x}", "either"),
        (TABLE % "unchecked: No., derived: {r: a/b}", "leave out unchecked"),
        (TABLE % "title: T", "exactly one of"),
        (TABLE % "derived: {r: a/c}", "no column 'c'"),
        (VALUES % "w: 2.50 s", r"s \(time\) and the computed unit m \(length\)"),
    ],
)
def test_refusals(checks, item, message):
    with pytest.raises(InputError, match=message):
        checks(item)
