"""`diff` on each folder of tests/cases: one kind of table that is easily misread."""

import csv
import io
from collections import Counter
from pathlib import Path

import pytest
from typer.testing import CliRunner

from corrigenda.cli import app

CASES = Path(__file__).with_name("cases")

# The verdicts that each folder's expected.txt asks for.
EXPECTED = {
    "blank-key-rows": {"match": 4, "unchecked": 4},
    "deluxetable": {"match": 2},
    "esttab-stars": {"match": 4},
    "false-bracket-exponent": {"match": 3},
    "false-integer-suggestion": {"match": 1, "mismatch": 1},
    # The computed row (pinned, 3) is not printed.
    "false-multirow-upwards": {"match": 4, "unchecked": 1},
    "false-scale-in-header": {"match": 2},
    "false-siunitx-rounding": {"match": 2},
    "first-row-becomes-header": {"match": 4},
    "five-digit-groups": {"match": 1},
    "fortran-exponent": {"match": 2},
    "fractions": {"match": 2},
    "latex-command-in-name": {"match": 12},
    "lone-digit": {"mismatch": 1},
    "markdown-link": {"match": 4},
    "nested-tabular": {"match": 4},
    "no-header": {"match": 2},
    "noise-floor": {"match": 1, "unchecked": 1},
    "other-unit": {"match": 2},
    "panel-rows": {"match": 2},
    "paren-exponent": {"match": 4},
    "r-write-table": {"match": 2},
    "repeated-header": {"match": 6},
    "row-spacing-in-key": {"match": 3, "mismatch": 1},
    "silent-hash-row": {"match": 2, "unchecked": 1},
    "silent-split-decimal": {"match": 2, "mismatch": 2},
    "solver-report": {"match": 2},
    "transposed": {"match": 4},
    "two-blocks": {"match": 4},
    "two-column-groups": {"match": 6},
    "uncertainty": {"match": 4},
    "unit-row": {"match": 2},
    "unsupported-format-html": {"match": 2},
    "unsupported-format-json": {"match": 2},
    "unsupported-format-npy": {"match": 2},
    "user-macro": {"match": 4},
    "wrapped-header": {"match": 4},
    "wrapped-header-repeated-word": {"match": 4},
}


def diff(case, *options):
    folder = CASES / case
    files = [str(next(folder.glob(f"{side}.*"))) for side in ("printed", "computed")]
    own = (folder / "args").read_text().split() if (folder / "args").exists() else []
    result = CliRunner().invoke(app, ["diff", *files, "--format", "csv", *own, *options])
    return result, list(csv.DictReader(io.StringIO(result.stdout)))


@pytest.mark.parametrize("case", sorted(folder.name for folder in CASES.iterdir()))
def test_verdicts(case):
    result, checks = diff(case)
    assert Counter(check["verdict"] for check in checks) == EXPECTED[case], result.output
    assert result.exit_code == ("mismatch" in EXPECTED[case])


@pytest.mark.parametrize(
    ("case", "verdict", "field", "text"),
    [
        ("false-integer-suggestion", "mismatch", "suggestion", "48173"),
        ("false-multirow-upwards", "unchecked", "row", "pinned, 3"),
        ("noise-floor", "unchecked", "note", "--atol"),
        ("other-unit", "match", "note", "mm"),
        ("row-spacing-in-key", "mismatch", "printed", "9.99"),
        ("silent-hash-row", "unchecked", "row", "#3"),
        ("silent-split-decimal", "mismatch", "printed", "1.99"),
    ],
)
def test_what_is_said(case, verdict, field, text):
    _, checks = diff(case)
    assert text in next(check[field] for check in checks if check["verdict"] == verdict)


def test_noise_is_near_under_a_tolerance():
    _, checks = diff("noise-floor", "--atol", "1e-12")
    assert [check["verdict"] for check in checks] == ["match", "near"]
