import shutil

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper

PAPER = """\
format: 1
id: demo
title: Träger – Biegung
inputs:
  stiffness: {value: [1e-7, 2, "3", 0.50, true, no], status: stated}
tables:
  table1:
    printed: table1.csv
    python: solver:table1
values:
  drop:
    printed: {first: 0.0160, second: 1e3}
    python: solver:drop
"""


@pytest.fixture
def load(tmp_path):
    (tmp_path / "table1.csv").write_text("x,y\n1,2\n")

    def load(text, encoding="utf-8"):
        (tmp_path / "paper.yaml").write_bytes(text.encode(encoding))
        return load_paper(tmp_path).paper

    return load


def test_printed_numbers_stay_text_and_inputs_are_typed(load):
    paper = load(PAPER)
    assert paper.values["drop"].printed == {"first": "0.0160", "second": "1e3"}
    assert paper.inputs["stiffness"].value == [1e-7, 2, "3", 0.5, True, "no"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(load, encoding, line_end):
    assert load(PAPER.replace("\n", line_end), encoding) == load(PAPER)


@pytest.mark.parametrize(
    ("old", "new", "line", "advice"),
    [
        ("tables:", "tabels:", 6, "Did you mean 'tables'?"),
        ("    printed: table1", "    prnted: table1", 8, "Did you mean 'printed'?"),
        ("status: stated", "status: statd", 5, "Did you mean 'stated'?"),
        ("table1.csv", "tabel1.csv", 8, "Did you mean 'table1.csv'?"),
        ("solver:table1", "solver.py", 9, "module:function"),
        ("    python: solver:table1\n", "", 7, "exactly one of python, command, file"),
        ("python: solver:table1", "file: table1.csv", 9, "with itself"),
        ("python: solver:table1", "command: ./solve now", 9, "should be a list"),
        ("format: 1", "format: 2", 1, "Upgrade"),
        ("format: 1", "```yaml\nformat: 1", 1, "Remove the ``` lines"),
        ("format: 1\n", "", 1, "Add `format: ...`"),
        ("id: demo", "id: ../demo", 2, "only letters"),
        ("title: Träger", "title: Part 1: Träger", 3, "Quote text"),
        ("    python: solver:table1", "\tpython: solver:table1", 9, "not tabs"),
        ("values:", "tables:", 10, "already given on line 6"),
        ("stated}", "stated", 5, "Close the bracket"),
        ("  stiffness:", "  printed:", 5, "other than"),
        ("inputs:\n", "inputs:\n  length: 3\n", 5, "{value: ..., status: stated}"),
        ("id: demo", "id: demo\ndepends: [src/*.f90]", 3, "matches no file"),
        ("id: demo", "id: de\x07mo", 2, "control character"),
        ("id: demo", "id: demo\nauthors: " + "[" * 40 + "]" * 40, 3, "30 levels"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_mistake_names_its_line_and_fix(load, old, new, line, advice):
    assert old in PAPER
    with pytest.raises(InputError) as error:
        load(PAPER.replace(old, new))
    assert f"paper.yaml, line {line}:" in str(error.value)
    assert advice in str(error.value)


def test_no_break_spaces_from_a_web_page(load):
    assert load(PAPER.replace("  ", "\xa0\xa0").replace(": ", ":\xa0")) == load(PAPER)


def test_aliases_work_but_cannot_multiply_without_end(load):
    shared = PAPER.replace("  table1:", "  table1: &first").replace(
        "values:", "  table2: {<<: *first, title: Again}\nvalues:"
    )
    assert load(shared).tables["table2"].python == "solver:table1"
    levels = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]" for n in range(9)]
    with pytest.raises(InputError, match="counting each use of an alias"):
        load("\n".join(["a0: &a0 x", *levels]))


def test_a_paper_that_checks_nothing_is_refused(load):
    with pytest.raises(InputError, match="nothing to check"):
        load("format: 1\nid: a\ntitle: b\n")
    with pytest.raises(InputError, match="empty"):
        load("# nothing\n")
    with pytest.raises(InputError, match="larger than"):
        load(PAPER + "#" * 2_000_000)


@pytest.mark.parametrize("pattern", ["", ".", "a**", "/a", "a" * 300], ids=range(5))
def test_an_ill_formed_pattern_is_refused(load, pattern):
    with pytest.raises(InputError, match="matches no file"):
        load(f"{PAPER}depends: ['{pattern}']\n")


def test_a_folder_of_format_1_opens_whole_with_its_record(user, repository):
    """The folder is a frozen sample of the format: add others beside it, and never edit it."""
    shutil.copytree(repository / "tests/folder/format1", user.home / "paper")
    user.run("run", "paper")
    assert [(row["kind"], row["reading"]) for row in user.findings("mismatch")] == [
        ("cell", "misprint"),
        ("value", "not reproduced"),
        ("equation", "possibly extraction"),
        ("claim", "method error"),
        ("referee", "method error"),
    ]
    assert len(user.findings("match")) == 8
    assert len(user.findings("unchecked")) == 2
