"""`file:` for a file with several tables. The numbers are made up."""

import json

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.compute import compute

MODES, SQUARES = (
    {"mode": [1, 2, 3], "f": [12.5, 31.5, 60.5]},
    {"x": [2, 3], "square": [4.001, 9.001]},
)
OUTPUT = json.dumps({"modes": MODES, "squares": SQUARES})


def computed(user, output):
    path = user.write_paper("p", printed="x,square\n2,4.00\n3,9.00\n")
    user.edit("p/paper.yaml", "python: 'solver:table1'", "file: out.txt")
    (path / "out.txt").write_text(output)
    return compute(load_paper(path), "tables", "table1")


def test_the_printed_names_single_out_a_table(user, capsys):
    assert computed(user, OUTPUT).rows == [["2", "4.001"], ["3", "9.001"]]
    assert "single out 'out.txt#" in capsys.readouterr().out


def test_a_tie_is_refused(user):
    runs = {f"run{n}": [{"x": x, "square": x * x + n} for x in (2, 3)] for n in (0, 7)}
    with pytest.raises(InputError, match="equally well"):
        computed(user, json.dumps(runs))
